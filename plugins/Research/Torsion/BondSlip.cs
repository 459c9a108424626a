namespace ComplianceEngine.Plugins.Research.Torsion;

/// <summary>How far a crack opens along the bars of one direction, under the bond law τ = C·s^α.</summary>
internal sealed class BondSlip
{
    private readonly Calculation _calc;
    private readonly TorsionParameters _p;
    private readonly Term _n;
    private readonly Term _tensile;
    private readonly Term _bond;
    private readonly Term _alpha;

    public BondSlip(Calculation calc, TorsionParameters p)
    {
        (_calc, _p, _n) = (calc, p, p.Concrete.ModularRatio(calc));
        var fck = calc.Fck();
        _tensile = calc.Step(
            "σ_ct", p.TensileFactor * Pow(fck + p.StrengthMargin, 2.0 / 3), Unit.MPa, "Tensile strength", "12");
        _bond = calc.Step("C", calc.Number(p.BondFactor) * p.StrengthShare * fck, Unit.MPa, "Bond at 1 mm of slip");
        _alpha = calc.Given("α", p.Alpha, Unit.None, "parameter alpha", "Power of slip in the bond law");
    }

    /// <summary>The greatest opening, and the mean one where Eq. 15 holds.</summary>
    /// <param name="suffix">The direction's subscript.</param>
    /// <param name="bars">Its bars.</param>
    /// <param name="stress">Their stress at the crack.</param>
    public (Term Greatest, Term? Mean) Opening(string suffix, TrussBars bars, Term stress)
    {
        var depth = _calc.Step($"d_ef,{suffix}", _p.DepthFactor * bars.Inset, Unit.Mm, "Effective thickness", "9");
        var mu = _calc.Step($"μ_{suffix}", bars.Area / (bars.Spacing * depth), Unit.None, "Effective ratio", "11");
        var cracking = _calc.Step(
            $"σ_sr,{suffix}", _tensile * (1 + _n * mu) / mu, Unit.MPa, "Steel stress when the concrete cracks");

        // Below σ_sr the bars cannot pass σ_ct to the concrete, and Eq. 8 as printed would turn negative.
        var isSingle = stress < cracking;
        if (isSingle)
        {
            _calc.Note($"Where the steel stress is below σ_sr, the width is that of a single crack.");
        }

        var lambda = SlipShape($"λ_{suffix}", isSingle, cracking / stress);
        var passed = isSingle
            ? _calc.Step($"σ_c,{suffix}", stress * mu / (1 + _n * mu), Unit.MPa, "Stress passed to the concrete")
            : _tensile;
        var shape = 1 + lambda * _alpha;
        var net = _calc.Step(
            $"Δσ_{suffix}",
            stress - shape / (2 + lambda * _alpha) * (isSingle ? stress : cracking),
            Unit.MPa,
            "Steel stress less the concrete's help");
        var width = _calc.Step(
            $"W_{suffix}",
            2 * Pow(shape * passed * bars.Diameter * net / (4 * _bond * _calc.Es() * mu), 1 / (1 + _alpha)),
            Unit.Mm,
            "Greatest opening along these bars, solved with Eq. 7",
            "8");
        _calc.Step($"τ_{suffix}", _bond / shape * Pow(width / 2, _alpha), Unit.MPa, "Mean bond stress", "7");
        return (width, Mean(suffix, width, stress, mu));
    }

    /// <summary>λ, given σ_sr/σ_s.</summary>
    private Term SlipShape(string symbol, bool isSingle, Term crackingRatio)
    {
        if (isSingle)
        {
            return _calc.Step(symbol, 2 / (1 - _alpha), Unit.None, "Slip shape, for a single crack", "5");
        }

        var shape = (1 + _alpha) / (1 - _alpha) * Pow(crackingRatio, _p.ShapeExponent) + 1;
        return _calc.Step(symbol, shape, Unit.None, "Slip shape, for a full pattern of cracks", "6");
    }

    /// <summary>Null below K = 1, as the ratio nears its pole there and passes the greatest width.</summary>
    private Term? Mean(string suffix, Term greatest, Term stress, Term mu)
    {
        var law = _p.Mean;
        var k = _calc.Step($"K_{suffix}", stress / (law.StressFactor * _tensile / mu), Unit.None, "Stress level");
        if (k < 1)
        {
            return null;
        }

        var r = _calc.Given("r", _p.R, Unit.None, "parameter r", "Mean over greatest crack spacing");
        var ratio = r * (k - law.Numerator * (3 * r - Pow(r, 2))) / (k - law.Denominator);
        return _calc.Step($"W_m,{suffix}", Min(ratio, 1) * greatest, Unit.Mm, "Mean opening along these bars", "15");
    }
}
