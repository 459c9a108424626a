namespace ComplianceEngine.Plugins.Eurocode2.Materials;

/// <summary>
/// What every rule that analyses concrete takes: an edition's material laws, and the range they hold in.
/// </summary>
internal abstract record MaterialParameters
{
    public required ConcreteLaws Concrete { get; init; }

    [Description("The range of the edition's formulas.")]
    public required Validity Scope { get; init; }

    [Description("Above a strength, f_ctm = factor · ln(1 + f_cm/reference). [MPa]")]
    public LogarithmicLaw? HighStrength { get; init; }

    /// <summary>Lightweight concrete, and a strength that the edition does not cover, are out of range.</summary>
    public void RequireConcrete(Calculation calc)
    {
        if (Concrete.IsLightweight(calc.Member.Concrete))
        {
            calc.OutOfRange($"This rule covers normal-weight concrete, and this concrete is lightweight.");
        }

        if (calc.Member.Concrete?.Fck is { } fck && (fck < Scope.StrengthFrom || fck > Scope.StrengthUpTo))
        {
            calc.OutOfRange($"This edition covers f_ck from {Scope.StrengthFrom} to {Scope.StrengthUpTo} MPa.");
        }
    }

    public Term TensileStrength(Calculation calc)
    {
        var fck = calc.Fck();
        var strength = HighStrength is { } law && fck > law.Above
            ? law.Factor * Ln(1 + Concrete.MeanStrength(calc) / law.Reference)
            : Concrete.TensileStrength.Of(fck);
        return calc.Step("f_ctm", strength, Unit.MPa, "Mean tensile strength");
    }

    /// <summary>E_cm. That of lightweight concrete is not asked for, since giving it would settle nothing.</summary>
    public Term Modulus(Calculation calc) => Concrete.IsLightweight(calc.Member.Concrete) ? Unknown : Concrete.Ec(calc);

    public Term ShortTermRatio(Calculation calc) =>
        calc.Step("n", calc.Es() / Modulus(calc), Unit.None, "Modular ratio");

    /// <summary>E_s over the effective modulus E_c/(1 + φ).</summary>
    public Term LongTermRatio(Calculation calc, Term creep) =>
        calc.Step("n", calc.Es() * (1 + creep) / Modulus(calc), Unit.None, "Modular ratio, with creep");

    internal sealed record Validity(
        [Description("The least f_ck. [MPa]"), Positive] double StrengthFrom,
        [Description("The greatest f_ck. [MPa]"), Positive] double StrengthUpTo);

    internal sealed record LogarithmicLaw(
        [Positive] double Above, [Positive] double Factor, [Positive] double Reference);
}
