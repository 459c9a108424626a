namespace ComplianceEngine.Import.Ifc.Measuring;

/// <summary>
/// The least clear covers to the bars of one size in one third of a member. Infinite where there is none.
/// </summary>
internal sealed class Covers
{
    public const int Top = 0;
    public const int Bottom = 1;
    public const int Side = 2;
    public const int End = 3;

    public double[] Least { get; } = [.. Enumerable.Repeat(double.PositiveInfinity, 4)];
}
