using ComplianceEngine.Plugins.Eurocode2.Loads;
using ComplianceEngine.Plugins.Eurocode2.Materials;

namespace ComplianceEngine.Plugins.Eurocode2.Stresses;

/// <summary>7.2(2): the compression in the concrete, where cracks along the bars would harm durability.</summary>
internal sealed class ConcreteStress : StationCheck<ConcreteStress.Parameters>
{
    public override string Id => "ec2.concrete-stress";

    protected override Verdict Judge(Calculation calc, Station station, Parameters p) => calc.Member.IsUnloaded(station)
        ? calc.Unloaded()
        : calc.ByExposure(classes => classes.Any(p.Classes.Contains)
            ? JudgeLoads(calc, station, p)
            : calc.NotApplicable($"No limit for {string.Join(", ", classes)}."));

    /// <summary>The short-term modulus is used, since creep only relieves the concrete.</summary>
    private static Verdict JudgeLoads(Calculation calc, Station station, Parameters p)
    {
        p.RequireConcrete(calc);
        calc.NoteImposedStrain(station);
        var section = calc.CoveredSectionAt(station);
        var (n, ec) = (p.ShortTermRatio(calc), p.Modulus(calc));
        var limit = calc.Step("σ_c,max", p.StrengthShare * calc.Fck(), Unit.MPa, "Allowed stress");

        Verdict? worst = null;
        foreach (var level in section.CharacteristicLevels(station))
        {
            calc.Part(level.Title());
            var cracked = section.Crack(section.Forces(level), n);
            if (!cracked.IsKnown)
            {
                // A bare face leaves the stress unknown, and must be reported before the step that needs it.
                cracked.RequireElastic();
            }

            var strain = Min(cracked.SurfaceStrain(Face.Top, "ε_top"), cracked.SurfaceStrain(Face.Bottom, "ε_bottom"));
            var stress = calc.Step("σ_c", Max(-strain * ec, 0), Unit.MPa, "Greatest compression, cracked section");
            worst = Verdict.Worst(worst, calc.AtMost(stress, limit));
            cracked.RequireElastic();
        }

        return worst.GetValueOrDefault();
    }

    internal sealed record Parameters : MaterialParameters
    {
        [Description("The classes that the limit applies to."), ExposureClasses]
        public required IReadOnlyList<string> Classes { get; init; }

        [Description("k_1, the allowed share of f_ck. Nationally determined."), Range(0.1, 1)]
        public required double StrengthShare { get; init; }
    }
}
