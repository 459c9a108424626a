namespace ComplianceEngine.Plugins.Eurocode2.Loads;

/// <summary>Which loads a station has to be judged under.</summary>
internal static class LoadCases
{
    /// <summary>
    /// Beams and one-way slabs always carry load. Other members are often described by their bars alone.
    /// </summary>
    public static bool IsUnloaded(this Member member, Station station) =>
        member.Kind is not (MemberKind.Beam or MemberKind.OneWaySlab)
        && station is { Moment: null, Axial: null, Torque: null, ImposedStrain: null };

    public static Verdict Unloaded(this Calculation calc) => calc.NotApplicable($"No forces are given.");

    /// <summary>The states in service, and dead load alone where live tension relieves the concrete.</summary>
    public static IEnumerable<LoadLevel> CharacteristicLevels(this CrossSection section, Station station) =>
        station.Axial?.Live > 0 ? section.ServiceStates().Union([LoadLevel.Dead]) : section.ServiceStates();

    public static string Title(this LoadLevel level) => level switch
    {
        LoadLevel.Service => "Characteristic load",
        LoadLevel.ServiceMin => "Characteristic load, other extreme",
        LoadLevel.Sustained => "Quasi-permanent load",
        LoadLevel.SustainedMin => "Quasi-permanent load, other extreme",
        _ => "Dead load alone",
    };
}
