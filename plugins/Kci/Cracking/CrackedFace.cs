namespace ComplianceEngine.Plugins.Kci.Cracking;

/// <summary>
/// One set of bars at a cracked face: their stress, the concrete around them and the spacing of the cracks.
/// </summary>
internal sealed class CrackedFace
{
    private readonly Calculation _calc;
    private readonly CrackWidthParameters _p;
    private readonly FaceSteel _steel;
    private readonly Term _x;

    /// <summary>The axis is x or y in a skew mesh, and tells its symbols apart.</summary>
    public CrackedFace(
        Calculation calc, CrossSection section, CrackedSection cracked, Face face, CrackWidthParameters p, string axis)
    {
        (_calc, _p, Section, Cracked, Face) = (calc, p, section, cracked, face);
        _steel = section.Steel(face);
        Stress = cracked.SteelStress(face, $"f_so{axis}");
        _x = cracked.NeutralAxis(face);

        var h = calc.Depth();
        var reach = cracked.IsWhollyInTension ? h / p.TensionDivisor : (h - _x) / p.BendingDivisor;
        var depth = calc.Step(
            "d_cte", Min(p.DepthFactor * (h - _steel.EffectiveDepth()), reach), Unit.Mm, "Effective tension depth");
        Ratio = calc.Step(
            $"ρ_e{axis}",
            _steel.Area() / (calc.Width() * depth),
            Unit.None,
            "Effective steel ratio",
            p.Equations?.Ratio);
    }

    public CrossSection Section { get; }

    public CrackedSection Cracked { get; }

    public Face Face { get; }

    /// <summary>f_so.</summary>
    public Term Stress { get; }

    /// <summary>ρ_e.</summary>
    public Term Ratio { get; }

    public Term CrackSpacing(string symbol)
    {
        var (cc, db, spacing) = (_steel.Cover(), _steel.EquivalentDiameter(), _steel.Spacing());
        var closeUpTo =
            _calc.Step("s_lim", _p.CloseSpacing * (cc + db / 2), Unit.Mm, "Bars are close up to this spacing");
        if (spacing > closeUpTo)
        {
            var wide = _p.WideFactor * (_calc.Depth() - _x);
            return _calc.Step(symbol, wide, Unit.Mm, "Mean crack spacing, wide bars", _p.Equations?.WideSpacing);
        }

        var close = _p.CoverFactor * cc + _p.BondFactor * _p.K1.For(_calc, "k_1") * StrainFactor() * db / Ratio;
        return _calc.Step(
            symbol,
            spacing.IsKnown ? close : Unknown,
            Unit.Mm,
            "Mean crack spacing, close bars",
            _p.Equations?.CloseSpacing);
    }

    private Term StrainFactor()
    {
        const string Description = "Strain distribution factor";
        if (!Cracked.IsWhollyInTension)
        {
            return _calc.Given("k_2", _p.K2Bending, Unit.None, "bending", Description);
        }

        var here = Cracked.SurfaceStrain(Face, "ε_face");
        var there = Cracked.SurfaceStrain(Face.Opposite(), "ε_opposite");
        return _calc.Step("k_2", (here + there) / (2 * Max(here, there)), Unit.None, Description);
    }
}
