using ComplianceEngine.Plugins.Eurocode2.Loads;

namespace ComplianceEngine.Plugins.Eurocode2.Cracking;

/// <summary>7.3.3: crack control by the size of the bars or by their spacing, either of which suffices.</summary>
internal sealed class CrackTables : CrackControl<CrackTables.Parameters>
{
    public override string Id => "ec2.crack-tables";

    protected override ZoneFactors RestraintFactors(Parameters p) => p.TensionZone;

    protected override Verdict JudgeLoad(Calculation calc, CrackCase load, Parameters p)
    {
        var verdict = JudgeCracked(calc, load, p);
        bool? hasCracked;
        using (calc.Unrecorded())
        {
            hasCracked = HasCracked(calc, load, p);
        }

        // Yield keeps a result from being superseded, but the bars of a section that never cracks do not yield.
        if (hasCracked != false)
        {
            calc.RequireNoYield(load.Section, load.Station, load.ModularRatio);
        }

        calc.RequireRibbedBars();
        if (load.ImposedStrain > 0)
        {
            calc.OutOfRange($"The tables do not cover an imposed strain.");
        }

        return verdict;
    }

    protected override Verdict JudgeClosed(Calculation calc, CrackCase load) =>
        calc.NotApplicable($"No bar is in tension.");

    protected override Verdict JudgeFace(Calculation calc, CrackedFace face, Parameters p)
    {
        var (stress, limit) = (face.Stress, face.Case.Limit);
        if (!stress.IsKnown || !limit.IsKnown)
        {
            return default;
        }

        if (p.Tables.RowAtOrBelow(limit) is not { } width)
        {
            return calc.OutOfRange($"The tables have no column for a crack width as small as {limit} mm.");
        }

        calc.Given("w_tab", width, Unit.Mm, "the widest column within w_max", "Column of the tables");
        var column = p.Tables[width];
        Verdict? byDiameter = Read(column.Diameters, stress) is { } size ? JudgeDiameter(calc, face, size, p) : null;

        // Under restraint, only the table of sizes counts.
        if (calc.Member.Restraint is not null || Read(column.Spacings, stress) is not { } spacing)
        {
            return byDiameter ?? calc.Fail($"The tables allow no bars at a stress of {stress} MPa.");
        }

        var bySpacing =
            calc.AtMost(face.Steel.Spacing(), calc.Step("s_max", spacing, Unit.Mm, "Greatest spacing, Table 7.3N"));
        return byDiameter is null || bySpacing.Utilization < byDiameter.Value.Utilization
            ? bySpacing
            : byDiameter.Value;
    }

    /// <summary>Below a table its first row counts. Beyond its last, it allows nothing.</summary>
    private static Term? Read(IReadOnlyDictionary<double, double> table, Term stress) =>
        table.RowAtOrAbove(stress) is null ? (Term?)null : table.Interpolate(stress);

    private static Verdict JudgeDiameter(Calculation calc, CrackedFace face, Term size, Parameters p)
    {
        var (load, steel, h) = (face.Case, face.Steel, calc.Depth());
        var tabulated = calc.Step("φ_tab", size, Unit.Mm, "Bar size φ* of Table 7.2N");
        var zone = new TensionZone(calc, load.Section, steel.Face, load.Forces, load.Fctm, p.TensionZone);
        var (scaled, inset) = (tabulated * load.Fctm / p.ReferenceStrength, h - steel.EffectiveDepth());
        var (modified, equation) = face.Cracked.IsWhollyInTension || zone.Depth >= h
            ? (scaled * zone.Depth / (p.TensionDivisor * inset), "7.7N")
            : (scaled * zone.Distribution() * zone.Depth / (p.BendingDivisor * inset), "7.6N");
        var greatest = calc.Step("φ_max", modified, Unit.Mm, "Greatest bar size", equation);
        var largest = steel.Layers.Max(layer => layer.Diameter);
        return calc.AtMost(calc.Given("φ_s", largest, Unit.Mm, "largest bar at the face", "Bar size"), greatest);
    }

    internal sealed record Parameters : CrackParameters
    {
        [Description("The factors k and k_c.")]
        public required ZoneFactors TensionZone { get; init; }

        [Description("Tables 7.2N and 7.3N, by crack width in mm."), MinLength(1)]
        public required IReadOnlyDictionary<double, Column> Tables { get; init; }

        [Description("The f_ctm for which the bar sizes are tabulated. [MPa]"), Positive]
        public required double ReferenceStrength { get; init; }

        [Description("The factor on h − d in bending."), Positive]
        public required double BendingDivisor { get; init; }

        [Description("The factor on h − d in tension."), Positive]
        public required double TensionDivisor { get; init; }
    }

    internal sealed record Column(
        [Description("The greatest bar size φ* by steel stress. [mm]"), Positive]
        IReadOnlyDictionary<double, double> Diameters,
        [Description("The greatest spacing by steel stress. [mm]"), Positive]
        IReadOnlyDictionary<double, double> Spacings);
}
