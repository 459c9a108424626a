using static ComplianceEngine.Tests.Support.Samples;

namespace ComplianceEngine.Tests.Reports;

/// <summary>What a comparison of two editions must not leave out. The sample beam is 400 × 600.</summary>
public sealed class ComparisonTests : IDisposable
{
    private const string Passes = "h >= 500";
    private const string Fails = "h >= 700";
    private const string Breaks = "h / (b - 400) >= 1";
    private const string LacksInput = "h >= properties.absent";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void A_failure_whose_check_breaks_is_not_called_cured()
    {
        WriteRule("old", "depth", Fails);
        WriteRule("new", "depth", Breaks);

        var run = Compare(Model(Beam), "--format", "json");

        Assert.Equal((2, "now-incomplete"), (run.Exit, (string?)Parse(run.Out)["changes"]![0]!["kind"]));
    }

    [Theory]
    [InlineData("text")]
    [InlineData("html")]
    [InlineData("json")]
    public void Broken_checks_and_unread_members_are_listed(string format)
    {
        WriteRule("old", "depth", Breaks);
        WriteRule("new", "depth", Breaks);
        WriteRule("new", "added", Breaks);
        var unread = Parse("""{ "id": "U1", "kind": "beam", "unread": ["smudged"] }""");

        var report = Compare(Model("old", Beam, unread), "--format", format).Out;

        Assert.Equal(3, report.Split("is not a finite number").Length - 1);
        Assert.Contains("Could not be read: smudged", report);
    }

    [Fact]
    public void Results_that_neither_edition_judged_are_counted()
    {
        WriteRule("old", "depth", LacksInput);
        WriteRule("new", "depth", LacksInput);

        Assert.Contains("neither edition could judge them: 1.", Compare(Model(Beam)).Out);
    }

    [Fact]
    public void A_waived_failure_of_a_new_rule_is_counted()
    {
        WriteRule("old", "depth", Passes);
        WriteRule("new", "added", Fails);
        var model = Parse(Model(Beam)).With("waivers", """[{ "rule": "added", "members": "*", "reason": "Agreed" }]""");

        Assert.Contains("0 pass, 0 fail, 0 incomplete, 1 waived", Compare(model.ToJsonString()).Out);
    }

    [Fact]
    public void A_bare_failure_never_shows_a_utilization_of_one()
    {
        // By hand: 600.06 / 600 = 1.0001 and 607.2 / 600 = 1.012.
        WriteRule("old", "depth", "h >= 600.06");
        WriteRule("new", "depth", "h >= 607.2");

        Assert.Contains("fail 1.0001 -> fail 1.012", Compare(Model(Beam)).Out);
    }

    [Theory]
    [InlineData("changes.txt")]
    [InlineData("changes.html")]
    [InlineData("changes.json")]
    public void Warnings_reach_standard_error_and_the_file_in_the_chosen_language(string name)
    {
        const string Unused = "depth의 예외 승인은 해당하는 N.G가 없어 적용되지 않음";
        WriteRule("old", "depth", Passes);
        WriteRule("new", "depth", Passes);
        var model = Parse(Model(Beam)).With("waivers", """[{ "rule": "depth", "members": "*", "reason": "Agreed" }]""");

        var run = Compare(model.ToJsonString(), "--lang", "ko", "--output", _scratch[name]);

        Assert.StartsWith("경고: ", run.Error);
        Assert.Contains(Unused, run.Error);
        Assert.Contains(Unused, File.ReadAllText(_scratch[name]));
        Assert.DoesNotContain(Unused, run.Out);
    }

    private void WriteRule(string pack, string name, string require)
    {
        var rule = TestPack.Rule.With("name", $"\"{name}\"").With("check", "\"formula\"")
            .With("parameters", $$"""{ "require": "{{require}}" }""");
        _scratch.Write($"packs/{pack}/pack.json", TestPack.Manifest.With("id", $"\"{pack}\"").ToString());
        _scratch.Write($"packs/{pack}/{name}.json", rule.ToString());
    }

    private (int Exit, string Out, string Error) Compare(string model, params string[] options) => Engine.Run(
    [
        "compare", _scratch.Write("model.json", model), "--rules", _scratch["packs"], "--from", "old", "--to", "new",
        .. options,
    ]);
}
