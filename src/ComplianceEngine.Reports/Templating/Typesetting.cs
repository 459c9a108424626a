using System.Text.RegularExpressions;

namespace ComplianceEngine.Reports.Templating;

/// <summary>Sets plain symbols and arithmetic as HTML, with subscripts, powers and proper signs.</summary>
internal static partial class Typesetting
{
    public static string Prose(string text) =>
        Exponent().Replace(Subscript().Replace(Escaping.Html(text), "$1<sub>$2</sub>"), PowerOfTen);

    public static string Formula(string text) => Power().Replace(Prose(text), "<sup>$1$2</sup>")
        .Replace(" * ", " × ", StringComparison.Ordinal)
        .Replace("sqrt(", "√(", StringComparison.Ordinal)
        .Replace("cbrt(", "∛(", StringComparison.Ordinal)
        .Replace('-', '−');

    /// <summary>As a product it needs brackets where it divides.</summary>
    private static string PowerOfTen(Match match)
    {
        var slash = match.Groups["slash"].Value;
        var mantissa = match.Groups["mantissa"].Value;
        var power = $"10<sup>{match.Groups["power"]}</sup>";
        return mantissa == "1" ? slash + power
            : slash.Length > 0 ? $"{slash}({mantissa}·{power})"
            : $"{mantissa}·{power}";
    }

    [GeneratedRegex(@"(?<![\p{L}\p{N}_])(Δ?\p{L}|air)_([\p{L}\p{N}]+(?:,[\p{L}\p{N}]+)*)(?![\p{L}\p{N}_])")]
    private static partial Regex Subscript();

    [GeneratedRegex(@"(?<slash>/ )?(?<![\p{L}\p{N}.])(?<mantissa>[0-9](?:\.[0-9]+)?)e(?<power>-?[0-9]+)\b")]
    private static partial Regex Exponent();

    [GeneratedRegex(@"\^(?:([0-9.]+)|\(([0-9./-]+)\))")]
    private static partial Regex Power();
}
