using System.Text.Json;
using System.Text.RegularExpressions;
using ComplianceEngine.Reports;
using ComplianceEngine.Reports.Localization;
using ComplianceEngine.Rules;

namespace ComplianceEngine.Tests.Localization;

/// <summary>Holds the shipped Korean catalogues against the English in the code, the templates and the packs.</summary>
public sealed class CatalogueTests
{
    /// <summary>How the literals begin that are no prose of a report: errors, markup and a field's path.</summary>
    private static readonly string[] NotInReports =
    [
        " is a zip archive",
        "\" includes itself",
        "\" cannot be included",
        "this is not text;",
        "the template passed its limit",
        " steps; look for a loop",
        "this language's wording is missing;",
        "Unknown operation",
        "{0} needs a {1} of at least",
        "the bars and their cover need a depth",
        "<",
        "stations[",
    ];

    /// <summary>It only ever fills a place, and the whole sentence has its own entry.</summary>
    private const string NamelessValue = "The value";

    private static IReadOnlyList<LocaleFile> Host => Phrasebook.BuiltIn(Language.Ko);

    private static IEnumerable<LocaleFile> All => Host.Concat(Engine.Catalog.Packs.SelectMany(pack => pack.OwnLocales));

    [Fact]
    public void Every_literal_of_the_templates_is_translated()
    {
        var literals = Literals.InTemplates().ToList();

        Assert.Contains("Calculation sheet", literals);
        AssertNone(literals.Except(Host.SelectMany(file => file.Phrases.Keys)));
    }

    [Theory]
    [InlineData("ComplianceEngine.Sdk")]
    [InlineData("ComplianceEngine.Reports")]
    public void Every_sentence_of_the_host_is_translated(string assembly) =>
        AssertNone(Untranslated(Literals.Shipped(assembly), Host, "[A-Za-z]{2,}[,:;]? [a-z]{2,}"));

    [Fact]
    public void Every_sentence_and_label_of_a_plugin_is_translated_by_a_pack_that_uses_it()
    {
        Assert.NotEmpty(Literals.Plugins);
        AssertNone(Literals.Plugins.SelectMany(plugin =>
        {
            var users = Engine.Catalog.Packs.Where(pack => PluginsOf(pack).Contains(Path.GetFileName(plugin)));
            var files = Host.Concat(users.SelectMany(pack => pack.Locales));
            return Untranslated(plugin, files, "[A-Za-z]{2,}[,:;]? [a-z]{2,}|^[A-Z][a-z]{3,}$");
        }));
    }

    [Fact]
    public void Every_source_clause_and_scope_line_of_a_pack_is_translated() =>
        AssertNone(Engine.Catalog.Packs.SelectMany(pack =>
        {
            var words = new Translator(Language.Ko, [pack]);
            var keys = pack.Locales.SelectMany(file => file.Phrases.Keys);
            var untitled = pack.Rules.Where(rule => rule.Title.Ko is null).Select(rule => rule.Title.En);
            return Literals.InPack(pack).Where(text => Regex.IsMatch(text, "[a-z]{3}")).Except(keys)
                .Where(text => words.Text(text) == text || text.Contains(". ", StringComparison.Ordinal))
                .Concat(untitled).Select(text => $"{pack.Id}: {text}");
        }));

    [Fact]
    public void Every_entry_of_the_host_is_used()
    {
        var assemblies = Directory.GetFiles(AppContext.BaseDirectory, "ComplianceEngine*.dll")
            .Where(path => !path.EndsWith("Tests.dll", StringComparison.Ordinal)).Concat(Literals.Plugins);
        var keywords = Engine.Catalog.AllRules.Select(rule => rule.Check.GetType().Assembly)
            .Append(typeof(Status).Assembly)
            .Distinct().SelectMany(assembly => assembly.GetTypes()).Append(typeof(Outcome)).Where(type => type.IsEnum)
            .SelectMany(Enum.GetNames).Select(JsonNamingPolicy.KebabCaseLower.ConvertName)
            .Concat(Enum.GetValues<Cement>().Select(cement => cement.Keyword()))
            .Concat(Enum.GetValues<MemberKind>().Select(kind => $"{kind.Keyword().Replace("-slab", " slab")}s"));
        string[] written = [.. assemblies.SelectMany(Literals.InAssembly), .. Literals.InTemplates(), .. keywords];

        AssertNone(Unused(Host, written));
    }

    [Fact]
    public void Every_entry_of_a_pack_is_used() => AssertNone(Engine.Catalog.Packs.SelectMany(pack =>
    {
        var plugins = Literals.Plugins.Where(path => PluginsOf(pack).Contains(Path.GetFileName(path)));
        return Unused(pack.OwnLocales, [.. plugins.SelectMany(Literals.InAssembly), .. Literals.InFilesOf(pack)])
            .Select(key => $"{pack.Id}: {key}");
    }));

    [Fact]
    public void No_translation_loses_or_changes_a_number_or_a_place()
    {
        // Words such as "five years" become figures in Korean, so a translation may have more numbers than its key.
        static IEnumerable<string> Numbers(string text) =>
            Regex.Matches(text, @"\{\d|\d+(\.\d+)*").Select(match => match.Value);

        AssertNone(All.SelectMany(file => file.Phrases.Concat(file.Patterns))
            .Where(entry => Numbers(entry.Key).Except(Numbers(entry.Value)).Any()).Select(entry => entry.Key));
    }

    [Fact]
    public void Every_pattern_puts_what_it_captures_in_the_right_places() => AssertNone(
        Engine.Catalog.Packs.SelectMany(pack =>
        {
            static string Filled(string text, Func<string, string> value) =>
                LocaleFile.Place().Replace(text, place => value(place.Groups["number"].Value));

            var words = new Translator(Language.Ko, [pack]);
            return Host.Concat(pack.Locales).SelectMany(file => file.Patterns).Where(entry =>
            {
                string Sample(string number) => entry.Value.Contains($"{{{number}:words}}", StringComparison.Ordinal)
                    ? number == "0" ? "humid" : "column"
                    : $"7{number}.5";
                var expected = Filled(entry.Value, number => words.Text(Sample(number)));
                return words.Text(Filled(entry.Key, Sample)) != expected;
            }).Select(entry => entry.Key);
        }));

    private static void AssertNone(IEnumerable<string> faults)
    {
        var lines = faults.Distinct().ToList();
        Assert.True(lines.Count == 0, string.Join('\n', lines.Select(line => $"[{line}]")));
    }

    private static IEnumerable<string> PluginsOf(Pack pack) =>
        pack.Rules.Select(rule => Path.GetFileName(rule.Check.GetType().Assembly.Location));

    private static IEnumerable<string> Keys(IEnumerable<LocaleFile> files) =>
        files.SelectMany(file => file.Phrases.Keys.Concat(file.Patterns.Keys));

    private static IEnumerable<string> FixedParts(string text) => LocaleFile.Place().Replace(text, "\n").Split('\n')
        .Select(part => part.Trim(' ', '.', ',', ':', ';')).Where(part => part.Any(char.IsLetter));

    private static string Shape(string text) => LocaleFile.Place().Replace(text, "{}");

    private static IEnumerable<string> Untranslated(string assembly, IEnumerable<LocaleFile> files, string wordy)
    {
        var keys = Keys(files).ToList();
        var (shapes, parts) = (keys.Select(Shape).ToHashSet(), keys.SelectMany(FixedParts).ToHashSet());
        var types = Literals.TypeNames(assembly);
        return Literals.InAssembly(assembly)
            .Where(text => Regex.IsMatch(text, wordy) && !shapes.Contains(Shape(text)))
            .Where(text => Shape(text) != text || !FixedParts(text).All(parts.Contains))
            .Where(text => !types.Contains(text) && text != NamelessValue)
            .Where(text => !NotInReports.Any(start => text.StartsWith(start, StringComparison.Ordinal)));
    }

    private static IEnumerable<string> Unused(IEnumerable<LocaleFile> files, string[] literals)
    {
        var parts = literals.SelectMany(FixedParts).ToHashSet();

        // The code may put a part together from several literals.
        bool IsWritten(string part) => parts.Contains(part) || Enumerable.Range(1, part.Length - 1).Any(
            cut => part[cut] == ' ' && part[..cut].Contains(' ', StringComparison.Ordinal)
                && parts.Contains(part[..cut].TrimEnd(',', ';')) && IsWritten(part[(cut + 1)..]));

        return Keys(files).Where(key => !FixedParts(key).All(IsWritten));
    }
}
