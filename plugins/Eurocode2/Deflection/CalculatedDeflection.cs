using ComplianceEngine.Plugins.Eurocode2.Loads;
using ComplianceEngine.Plugins.Eurocode2.Materials;

namespace ComplianceEngine.Plugins.Eurocode2.Deflection;

/// <summary>7.4.3: long-term deflection from the curvature along the span, with creep and shrinkage.</summary>
internal sealed class CalculatedDeflection : MemberCheck<CalculatedDeflection.Parameters>
{
    public override string Id => "ec2.deflection";

    protected override Verdict Judge(Calculation calc, Member member, Parameters p)
    {
        p.RequireConcrete(calc);
        calc.RequireNoTendons();
        if (member.Stations.Any(station => station.Axial?.Acts == true))
        {
            calc.OutOfRange($"This rule covers members with no axial force.");
        }

        if (member.Restraint is not null)
        {
            calc.Note($"This rule does not cover the loss of stiffness where restraint cracks the span.");
        }

        var (span, length) = (new LoadedSpan(calc), calc.SpanLength());
        var (fctm, ec) = (p.TensileStrength(calc), p.Modulus(calc));
        var longTerm = LongTerm(calc, ec, p);
        var cracking = span.CrackingLevels();
        Verdict JudgeUnder(LoadLevel load, string suffix)
        {
            var total = span.Deflect(load, cracking, fctm, longTerm with { Title = longTerm.Title + suffix });
            calc.Part("In all" + suffix);
            var sag = span.Greatest(total, "δ", "Deflection under quasi-permanent load");
            var inAll = calc.AtMost(sag, calc.Step("δ_max", length / p.TotalDivisor, Unit.Mm, "Allowed deflection"));
            if (calc.Need(member.Span?.Finishes, "span.finishes") != Finishes.Fragile)
            {
                return inAll;
            }

            const string Title = "Short term";
            calc.Heading(Title);
            var beta = calc.Given("β", p.Beta.ShortTerm, Unit.None, "a single short load", "Load duration factor");
            var initial = span.Deflect(LoadLevel.Dead, [], fctm, new(Title, ec, p.ShortTermRatio(calc), 0, beta));
            span.Greatest(initial, "δ_D", "Short-term deflection under dead load");

            calc.Part("After construction" + suffix);
            var added = span.Greatest(total?.Since(initial), "δ_add", "Deflection in all, less that under dead load");
            var limit = calc.Step("δ_add,max", length / p.FragileDivisor, Unit.Mm, "Allowed with fragile finishes");
            return Verdict.Worst(inAll, calc.AtMost(added, limit));
        }

        var verdict = JudgeUnder(LoadLevel.Sustained, "");
        foreach (var level in member.OtherSustainedStates())
        {
            var suffix = level == LoadLevel.Dead ? ", no live load" : ", other extreme";
            verdict = Verdict.Worst(verdict, JudgeUnder(level, suffix));
        }

        span.RequireNoYield(longTerm.ModularRatio);
        return verdict;
    }

    private static Duration LongTerm(Calculation calc, Term ec, Parameters p)
    {
        calc.Heading("Creep and shrinkage");
        var creep = p.TimeEffects.CreepCoefficient(calc, p.Concrete);
        var shrinkage = p.TimeEffects.ShrinkageStrain(calc, p.Concrete);
        return new(
            "Long term",
            calc.Step("E_c,eff", ec / (1 + creep), Unit.MPa, "Effective modulus", "7.20"),
            p.LongTermRatio(calc, creep),
            shrinkage,
            calc.Given("β", p.Beta.Sustained, Unit.None, "sustained load", "Load duration factor"));
    }

    internal sealed record Parameters : MaterialParameters
    {
        [Description("Creep and shrinkage from the climate.")]
        public required TimeEffects TimeEffects { get; init; }

        [Description("β in the distribution coefficient ζ.")]
        public required ByDuration Beta { get; init; }

        [Description("The span over the allowed deflection under quasi-permanent load."), Positive]
        public required double TotalDivisor { get; init; }

        [Description("The span over the allowed deflection after construction, with fragile finishes."), Positive]
        public required double FragileDivisor { get; init; }
    }

    internal sealed record ByDuration([Range(0, 1)] double ShortTerm, [Range(0, 1)] double Sustained);
}
