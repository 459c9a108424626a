using System.Text.RegularExpressions;

namespace ComplianceEngine.Tests.Docs;

/// <summary>
/// Holds the manual to the product: its commands run, its listings are current and its links lead somewhere.
/// </summary>
public sealed partial class ManualTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public static TheoryData<string> Pages =>
    [
        .. Directory.GetFiles(Repository.File("docs"), "*.md", SearchOption.AllDirectories)
            .Select(page => Path.GetRelativePath(Repository.Root, page)).Append("README.md"),
    ];

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [MemberData(nameof(Pages))]
    public void A_page_is_true_to_the_product(string page)
    {
        var text = File.ReadAllText(Repository.File(page));
        var folder = Path.GetDirectoryName(Repository.File(page))!;

        Assert.All(
            Link().Matches(text),
            link => Assert.True(Path.Exists(Path.Combine(folder, link.Groups[1].Value)), link.Value));
        Assert.All(Listing().Matches(text), listing =>
            Assert.Equal(File.ReadAllText(Repository.File(listing.Groups[1].Value)), listing.Groups[2].Value));
        foreach (var block in ShellBlock().Matches(text).Select(match => match.Value))
        {
            var directory = Repository.File(ChangeOfDirectory().Match(block).Groups[1].Value);
            foreach (var command in Command().Matches(block).Select(match => match.Groups[1].Value))
            {
                var words = command.Split(' ', StringSplitOptions.RemoveEmptyEntries);
                var (exit, _, error) =
                    Engine.Run([.. words.Select((word, i) => Place(directory, word, i > 0 ? words[i - 1] : ""))]);
                Assert.True(exit == 0 || (exit != 2 && !words.Contains("verify")), $"{command}: {error}");
            }
        }
    }

    [GeneratedRegex("^cd (.*)$", RegexOptions.Multiline)]
    private static partial Regex ChangeOfDirectory();

    [GeneratedRegex(@"\]\((?!https:|#)([^)#]+)[^)]*\)")]
    private static partial Regex Link();

    /// <summary>A link to a file, followed by the file's text.</summary>
    [GeneratedRegex(
        @"^\[(examples/[^\]]+)\]\([^)]+\):\n\n```\w+\n(.*?)```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Listing();

    [GeneratedRegex("```sh\n.*?```", RegexOptions.Singleline)]
    private static partial Regex ShellBlock();

    [GeneratedRegex("^(?:compliance|dotnet run --project src/ComplianceEngine.Cli --) (.*)$", RegexOptions.Multiline)]
    private static partial Regex Command();

    /// <summary>Commands run as from the checkout, but what they write goes to the scratch folder.</summary>
    private string Place(string directory, string word, string before) =>
        before == "--output" || File.Exists(_scratch[word]) ? _scratch[word]
        : (word.Contains('/') || Path.HasExtension(word))
            && Path.Exists(Path.Combine(directory, word)) ? Path.Combine(directory, word)
        : word;
}
