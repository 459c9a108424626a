namespace ComplianceEngine.Plugins.Kci.Deflection;

/// <summary>
/// The deflection formulas assume a shape of moment diagram, which the other stations must not contradict.
/// </summary>
internal static class AssumedDiagram
{
    /// <summary>How far a moment may lie outside the diagram, as a share of the greatest one in it.</summary>
    private const double Tolerance = 0.1;

    public static void Require(Calculation calc)
    {
        var (main, ends) = calc.KeyStations();
        if (main is null || calc.Member.Span is not { } span || calc.Member.Stations.Count == ends.Count + 1)
        {
            return;
        }

        double MomentOf(Station? station) => station is null ? 0 : ServiceMoment(calc, station) ?? double.NaN;
        double EndMoment(double place) => MomentOf(ends.FirstOrDefault(end => end.At.Fraction(span.Length) == place));
        var (start, mid, end) = span.Support == Support.Cantilever
            ? (MomentOf(main), 0, 0)
            : (EndMoment(0), MomentOf(main), EndMoment(1));
        var greatest = Math.Max(Math.Abs(mid), Math.Max(Math.Abs(start), Math.Abs(end)));

        // The sense of moment that adds to the deflection, by the weights of the formula for uniform load.
        var sense = start + 10 * mid + end < 0 ? -1 : 1;
        bool Exceeds(double at, double moment) => Math.Abs(moment) > (1 + Tolerance) * greatest
            || sense * (moment - span.AssumedMoment(at, start, mid, end)) > Tolerance * greatest;

        foreach (var station in calc.Member.Stations.OrderBy(station => station.Location, StringComparer.Ordinal))
        {
            if (station.At.Fraction(span.Length) is { } at && ServiceMoment(calc, station) is { } moment
                && Exceeds(at, moment))
            {
                calc.OutOfRange($"The moment at {station.Location} does not suit the support and load that are given.");
            }
        }
    }

    /// <summary>Null at a station with no moment. A part that is left out is reported, and makes it NaN.</summary>
    private static double? ServiceMoment(Calculation calc, Station station)
    {
        using var pause = calc.Unrecorded();
        return station.Moment is null ? null : calc.SectionAt(station).Forces(LoadLevel.Service).Moment.Value;
    }
}
