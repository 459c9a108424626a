using System.Globalization;
using System.Text.RegularExpressions;

namespace ComplianceEngine.Models.Joining;

/// <summary>Reads the storeys and marks of drawings: 2F, B1, 3~5F; G1, 2G1, RG12, -1G1, 3~4G1.</summary>
internal static partial class Marks
{
    private const int Roof = 1000;
    private const string Level = "(-?[0-9]{1,3}|B[0-9]{1,2}|R)";

    /// <summary>A mark or section name in capitals, without spaces or the size that often follows it.</summary>
    public static string Plain(string name) => Size().Replace(Tidy(name), "");

    /// <summary>What <see cref="Plain"/> takes off, without its punctuation: 400X600 of G1(400×600).</summary>
    public static string Suffix(string name) =>
        string.Concat(Size().Match(Tidy(name)).Value.Replace('×', 'X').Replace('*', 'X').Where(char.IsLetterOrDigit));

    /// <summary>The storeys that a plain mark begins with, and the rest of it.</summary>
    public static (string Storeys, string Mark)? Split(string mark) => Prefixed().Match(mark) is { Success: true } match
        ? (match.Groups["storeys"].Value, match.Groups["mark"].Value)
        : null;

    /// <summary>Whether a storey, range or list of storeys includes one storey.</summary>
    public static bool Covers(string storeys, string? storey)
    {
        if (Tidy(storeys) is "ALL" or "전층" or "*")
        {
            return true;
        }

        var level = storey is null ? null : Number(Tidy(storey));
        return storey is not null && (Tidy(storeys) == Tidy(storey) || Tidy(storeys).Split(',').Any(part =>
            part == Tidy(storey)
            || (RangeSign().Split(part).Select(Number).ToList() is { Count: <= 2 } ends && !ends.Contains(null)
                && level >= ends.Min() && level <= ends.Max())));
    }

    private static string Tidy(string text) => string.Concat(text.Where(c => !char.IsWhiteSpace(c))).ToUpperInvariant();

    private static int? Number(string storey) => storey is "R" or "RF" or "ROOF" or "지붕" or "지붕층" or "옥상" or "R층"
        ? Roof
        : Numbered().Match(storey) is { Success: true } match
            ? int.Parse(match.Groups["n"].Value, CultureInfo.InvariantCulture) * (match.Groups["below"].Success ? -1 : 1)
            : null;

    [GeneratedRegex(@"(?<=.)(\(.*\)|[_:-][0-9]{2,4}[X×*][0-9]{2,4})$")]
    private static partial Regex Size();

    [GeneratedRegex($"^(?<storeys>{Level}([~∼～,]{Level})*)(?<mark>[A-Z]+[0-9]+[A-Z]*)$")]
    private static partial Regex Prefixed();

    [GeneratedRegex("^((?<below>-|B|지하)|지상|STORY|STOREY|LEVEL|L|F)?(?<n>[0-9]{1,3})(F|FL|층)?$")]
    private static partial Regex Numbered();

    [GeneratedRegex("[~∼～]|(?<=[0-9F층])-")]
    private static partial Regex RangeSign();
}
