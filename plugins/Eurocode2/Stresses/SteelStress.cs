using ComplianceEngine.Plugins.Eurocode2.Loads;
using ComplianceEngine.Plugins.Eurocode2.Materials;

namespace ComplianceEngine.Plugins.Eurocode2.Stresses;

/// <summary>7.2(5): the tension in the bars under the characteristic load.</summary>
internal sealed class SteelStress : StationCheck<SteelStress.Parameters>
{
    public override string Id => "ec2.steel-stress";

    protected override Verdict Judge(Calculation calc, Station station, Parameters p)
    {
        if (calc.Member.IsUnloaded(station))
        {
            return calc.Unloaded();
        }

        p.RequireConcrete(calc);
        calc.NoteImposedStrain(station);
        var section = calc.CoveredSectionAt(station);
        var n = p.LongTermRatio(calc, TimeEffects.CreepOrNone(calc, p.Concrete, p.TimeEffects));
        var limit = calc.Step("σ_s,max", p.YieldShare * calc.Fy(), Unit.MPa, "Allowed stress");

        Verdict? worst = null;
        foreach (var level in section.CharacteristicLevels(station))
        {
            calc.Part(level.Title());
            var cracked = section.Crack(section.Forces(level), n);
            var verdict = calc.JudgeFaces(
                section, cracked, level.Title(), steel => calc.AtMost(cracked.SteelStress(steel.Face, "σ_s"), limit));
            worst = TensionFaces.Worse(worst, verdict);
        }

        return worst ?? calc.NotApplicable($"No face is in tension.");
    }

    internal sealed record Parameters : MaterialParameters
    {
        [Description("Creep from the climate.")]
        public required TimeEffects TimeEffects { get; init; }

        [Description("k_3, the allowed share of f_yk. Nationally determined."), Range(0.1, 1)]
        public required double YieldShare { get; init; }
    }
}
