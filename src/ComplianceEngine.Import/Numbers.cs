using System.Globalization;

namespace ComplianceEngine.Import;

/// <summary>Reads the numbers of text exports.</summary>
internal static class Numbers
{
    /// <summary>Small enough that no conversion of units overflows.</summary>
    private const double Largest = 1e30;

    /// <summary>Null unless the text is one number, with a point for its decimal mark.</summary>
    public static double? Parse(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && Math.Abs(number) < Largest ? number : null;
}
