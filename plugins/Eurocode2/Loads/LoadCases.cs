namespace ComplianceEngine.Plugins.Eurocode2.Loads;

/// <summary>Which loads a station has to be judged under.</summary>
internal static class LoadCases
{
    public const string OtherSustainedTitle = "Quasi-permanent load, other extreme";

    /// <summary>
    /// Beams and one-way slabs always carry load. Other members are often described by their bars alone.
    /// </summary>
    public static bool IsUnloaded(this Member member, Station station) =>
        member.Kind is not (MemberKind.Beam or MemberKind.OneWaySlab)
        && station is { Moment: null, Axial: null, Torque: null, ImposedStrain: null };

    public static Verdict Unloaded(this Calculation calc) => calc.NotApplicable($"No forces are given.");

    /// <summary>
    /// The service load, and each other state that can be worse. A state that one force has in parts is listed even
    /// if the other force is a total, so that the part it lacks is reported missing.
    /// </summary>
    public static IEnumerable<LoadLevel> CharacteristicLevels(this Station station)
    {
        yield return LoadLevel.Service;

        // Live tension relieves the concrete, though not the bars.
        if (LiveCanRelieveBars(station) || station.Axial?.Live > 0)
        {
            yield return LoadLevel.Dead;
        }

        if (HasLiveMin(station))
        {
            yield return LoadLevel.ServiceMin;
        }

        if (TotalsCanHideRelief(station))
        {
            yield return LoadLevel.Sustained;
        }
    }

    /// <summary>
    /// Whether the quasi-permanent load has a second extreme: with liveMin, or without a live load that helps.
    /// </summary>
    public static bool HasOtherExtreme(this Station station) => HasLiveMin(station) || LiveCanRelieveBars(station);

    /// <summary>Dead load and the sustained share of the other extreme of live load.</summary>
    public static SectionForces OtherSustained(this Calculation calc, CrossSection section)
    {
        const string Description = "Under sustained load, other extreme";
        var (dead, other) = (section.Forces(LoadLevel.Dead), section.Forces(LoadLevel.ServiceMin));
        var share = calc.Input(
            "ψ", calc.Member.SustainedLive, Unit.None, "sustainedLive", "Sustained share of live load");
        return new(
            calc.Step("M_sus,min", dead.Moment + share * (other.Moment - dead.Moment), Unit.KNm, Description),
            dead.HasAxial || other.HasAxial
                ? calc.Step("N_sus,min", dead.Axial + share * (other.Axial - dead.Axial), Unit.KN, Description)
                : 0);
    }

    public static string Title(this LoadLevel level) => level switch
    {
        LoadLevel.Service => "Characteristic load",
        LoadLevel.ServiceMin => "Characteristic load, other extreme",
        LoadLevel.Sustained => "Quasi-permanent load",
        _ => "Dead load alone",
    };

    private static bool HasLiveMin(Station station) =>
        station.Moment?.LiveMin is not (null or 0) || station.Axial?.LiveMin is not (null or 0);

    /// <summary>Under axial tension both faces can be open, and then a moment of either sense closes one.</summary>
    private static bool LiveCanRelieveBars(Station station) =>
        station.Moment?.Dead * station.Moment?.Live < 0
        || station.Axial?.Live < 0
        || (station.Axial?.Dead > 0 && station.Moment?.Live is not (null or 0));

    private static bool TotalsCanHideRelief(Station station)
    {
        var (moment, axial) = (station.Moment, station.Axial);
        var isInParts = moment?.Dead is not null && axial is null or { Dead: not null };
        var canRelieve = axial?.Acts == true || moment?.Sustained * (moment?.Service - moment?.Sustained) < 0;
        return !isInParts && canRelieve && (moment?.Dead ?? moment?.Sustained) is not null;
    }
}
