namespace ComplianceEngine.Rules;

/// <summary>Finds packs and their rule files on disk.</summary>
internal static class PackFolders
{
    public const string Manifest = "pack.json";

    private const string Locales = "locales";

    private static readonly EnumerationOptions Everywhere =
        new() { RecurseSubdirectories = true, MatchCasing = MatchCasing.CaseInsensitive };

    /// <summary>
    /// A folder is one pack, or holds a folder for each. A plugin project's build output is passed over.
    /// </summary>
    public static string[] In(string directory, List<Problem> problems)
    {
        if (File.Exists(Path.Combine(directory, Manifest)))
        {
            return [directory];
        }

        var folders = (Directory.Exists(directory) ? Directory.GetDirectories(directory) : [])
            .Where(folder => Path.GetFileName(folder) is not ("bin" or "obj" or ['.', ..]) && JsonFiles(folder).Any())
            .Order(StringComparer.Ordinal)
            .ToArray();
        if (folders.Length == 0)
        {
            problems.Add(
                new($"no rule pack is here; name a folder with a {Manifest}, or a folder of such folders", directory));
        }

        return folders;
    }

    /// <summary>
    /// Every JSON file is a rule, so that none can be overlooked; only translations and schemas for editors are not.
    /// </summary>
    public static IEnumerable<string> RuleFiles(string folder) =>
        JsonFiles(folder).Where(path => path != Path.Combine(folder, Manifest)).Except(LocaleFiles(folder));

    /// <summary>The pack's translations, such as locales/ko.json.</summary>
    public static IEnumerable<string> LocaleFiles(string folder) =>
        Directory.Exists(Path.Combine(folder, Locales)) ? JsonFiles(Path.Combine(folder, Locales)) : [];

    private static IEnumerable<string> JsonFiles(string folder) => Directory
        .EnumerateFiles(folder, "*.json", Everywhere)
        .Where(path => !path.EndsWith(".schema.json", StringComparison.OrdinalIgnoreCase))
        .Order(StringComparer.Ordinal);
}
