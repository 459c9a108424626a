using System.Text;
using System.Text.RegularExpressions;
using ComplianceEngine.Reports;
using static ComplianceEngine.Tests.Support.Samples;

namespace ComplianceEngine.Tests.Reports;

public sealed class SheetChoiceTests
{
    private static readonly Review Three = Engine.Check(Model(
        "kci-2012",
        Beam.With("id", "\"Sound\""),
        Beam.With("id", "\"Thin\"").With("cover", "30"),
        Beam.With("id", "\"Vague\"").Without("cover")));

    [Theory]
    [InlineData("", "Sound Thin Vague")]
    [InlineData("all", "Sound Thin Vague")]
    [InlineData("attention", "Thin Vague")]
    [InlineData("none", "")]
    [InlineData("s* Vague", "Sound Vague")]
    public void Only_the_chosen_members_get_a_full_sheet(string patterns, string expected)
    {
        var options = new ReportOptions { Sheets = patterns.Split(' ', StringSplitOptions.RemoveEmptyEntries) };

        var html = Report.Render(Three, ReportFormat.Html, options);
        var markdown = Report.Render(Three, ReportFormat.Markdown, options);

        Assert.Equal(expected, Found(html, @"<section class=""sheet""(?s:.*?)</span>(\w+) <small>"));
        Assert.Equal(expected, Found(markdown, @"### (\w+): \w+\s+- Kind"));
        var omitsSome = expected != "Sound Thin Vague";
        Assert.All([html, markdown], report => Assert.Equal(omitsSome, report.Contains("--sheets")));
    }

    [Theory]
    [InlineData(ReportFormat.Html, @"<h3>Thin .*\s*.*Fail.*Cover, at mid: Bottom face: c = 30 mm &lt; 40 mm. \(1.33\)")]
    [InlineData(ReportFormat.Markdown, @"### Thin: FAIL\s+- \*\*fail\*\*: Cover 1.33\s+- \*\*pass\*\*: ")]
    public void A_member_with_no_sheet_keeps_its_verdicts_and_a_stray_pattern_is_named(
        ReportFormat format, string shown)
    {
        var report = Report.Render(Three, format, new() { Sheets = ["Thick"] });

        Assert.Matches(shown, report);
        Assert.Contains("Members that need attention and have no full sheet: 2.", report);
        Assert.Contains("No member matches --sheets Thick.", report);
    }

    [Fact]
    public void Three_thousand_failing_members_fit_in_25_MB_with_the_worst_in_full_and_no_dead_link()
    {
        var members = Enumerable.Range(1, 3000).Select(number =>
            Beam.With("id", $"\"B{number}\"").With("storey", $"\"{number / 100}F\"")
                .With("cover", number == 2999 ? "20" : "30"));

        var html = Report.Render(Engine.Check(Model("kci-2012", members)), ReportFormat.Html);

        Assert.InRange(Encoding.UTF8.GetByteCount(html), 0, 25_000_000);
        Assert.Equal(3000, Regex.Count(html, "<section class=\"(sheet|brief)\""));
        Assert.Contains("<section class=\"sheet\" id=\"m2999\"", html);
        Assert.Contains("Members that need attention and have no full sheet", html);
        Assert.Empty(Found(html, "href=\"#([^\"]*)\"").Split(' ').Except(Found(html, " id=\"([^\"]*)\"").Split(' ')));
    }

    private static string Found(string text, string pattern) =>
        string.Join(' ', Regex.Matches(text, pattern).Select(match => match.Groups[1].Value));
}
