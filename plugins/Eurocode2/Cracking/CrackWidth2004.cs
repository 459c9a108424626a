namespace ComplianceEngine.Plugins.Eurocode2.Cracking;

/// <summary>EN 1992-1-1:2004, 7.3.4: w_k = s_r,max·(ε_sm − ε_cm).</summary>
internal sealed class CrackWidth2004 : CrackWidthMethod<CrackWidth2004.Parameters>
{
    public override string Id => "ec2.crack-width-2004";

    protected override ZoneFactors RestraintFactors(Parameters p) => p.TensionZone;

    protected override Term Spacing(Calculation calc, CrackedFace face, Term ratio, Parameters p)
    {
        var (cover, spacing) = (face.Steel.Cover(), face.Steel.Spacing());
        var closeUpTo = calc.Step(
            "s_lim",
            p.CloseSpacing * (cover + face.Steel.EquivalentDiameter() / 2),
            Unit.Mm,
            "Bars are close up to this spacing");
        if (spacing > closeUpTo)
        {
            var wide = p.WideFactor * (calc.Depth() - face.Cracked.NeutralAxis(face.Steel.Face));
            return calc.Step("s_r,max", wide, Unit.Mm, "Greatest crack spacing, wide bars", "7.14");
        }

        var k3 = calc.Given("k_3", p.K3, Unit.None, "rule parameter", "Factor on the cover");
        var k4 = calc.Given("k_4", p.K4, Unit.None, "rule parameter", "Factor on the bond length");
        var close = k3 * cover + k4 * BondLength(calc, face, ratio, p);
        return calc.Step(
            "s_r,max", spacing.IsKnown ? close : Unknown, Unit.Mm, "Greatest crack spacing, close bars", "7.11");
    }

    protected override Term MeanStrain(Calculation calc, CrackedFace face, Term ratio, Parameters p)
    {
        var es = calc.Es();
        var alpha = calc.Step("α_e", es / p.Modulus(calc), Unit.None, "Short-term modular ratio");
        var kt = calc.Given("k_t", p.Kt, Unit.None, "rule parameter", "Load duration factor");
        var stiffened = (face.Stress - kt * face.Case.Fctm / ratio * (1 + alpha * ratio)) / es;
        return calc.Step(
            "Δε", Max(stiffened, p.StrainFloor * face.Stress / es), Unit.None, "Mean strain, ε_sm − ε_cm", "7.9");
    }

    internal sealed record Parameters : WidthParameters
    {
        [Description("The factors for the forces from restraint.")]
        public required ZoneFactors TensionZone { get; init; }

        [JsonPropertyName("k_3"), Range(0, 10)]
        [Description("The factor on the cover in s_r,max. Nationally determined.")]
        public required double K3 { get; init; }

        [JsonPropertyName("k_4"), Description("The factor on k_1·k_2·φ/ρ in s_r,max. Nationally determined."), Positive]
        public required double K4 { get; init; }

        [JsonPropertyName("k_t"), Description("0.4 for long-term load, 0.6 for short-term."), Range(0, 1)]
        public required double Kt { get; init; }

        [Description("ε_sm − ε_cm is at least this times σ_s/E_s."), Range(0.1, 1)]
        public required double StrainFloor { get; init; }

        [Description("Bars are close when spaced at no more than this times c + φ/2."), Positive]
        public required double CloseSpacing { get; init; }

        [Description("The factor on h − x in s_r,max for wide bars."), Positive]
        public required double WideFactor { get; init; }
    }
}
