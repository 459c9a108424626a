using System.Text.Json;
using System.Text.RegularExpressions;
using ComplianceEngine.Input;

namespace ComplianceEngine.Rules;

/// <summary>One catalogue of translations, keyed by their English. docs/korean.md describes the format.</summary>
/// <param name="Json">The file.</param>
/// <param name="Phrases">Looked up as they are written.</param>
/// <param name="Patterns">Matched against finished text, whose figures and names fill their places.</param>
internal sealed partial record LocaleFile(
    JsonFile Json, IReadOnlyDictionary<string, string> Phrases, IReadOnlyDictionary<string, string> Patterns)
{
    /// <summary>A pack's catalogue is named after its language.</summary>
    public string Language => Path.GetFileNameWithoutExtension(Json.Name).ToLowerInvariant();

    /// <summary>A place, such as <c>{0}</c> or <c>{1:words}</c>.</summary>
    [GeneratedRegex(@"\{(?<number>[0-9])(?::(?<mark>[^{}]*))?\}")]
    public static partial Regex Place();

    /// <summary>Null if it is not a JSON object. Every fault is added to <paramref name="problems"/>.</summary>
    public static LocaleFile? Read(string path, List<Problem> problems)
    {
        if (JsonFile.Read(InputFile.FromPath(path), problems) is not { } json)
        {
            return null;
        }

        const string Expected = "expected \"phrases\" or \"patterns\", each an object of English and its translation";
        if (json.Root.ValueKind != JsonValueKind.Object)
        {
            problems.Add(json.ProblemAt(json.Root, null, Expected));
            return null;
        }

        Dictionary<string, string> phrases = [], patterns = [];
        foreach (var section in json.Root.EnumerateObject())
        {
            if (section.Name is not ("phrases" or "patterns") || section.Value.ValueKind != JsonValueKind.Object)
            {
                problems.Add(json.ProblemAt(section.Value, section.Name, Expected));
                continue;
            }

            var isPattern = section.Name == "patterns";
            foreach (var entry in section.Value.EnumerateObject())
            {
                var translation = entry.Value.ValueKind == JsonValueKind.String ? entry.Value.GetString() ?? "" : "";
                if (Fault(entry.Name, translation, isPattern) is { } fault)
                {
                    problems.Add(json.ProblemAt(entry.Value, section.Name, fault));
                }

                (isPattern ? patterns : phrases)[entry.Name] = translation;
            }
        }

        return new(json, phrases, patterns);
    }

    private static string? Fault(string english, string translation, bool isPattern)
    {
        if (string.IsNullOrWhiteSpace(translation))
        {
            return "expected the translation, as text";
        }

        var (keyed, used) = (Place().Matches(english), Place().Matches(translation));
        if (!Numbers(keyed).SequenceEqual(Numbers(used)))
        {
            return $"the English has the places [{string.Join(", ", Numbers(keyed))}], but the translation has "
                + $"[{string.Join(", ", Numbers(used))}]; keep each place";
        }

        if (!isPattern)
        {
            return keyed.Select(place => place.Value).ToHashSet().SetEquals(used.Select(place => place.Value))
                ? null
                : "a phrase's places are written as in its English; only patterns mark them";
        }

        if (used.FirstOrDefault(place => place.Groups["mark"].Value is not ("" or "words" or "figure" or "station"))
            is { } odd)
        {
            return $"found {odd.Value}; a place is marked as words, figure or station, or not at all";
        }

        var isAmbiguous = keyed.Zip(keyed.Skip(1))
            .Any(pair => pair.First.Index + pair.First.Length == pair.Second.Index);
        return keyed.Count == 0 || isAmbiguous || keyed[0].Value == english
            || Numbers(keyed).Distinct().Count() < keyed.Count
            ? "a pattern needs text and places, with text between the places and a different number in each"
            : null;
    }

    private static IEnumerable<string> Numbers(MatchCollection places) =>
        places.Select(place => place.Groups["number"].Value).Order(StringComparer.Ordinal);
}
