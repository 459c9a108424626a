namespace ComplianceEngine.Plugins.Kci.Cracking;

/// <summary>The crack width of Appendix III (2012): its strain term.</summary>
internal sealed class CrackWidth : CrackWidthMethod<CrackWidth.Parameters>
{
    public override string Id => "kci.crack-width";

    protected override Term MeanStrain(Calculation calc, CrackedFace face, Parameters p)
    {
        var (section, forces) = (face.Section, face.Cracked.Forces);
        var fr = p.Concrete.CrackingStress(calc, "f_r");
        var elastic = face.Stress / calc.Es();
        Term fsr;
        if (!forces.HasAxial)
        {
            fsr = face.Stress * section.CrackingMoment(face.Face, fr, forces) / Abs(forces.Moment);
        }
        else if (FirstToCrack(calc, face) is { } governing)
        {
            // The same forces, scaled together until the plain section first reaches f_r at either face.
            fsr = face.Stress * fr / section.PlainStress(governing, forces);
        }
        else
        {
            return p.StrainFloor * elastic;
        }

        var cracking = calc.Step("f_sr", fsr, Unit.MPa, "Steel stress just after cracking");
        var ni =
            calc.Step("n_i", calc.Es() / (p.InitialModulus * p.Concrete.Ec(calc)), Unit.None, "Initial modular ratio");
        var beta1 = p.Beta1.For(calc, "β_1");
        var isRepeated = calc.Member.Fatigue is not null;
        var beta2 = calc.Given(
            "β_2",
            isRepeated ? p.Beta2.Repeated : p.Beta2.Other,
            Unit.None,
            isRepeated ? "repeated load" : "no repeated load",
            "Load factor");
        var stiffening = beta1 * beta2 * (1 + ni * face.Ratio) * Pow(cracking / face.Stress, 2);
        return Max(elastic * (1 - stiffening), p.StrainFloor * elastic);
    }

    protected override Term SkewStrain(
        Calculation calc, Term angle, CrackedFace own, CrackedFace cross, Parameters p) =>
        Max(Strain(calc, "Δε_x", MeanStrain(calc, own, p), p), Strain(calc, "Δε_y", MeanStrain(calc, cross, p), p));

    /// <summary>The face of the plain section with the greater tension; null if neither has any.</summary>
    private static Face? FirstToCrack(Calculation calc, CrackedFace face)
    {
        using var pause = calc.Unrecorded();
        var here = face.Section.PlainStress(face.Face, face.Cracked.Forces).Value;
        var there = face.Section.PlainStress(face.Face.Opposite(), face.Cracked.Forces).Value;
        return !(Math.Max(here, there) > 0) ? null : here >= there ? face.Face : face.Face.Opposite();
    }

    internal sealed record Parameters : CrackWidthParameters
    {
        [JsonPropertyName("beta_1"), Description("The bond factor β_1 in the mean strain.")]
        public required ByBond Beta1 { get; init; }

        [JsonPropertyName("beta_2"), Description("The load factor β_2 in the mean strain.")]
        public required ByLoad Beta2 { get; init; }

        [Description("E_ci/E_c."), Range(1, 2)]
        public required double InitialModulus { get; init; }
    }

    internal sealed record ByLoad(
        [Description("On members with fatigue."), Range(0, 1)] double Repeated,
        [Description("On other members."), Range(0, 1)] double Other);
}
