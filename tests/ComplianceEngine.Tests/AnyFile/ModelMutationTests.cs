using Microsoft.Extensions.DependencyInjection;

namespace ComplianceEngine.Tests.AnyFile;

/// <summary>Damaged models, bars and formulas give results or an error that names its file, and nothing else.</summary>
[Trait("Category", "Mutation")]
public sealed class ModelMutationTests
{
    private static readonly string[] Pieces =
    [
        "", "0", "-1", "1", "2", "0.001", "30", "900", "1e308", "1e999", "1e-320", "99999999999", "null", "true", "[]",
        "{}", "\"\"", "\"", "\\", "\\ud800", ",", "/*", "none", "가", "１", "-", "+", "/", "@", "#", "(", ")", "^", "'",
    ];

    private static readonly CheckOptions EveryPack =
        new() { Codes = [.. Engine.Catalog.Packs.Select(pack => pack.Id)] };

    [Theory]
    [InlineData("examples/restrained-wall.json")]
    [InlineData("examples/test-beams.json")]
    [InlineData("tests/Format1/model.json")]
    [InlineData("tests/Format1/project.json")]
    public void A_damaged_model_or_project_file(string path)
    {
        var text = File.ReadAllText(Repository.File(path)).Replace("house", "kci-2012");
        var other = path.StartsWith("tests", StringComparison.Ordinal)
            ? File.ReadAllText(Repository.File($"tests/Format1/{(path.Contains("model") ? "project" : "model")}.json"))
            : "{}";
        var whole = InputFile.FromText("whole.json", other.Replace("house", "kci-2012"));

        AssertSurvives(
            text, 200, damaged => Engine.Checker.Check([InputFile.FromText("a.json", damaged), whole], EveryPack));
    }

    [Theory]
    [InlineData("bottom", "4-D25/2-D22")]
    [InlineData("bottom", "2-HD25+2-Ø20")]
    [InlineData("bottom", "D10+D13@150")]
    [InlineData("top", "3/2-#6")]
    [InlineData("stirrups", "2-D10@200")]
    public void Damaged_bar_notation(string field, string bars) => AssertSurvives(bars, 100, damaged =>
    {
        var beam = Samples.Beam.With($"stations.0.{field}", JsonValue.Create(damaged).ToJsonString());
        return Engine.Checker.Check([InputFile.FromText("a.json", Samples.Model(beam))], EveryPack);
    });

    /// <summary>
    /// A formula may be sound and still divide by zero, which is rightly an error result. The beam is too shallow for
    /// the rule, so the arithmetic of the requirement is compiled and not worked out.
    /// </summary>
    [Theory]
    [InlineData("require", "station.stirrups.spacing <= min(station.bottom.d / 4, -2^2 + sqrt(fck) * 1.5e1)")]
    [InlineData("when", "h > 745 and (span.support != 'cantilever' or not steel.plain)")]
    public void A_damaged_formula(string field, string formula)
    {
        using var services = new ServiceCollection()
            .AddComplianceEngine(options => options.RuleDirectories.Add(Repository.File("examples/office-standard")))
            .BuildServiceProvider();
        var model = Samples.Parse(Samples.Model("office", Samples.Beam));

        AssertSurvives(formula, 300, damaged => services.GetRequiredService<Checker>().Check(
            [
                InputFile.FromText("a.json", model
                    .With($"settings.office/stirrup-spacing.{field}", JsonValue.Create(damaged).ToJsonString())
                    .ToJsonString()),
            ],
            new()));
    }

    private static void AssertSurvives(string text, int quickRounds, Func<string, Review> check)
    {
        Assert.NotEmpty(check(text).Results);
        var (random, rounds) = (new Random(8), Damage.Rounds(quickRounds));

        var read = Enumerable.Range(0, rounds).Select(_ => Damage.To(text, Pieces, random))
            .Count(damaged => Damage.AssertSurvives(() => check(damaged), damaged, "a.json", "whole.json"));

        Assert.InRange(read, 1, rounds - 1);
    }
}
