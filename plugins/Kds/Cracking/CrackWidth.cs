using ComplianceEngine.Plugins.Kci.Cracking;

namespace ComplianceEngine.Plugins.Kds.Cracking;

/// <summary>The crack width of KDS 14 20 30: the method of 2012, with another strain term.</summary>
internal sealed class CrackWidth : CrackWidthMethod<CrackWidth.Parameters>
{
    public override string Id => "kds.crack-width";

    protected override Term MeanStrain(Calculation calc, CrackedFace face, Parameters p) =>
        MeanStrain(calc, face.Stress, face.Ratio, p);

    /// <summary>
    /// The code measures its angle to the principal compression and the model to the principal tension, so the code's
    /// sine is the cosine here.
    /// </summary>
    protected override Term SkewStrain(Calculation calc, Term angle, CrackedFace own, CrackedFace cross, Parameters p)
    {
        var ratio = own.Ratio * Pow(Cos(Radians(angle)), 4) + cross.Ratio * Pow(Sin(Radians(angle)), 4);
        return MeanStrain(
            calc,
            calc.Step("f_so", Max(own.Stress, cross.Stress), Unit.MPa, "The greater steel stress"),
            calc.Step("ρ_e", ratio, Unit.None, "Effective steel ratio"),
            p);
    }

    private static Term MeanStrain(Calculation calc, Term stress, Term ratio, Parameters p)
    {
        var (es, n) = (calc.Es(), p.Concrete.ModularRatio(calc));
        var strength = p.EffectiveTension.Of(p.Concrete.MeanStrength(calc));
        var concrete = calc.Member.Concrete;
        if (p.Concrete.IsLightweight(concrete))
        {
            strength *= calc.Input("λ", concrete?.Lambda, Unit.None, "concrete.lambda", "Lightweight factor");
        }

        var fcte = calc.Step("f_cte", strength, Unit.MPa, "Effective tensile strength");
        return Max(stress / es - p.Stiffening * fcte * (1 + n * ratio) / (es * ratio), p.StrainFloor * stress / es);
    }

    internal sealed record Parameters : CrackWidthParameters
    {
        [Description("f_cte as a power of f_cm. [MPa]")]
        public required PowerLaw EffectiveTension { get; init; }

        [Description("The factor on f_cte in the mean strain."), Range(0, 1)]
        public required double Stiffening { get; init; }
    }
}
