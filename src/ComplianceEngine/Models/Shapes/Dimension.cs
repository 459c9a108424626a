namespace ComplianceEngine.Models.Shapes;

/// <summary>The units in which one kind of quantity may be written.</summary>
/// <param name="Unit">The model's own unit.</param>
/// <param name="Factors">The size of each accepted unit. Its key has no spaces, dots, dashes or superscripts.</param>
/// <param name="UsualSlips">Units that people use without writing them, most likely first.</param>
internal sealed record Dimension(string Unit, (string Name, double Factor)[] Factors, params string[] UsualSlips)
{
    private const double Gravity = 9.80665;
    private const double Kip = 4.4482216152605;

    public static Dimension Length { get; } =
        new("mm", [("mm", 1), ("cm", 10), ("m", 1000), ("in", 25.4), ("ft", 304.8)], "m", "cm");

    public static Dimension Area { get; } = new("mm²", [("mm2", 1), ("cm2", 100), ("in2", 645.16)], "cm2");

    public static Dimension Stress { get; } = new(
        "MPa",
        [
            ("MPa", 1),
            ("N/mm2", 1),
            ("GPa", 1000),
            ("kPa", 0.001),
            ("kgf/cm2", Gravity / 100),
            ("psi", Kip / 645.16),
            ("ksi", Kip / 0.64516),
        ],
        "GPa", "kgf/cm2", "kPa");

    public static Dimension Force { get; } = new(
        "kN", [("kN", 1), ("N", 0.001), ("MN", 1000), ("tonf", Gravity), ("kgf", Gravity / 1000), ("kip", Kip)], "N");

    public static Dimension Moment { get; } = new(
        "kN·m",
        [
            ("kNm", 1),
            ("Nm", 0.001),
            ("Nmm", 1e-6),
            ("kNmm", 0.001),
            ("MNm", 1000),
            ("tonfm", Gravity),
            ("kipft", Kip * 0.3048),
        ],
        "Nmm");

    public static Dimension Density { get; } = new("kg/m³", [("kg/m3", 1), ("t/m3", 1000)], "t/m3");

    public static Dimension Ratio { get; } = new("", [("%", 0.01)], "%");

    public static Dimension Percent { get; } = Only("%");

    public static Dimension Angle { get; } = new("°", [("°", 1), ("deg", 1)]);

    public static Dimension Number { get; } = new("", []);

    public static Dimension Only(string unit) => new(unit, [(unit, 1)]);

    public double? FactorOf(string unit)
    {
        var key = string.Concat(unit.Where(c => !" .·⋅*-^".Contains(c))).Replace('²', '2').Replace('³', '3');
        var index = Array.FindIndex(Factors, known => known.Name.Equals(key, StringComparison.OrdinalIgnoreCase));
        return unit.Length == 0 ? 1 : index < 0 ? null : Factors[index].Factor;
    }
}
