using System.Globalization;
using System.Text.RegularExpressions;
using ComplianceEngine.Sdk;

namespace ComplianceEngine.Models.Notation;

/// <summary>Reads bars as drawings write them. A <see cref="FormatException"/> tells the cure.</summary>
internal static partial class BarNotation
{
    public const int MostBars = 500;
    public const double LeastSpacing = 30;
    public const double MostSpacing = 2000;
    public const string BarForms = "4-D22, D13@200, 5/2-D22, 4-D25/2-D22, 2-D25+2-D22, D10+D13@150 or \"none\"";
    public const string StirrupForms = "D10@200, 2-D10@200 or \"none\"";

    private const int LongestText = 200;
    private const string SizePattern = @"(?<prefix>[SU]?HD|[DHTØ#])(?<size>[0-9]{1,3}(\.[0-9]{1,2})?)";

    public static Bars ReadBars(string text, BarSeries series)
    {
        var plain = Normalise(text);
        if (plain == "NONE")
        {
            return Bars.None;
        }

        if (TwoCounts().IsMatch(plain))
        {
            throw new FormatException(
                "two counts joined by a dash have two readings in practice (a total and one layer, or two layers); "
                + "write the layers from the face inward, as in 8/4-D22");
        }

        // Read from the inside out, since in 5/2-D22 the outer layer borrows the size that follows it.
        var layers = new List<BarLayer>();
        foreach (var part in plain.Split('/').AsEnumerable().Reverse())
        {
            var layer = OnlyCount().IsMatch(part) && layers is [{ Spacing: null, Groups: [var inner] }, ..]
                ? new BarLayer(new[] { new BarGroup(Count(part), inner.Size) })
                : ReadLayer(part, series);
            layers.Insert(0, layer);
        }

        return new(layers.ToArray());
    }

    public static Stirrups ReadStirrups(string text, BarSeries series)
    {
        var plain = Normalise(text);
        if (plain == "NONE")
        {
            return Stirrups.None;
        }

        var (group, spacing) = SplitSpacing(plain, StirrupForms);
        var (legs, size) = ReadGroup(group, series, StirrupForms);
        return new(size, spacing, legs);
    }

    public static BarSize ReadSize(string text, BarSeries series)
    {
        const string Forms = "one size: D22, Ø20 or #8";
        return ReadGroup(Normalise(text), series, Forms) is (null, var size) ? size : throw Unreadable(Forms);
    }

    private static BarLayer ReadLayer(string text, BarSeries series)
    {
        var (sizes, spacing) = SplitSpacing(text, BarForms);
        var groups = sizes.Split('+', ',').Select(group => ReadGroup(group, series, BarForms)).ToList();
        if (groups.Exists(group => group.Count is null == spacing is null))
        {
            throw new FormatException("give each layer a count (4-D22) or a spacing (D13@200), one and not both");
        }

        return new(groups.Select(group => new BarGroup(group.Count ?? 1, group.Size)).ToArray(), spacing);
    }

    private static (string Bars, double? Spacing) SplitSpacing(string text, string forms) => text.Split('@') switch
    {
        [var bars] => (bars, null),
        [var bars, var spacing] when OnlyNumber().IsMatch(spacing) =>
            double.Parse(spacing, CultureInfo.InvariantCulture) is >= LeastSpacing and <= MostSpacing and var value
                ? (bars, value)
                : throw new FormatException($"a spacing is from {LeastSpacing} to {MostSpacing} mm"),
        _ => throw Unreadable(forms),
    };

    private static (int? Count, BarSize Size) ReadGroup(string text, BarSeries series, string forms)
    {
        var match = Group().Match(text);
        if (!match.Success)
        {
            throw Unreadable(forms);
        }

        var number = double.Parse(match.Groups["size"].Value, CultureInfo.InvariantCulture);
        var count = match.Groups["count"];
        return (count.Success ? Count(count.Value) : null, BarSizes.Find(match.Groups["prefix"].Value, number, series));
    }

    private static int Count(string digits) =>
        int.Parse(digits, CultureInfo.InvariantCulture) is >= 1 and <= MostBars and var count
        ? count
        : throw new FormatException($"a count is from 1 to {MostBars}; for no bars write \"none\"");

    private static FormatException Unreadable(string forms) => new($"expected {forms}");

    private static string Normalise(string text) => text.Length > LongestText
        ? throw new FormatException($"bar notation is at most {LongestText} characters long")
        : string.Concat(IdleSpace().Replace(text, "").Select(c => c switch
        {
            'ø' or 'φ' or 'Φ' or 'ϕ' or '⌀' or '∅' => 'Ø',
            '–' or '—' or '−' or '‐' or '‑' => '-',
            >= '！' and <= '～' => char.ToUpperInvariant((char)(c - '！' + '!')),
            _ => char.ToUpperInvariant(c),
        }));

    /// <summary>A space between two digits stays, so that "4 2-D22" is not read as 42 bars.</summary>
    [GeneratedRegex(@"(?<![\d\s])\s+|\s+(?![\d\s])")]
    private static partial Regex IdleSpace();

    [GeneratedRegex($"^(((?<count>[0-9]{{1,4}})[-X×*]?)?{SizePattern}|{SizePattern}-(?<count>[0-9]{{1,2}}))$")]
    private static partial Regex Group();

    [GeneratedRegex("^[0-9]+-[0-9]+-")]
    private static partial Regex TwoCounts();

    [GeneratedRegex("^[0-9]{1,4}$")]
    private static partial Regex OnlyCount();

    [GeneratedRegex(@"^[0-9]{1,6}(\.[0-9]+)?$")]
    private static partial Regex OnlyNumber();
}
