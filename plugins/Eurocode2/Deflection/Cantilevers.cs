namespace ComplianceEngine.Plugins.Eurocode2.Deflection;

/// <summary>Both rules on deflection take a cantilever to be fixed at its start.</summary>
internal static class Cantilevers
{
    /// <summary>A cantilever whose moments show that it is fixed elsewhere is out of range.</summary>
    public static void RequireFixedStart(this Calculation calc)
    {
        if (calc.Member is not { Span: { Support: Support.Cantilever } span, Stations: var stations })
        {
            return;
        }

        double? GreatestMoment(Func<double?, bool> isAt) =>
            stations.Where(station => isAt(station.At.Fraction(span.Length))).Max(station => Size(station.Moment));

        var isFixedElsewhere = GreatestMoment(at => at == 0) is { } atStart
            ? GreatestMoment(at => at != 0) > atStart
            : GreatestMoment(at => at == 1) > 0;
        if (isFixedElsewhere)
        {
            calc.OutOfRange($"A cantilever is fixed at its start, and this one has a greater moment elsewhere.");
        }
    }

    /// <summary>The greater magnitude with and without the passing load, from whichever parts are given.</summary>
    private static double? Size(Force? moment)
    {
        if (moment is null)
        {
            return null;
        }

        var service = moment.Service ?? (moment.Dead ?? 0) + (moment.Live ?? 0);
        var lasting = moment.Sustained ?? moment.Dead ?? 0;
        return Math.Max(Math.Abs(service), Math.Abs(lasting));
    }
}
