namespace ComplianceEngine.Plugins.Eurocode2.Deflection;

/// <summary>The deflection along a span, from integrating its curvature twice over equal parts.</summary>
internal sealed class DeflectedShape
{
    private const int Parts = 400;

    /// <summary>
    /// The curvature jumps where cracking or the bars change. Parts beside a jump are sampled this often.
    /// </summary>
    private const int Samples = 25;

    /// <summary>A change from one part to the next is a jump above this share of the greatest curvature.</summary>
    private const double Jump = 0.03;

    private readonly double _length;

    /// <summary>At each end of each part, mm, downward positive.</summary>
    private readonly double[] _deflections;

    private DeflectedShape(double length, double[] deflections) => (_length, _deflections) = (length, deflections);

    /// <summary>Null if the curvature is unknown anywhere.</summary>
    /// <param name="curvatureAt">The curvature, 1/mm and sagging positive, at a share of the span.</param>
    /// <param name="length">The span, mm.</param>
    /// <param name="isCantilever">Whether the start is fixed level, and the end free.</param>
    public static DeflectedShape? Integrate(Func<double, double> curvatureAt, double length, bool isCantilever)
    {
        var curvatures = MeanOfEachPart(curvatureAt);
        if (curvatures.Any(double.IsNaN))
        {
            return null;
        }

        var (step, slope, shape) = (length / Parts, 0.0, new double[Parts + 1]);
        for (var part = 0; part < Parts; part++)
        {
            shape[part + 1] = shape[part] + slope * step - curvatures[part] * step * step / 2;
            slope -= curvatures[part] * step;
        }

        // The shape starts level, so any span but a cantilever is turned until its end is on its support.
        return new(
            length, isCantilever ? shape : [.. shape.Select((deflection, i) => deflection - shape[Parts] * i / Parts)]);
    }

    /// <summary>The movement since an earlier shape of the same span; null if that is not known.</summary>
    public DeflectedShape? Since(DeflectedShape? earlier) => earlier is null
        ? null
        : new(_length, [.. _deflections.Zip(earlier._deflections, (now, before) => now - before)]);

    /// <summary>The greatest movement, up or down, and its distance from the start; both in mm.</summary>
    public (double Place, double Deflection) Greatest()
    {
        var (index, deflection) = _deflections.Index().MaxBy(point => Math.Abs(point.Item));
        return (_length * index / Parts, deflection);
    }

    private static double[] MeanOfEachPart(Func<double, double> curvatureAt)
    {
        double[] middles = [.. Enumerable.Range(0, Parts).Select(part => curvatureAt((part + 0.5) / Parts))];
        var jump = Jump * middles.Max(Math.Abs);
        bool Jumps(int part, int next) => next is < 0 or Parts || Math.Abs(middles[part] - middles[next]) > jump;
        double Sampled(int part) =>
            Enumerable.Range(0, Samples).Average(i => curvatureAt((part + (i + 0.5) / Samples) / Parts));

        return
        [
            .. middles.Select(
                (middle, part) => Jumps(part, part - 1) || Jumps(part, part + 1) ? Sampled(part) : middle),
        ];
    }
}
