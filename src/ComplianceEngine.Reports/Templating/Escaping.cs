using System.Buffers;
using System.Text.RegularExpressions;

namespace ComplianceEngine.Reports.Templating;

/// <summary>Text that is already in the report's own markup, and so is printed as it is.</summary>
internal sealed record Markup(string Text)
{
    public override string ToString() => Text;
}

/// <summary>Keeps users' text as text in each format.</summary>
internal static partial class Escaping
{
    /// <summary>Control characters, the line and paragraph separators, and the marks that turn text round.</summary>
    private static readonly SearchValues<char> Controls = SearchValues.Create(
        Range('\u0000', '\u001F') + Range('\u007F', '\u009F') + Range('\u2028', '\u202E') + Range('\u2066', '\u2069'));

    public static string For(ReportFormat format, string text) => format switch
    {
        ReportFormat.Html => Html(text),
        ReportFormat.Markdown => MarkdownSyntax().Replace(Plain(text), match => match.Value switch
        {
            "<" => "&lt;",
            ">" => "&gt;",
            var syntax => $@"\{syntax}",
        }),
        _ => Plain(text),
    };

    public static string Html(string text) => HtmlSyntax().Replace(Plain(text), match => match.Value switch
    {
        "&" => "&amp;",
        "<" => "&lt;",
        ">" => "&gt;",
        "\"" => "&quot;",
        _ => "&#39;",
    });

    /// <summary>Line breaks, terminal escapes and direction overrides could forge a line of a report.</summary>
    public static string Plain(string text) => text.AsSpan().ContainsAny(Controls)
        ? string.Concat(text.Select(character => Controls.Contains(character) ? ' ' : character))
        : text;

    private static string Range(char first, char last) =>
        string.Concat(Enumerable.Range(first, last - first + 1).Select(code => (char)code));

    [GeneratedRegex("[&<>\"']")]
    private static partial Regex HtmlSyntax();

    /// <summary>An underscore inside a word, as in f_ck, means nothing to Markdown.</summary>
    [GeneratedRegex(@"[\\`*\[\]<>|#~&$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])")]
    private static partial Regex MarkdownSyntax();
}
