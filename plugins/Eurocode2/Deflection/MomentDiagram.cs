namespace ComplianceEngine.Plugins.Eurocode2.Deflection;

/// <summary>
/// The moment along a span at one level of load: the shape that the load gives between the key stations, corrected
/// by straight lines so that it passes through the moment of every other station too.
/// </summary>
internal sealed class MomentDiagram
{
    private readonly Span _span;
    private readonly double _start;
    private readonly double _mid;
    private readonly double _end;
    private readonly (double At, double Excess)[] _corrections;

    /// <summary>Places are shares of the span. An end with no station has no moment.</summary>
    public MomentDiagram(Span span, IReadOnlyList<(double At, double Moment)> stations)
    {
        double Given(double place) => stations.FirstOrDefault(station => station.At == place).Moment;
        (_span, _start, _mid, _end) = (span, Given(0), Given(0.5), Given(1));
        _corrections =
        [
            .. stations.Select(station => station.At).Union([0, 1]).Order().Select(at => (at, Given(at) - Shape(at))),
        ];
    }

    /// <summary>kN·m, sagging positive, strictly between the ends.</summary>
    public double At(double place)
    {
        var next = 1;
        while (_corrections[next].At < place)
        {
            next++;
        }

        var (from, to) = (_corrections[next - 1], _corrections[next]);
        return Shape(place) + from.Excess + (to.Excess - from.Excess) * (place - from.At) / (to.At - from.At);
    }

    private double Shape(double place) => _span.AssumedMoment(place, _start, _mid, _end);
}
