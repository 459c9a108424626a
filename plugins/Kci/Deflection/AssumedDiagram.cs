namespace ComplianceEngine.Plugins.Kci.Deflection;

/// <summary>
/// The deflection formulas assume a shape of moment diagram, which the other stations must not contradict.
/// </summary>
internal static class AssumedDiagram
{
    /// <summary>How far a moment may lie above the diagram, as a share of the greatest one in it.</summary>
    private const double Tolerance = 0.1;

    public static void Require(Calculation calc, Station main, IReadOnlyList<Station> ends)
    {
        var span = calc.Member.Span;
        if (calc.Member.Stations.Count == ends.Count + 1)
        {
            return;
        }

        double EndMoment(double place) =>
            Moment(ends.FirstOrDefault(end => end.At.Fraction(span?.Length) == place)) ?? 0;
        var (first, key, last) = (EndMoment(0), Moment(main) ?? double.NaN, EndMoment(1));
        var margin = Tolerance * Math.Max(Math.Abs(key), Math.Max(Math.Abs(first), Math.Abs(last)));
        bool Exceeds(double at, double moment) => span switch
        {
            { Support: Support.Cantilever } => Math.Abs(moment) > Math.Abs(key),
            { PointLoadsAt: not null } => moment - margin > key,
            _ => moment - margin > first * (1 - at) + last * at + (key - (first + last) / 2) * 4 * at * (1 - at),
        };

        foreach (var station in calc.Member.Stations.OrderBy(station => station.Location, StringComparer.Ordinal))
        {
            if (station.At.Fraction(span?.Length) is { } at && Moment(station) is { } moment && Exceeds(at, moment))
            {
                calc.OutOfRange($"The moment at {station.Location} does not suit the support and load that are given.");
            }
        }
    }

    private static double? Moment(Station? station) =>
        station?.Moment is { } moment ? moment.Service ?? moment.Dead + moment.Live : null;
}
