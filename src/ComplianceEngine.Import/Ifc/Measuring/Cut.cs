using ComplianceEngine.Import.Ifc.Geometry;
using ComplianceEngine.Import.Ifc.Reinforcement;

namespace ComplianceEngine.Import.Ifc.Measuring;

/// <summary>A main bar where a cut meets it.</summary>
internal sealed record CutBar(double Y, double Z, PlacedBar Bar)
{
    public double Diameter => Bar.Bar.Diameter;

    /// <summary>The bar that it laps with here, which adds no area but takes up room.</summary>
    public CutBar? Lapped { get; init; }

    /// <summary>The least clear gap between this bar or lap and another.</summary>
    public double GapTo(CutBar other)
    {
        var least = double.PositiveInfinity;
        for (var own = this; own is not null; own = own.Lapped)
        {
            for (var theirs = other; theirs is not null; theirs = theirs.Lapped)
            {
                least = Math.Min(least, own.OwnGapTo(theirs));
            }
        }

        return least;
    }

    public double OwnGapTo(CutBar other) => double.Hypot(Y - other.Y, Z - other.Z) - (Diameter + other.Diameter) / 2;
}

/// <summary>The main bars in one cross-section of a member.</summary>
internal static class Cut
{
    /// <summary>A lap's bars are at most this far apart in the clear, in mm; ribs keep them from touching.</summary>
    private const double LapGap = 5;

    /// <summary>The bars at a distance from the member's centre, in order across it.</summary>
    public static List<CutBar> At(double x, List<PlacedBar> bars, Solid solid)
    {
        var found = new List<CutBar>();
        foreach (var bar in bars.Where(bar => bar.IsMain && bar.Bounds.Least.X <= x && x <= bar.Bounds.Most.X))
        {
            for (var i = 1; i < bar.Points.Length; i++)
            {
                var (a, b) = (bar.Points[i - 1], bar.Points[i]);
                if (a.X <= x != b.X <= x && Bar.IsLengthwise(b - a)
                    && a.Toward(b, (x - a.X) / (b.X - a.X)) is var point
                    && (!solid.IsPlate || solid.Holds(point with { Z = 0 })))
                {
                    found.Add(new(point.Y, point.Z, bar));
                }
            }
        }

        return WithoutLaps([.. found.OrderBy(bar => bar.Y)]);
    }

    /// <summary>The bars that lie at one depth, outermost first.</summary>
    public static List<List<CutBar>> Rows(IEnumerable<CutBar> bars, Func<CutBar, double> depth)
    {
        var rows = new List<List<CutBar>>();
        foreach (var bar in bars.OrderBy(depth))
        {
            if (rows is [.., [var first, ..]] && depth(bar) - depth(first) < 0.45 * (bar.Diameter + first.Diameter))
            {
                rows[^1].Add(bar);
            }
            else
            {
                rows.Add([bar]);
            }
        }

        return rows.ConvertAll(row => row.OrderBy(bar => bar.Y).ToList());
    }

    /// <summary>The depth of the centroid of some bars.</summary>
    public static double Depth(List<CutBar> row, Func<CutBar, double> depth) =>
        row.Sum(bar => depth(bar) * bar.Diameter * bar.Diameter) / row.Sum(bar => bar.Diameter * bar.Diameter);

    public static IEnumerable<(T First, T Second)> Neighbours<T>(IReadOnlyList<T> row) => row.Zip(row.Skip(1));

    /// <summary>Two bars that touch where one takes over from the other count once, as the smaller.</summary>
    private static List<CutBar> WithoutLaps(List<CutBar> bars)
    {
        const int Nearby = 12;
        var kept = new List<CutBar>();
        foreach (var bar in bars)
        {
            var lap = kept.Count == 0
                ? -1
                : kept.FindLastIndex(kept.Count - 1, Math.Min(kept.Count, Nearby), other => IsLap(bar, other));
            if (lap < 0)
            {
                kept.Add(bar);
            }
            else if (bar.Diameter < kept[lap].Diameter)
            {
                kept[lap] = bar with { Lapped = kept[lap] };
            }
            else
            {
                kept[lap] = kept[lap] with { Lapped = bar with { Lapped = kept[lap].Lapped } };
            }
        }

        return kept;
    }

    private static bool IsLap(CutBar one, CutBar other)
    {
        var (a, b) = (one.Bar.Bounds, other.Bar.Bounds);
        var (startShift, endShift) = (a.Least.X - b.Least.X, a.Most.X - b.Most.X);
        return one.OwnGapTo(other) < LapGap && startShift * endShift > 0
            && Math.Min(Math.Abs(startShift), Math.Abs(endShift)) > 10 * one.Diameter;
    }
}
