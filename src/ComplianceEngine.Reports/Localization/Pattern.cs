using ComplianceEngine.Rules;

namespace ComplianceEngine.Reports.Localization;

/// <summary>English with places, and its translation. It searches for its fixed parts and never backtracks.</summary>
internal sealed class Pattern
{
    private readonly string _translation;
    private readonly List<string> _parts = [];
    private readonly List<string> _numbers = [];

    public Pattern(string english, string translation)
    {
        _translation = translation;
        var from = 0;
        foreach (var place in LocaleFile.Place().Matches(english).ToList())
        {
            _parts.Add(english[from..place.Index]);
            _numbers.Add(place.Groups["number"].Value);
            from = place.Index + place.Length;
        }

        _parts.Add(english[from..]);
        Weight = _parts.Sum(part => part.Length);
        IsDistinctive = _parts.SelectMany(part => part.Split(' ')).Count(word => word.Any(char.IsLetter)) >= 4;
    }

    /// <summary>The character that a text must begin with; null if the pattern begins with a place.</summary>
    public char? Initial => _parts[0].Length > 0 ? _parts[0][0] : null;

    /// <summary>The length of its fixed text. Of two patterns that match, the heavier is the more exact.</summary>
    public int Weight { get; }

    /// <summary>Whether it has so many words of its own that it does not match by chance.</summary>
    private bool IsDistinctive { get; }

    /// <summary>The translation, or null if the text does not match.</summary>
    /// <param name="text">Finished English.</param>
    /// <param name="words">Translates what a place captured; null if it cannot.</param>
    public string? Apply(string text, Func<string, string?> words)
    {
        if (text.Length <= Weight
            || !text.StartsWith(_parts[0], StringComparison.Ordinal)
            || !text.EndsWith(_parts[^1], StringComparison.Ordinal))
        {
            return null;
        }

        var inner = text[_parts[0].Length..^_parts[^1].Length];
        return Fill(Capture(inner, fromEnd: false), words)
            ?? (_numbers.Count > 1 ? Fill(Capture(inner, fromEnd: true), words) : null);
    }

    /// <summary>Whether it is figures, symbols and units, which have no run of three small letters.</summary>
    private static bool IsFigure(string text) =>
        !Enumerable.Range(0, Math.Max(0, text.Length - 2))
            .Any(i => !text.AsSpan(i, 3).ContainsAnyExceptInRange('a', 'z'));

    /// <summary>Cuts at the first occurrence of each fixed part, or at the last.</summary>
    private string[]? Capture(string inner, bool fromEnd)
    {
        var values = new string[_numbers.Count];
        for (var n = 1; n < values.Length; n++)
        {
            var index = fromEnd ? values.Length - n : n;
            var part = _parts[index];
            var at = fromEnd
                ? inner.LastIndexOf(part, StringComparison.Ordinal)
                : inner.IndexOf(part, StringComparison.Ordinal);
            if (at < 0)
            {
                return null;
            }

            // The fixed part lies between two places. One is now settled, and the search goes on in the rest.
            var (before, after) = (inner[..at], inner[(at + part.Length)..]);
            values[fromEnd ? index : index - 1] = fromEnd ? after : before;
            inner = fromEnd ? before : after;
        }

        values[fromEnd ? 0 : ^1] = inner;
        return values;
    }

    private string? Fill(string[]? values, Func<string, string?> words)
    {
        if (values is null)
        {
            return null;
        }

        var fits = true;
        var filled = LocaleFile.Place().Replace(_translation, place =>
        {
            var value = values[_numbers.IndexOf(place.Groups["number"].Value)];
            var shown = place.Groups["mark"].Value switch
            {
                "words" => words(value) ?? (IsDistinctive ? value : null),
                "figure" => IsFigure(value) ? value : null,
                "station" when value is "start" or "mid" or "end" => words(value) ?? value,
                _ => value,
            };
            fits &= shown is not null;
            return shown ?? "";
        });
        return fits ? filled : null;
    }
}
