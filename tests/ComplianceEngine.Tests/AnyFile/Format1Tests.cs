using ComplianceEngine.Import;
using ComplianceEngine.Reports;
using Microsoft.Extensions.DependencyInjection;

namespace ComplianceEngine.Tests.AnyFile;

/// <summary>
/// The files in tests/Format1 stand for those that users already have, and every later release must open them whole.
/// NEVER EDIT OR REGENERATE THEM. If a test here fails, mend the reader. A new format gets a new folder.
/// </summary>
public sealed class Format1Tests : IDisposable
{
    private static readonly string[] Inputs = ["model.json", "project.json", "schedule.csv"];

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void The_model_project_file_and_pack_give_the_figures_worked_by_hand()
    {
        var review = Check();
        void Expect(string member, string rule, Status status, double value, double limit)
        {
            var result = Assert.Single(review.Results, one => one.Member.Id == member && one.Rule.Name == rule);
            Assert.Equal(status, result.Status);
            Near.Equal(value, result.Value, 1e-9);
            Near.Equal(limit, result.Limit, 1e-9);
        }

        // The setting's span/12.5 for simple beams, and the inherited span/28 for a continuous slab.
        Expect("2B1", "min-thickness", Status.Pass, 500, 6000 / 12.5);
        Expect("2S1", "min-thickness", Status.Pass, 150, 3600 / 28.0);

        // The formula's d/2, with the default cover, D10 = 9.53, D19 = 19.1 and D22 = 22.2.
        Expect("2G1", "stirrups", Status.Pass, 200, (600 - 40 - 9.53 - (22.2 / 2)) / 2);
        Expect("2B1", "stirrups", Status.Fail, 250, (500 - 40 - 9.53 - (22.2 / 2)) / 2);
        Expect("2B2", "stirrups", Status.Pass, 150, (450 - 40 - 9.53 - (19.1 / 2)) / 2);

        // The pack's 160 mm; 160/150 = 1.07 is within the waiver's 1.1.
        Expect("2S1", "slab-thickness-floor", Status.Waived, 150, 160);

        var girder = Assert.Single(review.Members, member => member.Id == "2G1");
        Assert.Equal((27, 25, 8000), (girder.Concrete?.Fck, girder.Concrete?.MaxAggregate, girder.Span?.Length));
        Assert.Equal(["2B1", "2B2", "2G1", "2S1"], review.Members.Select(member => member.Id).Order());
        Assert.All(review.Members, member => Assert.Empty(member.Unread));
        Assert.Equal(0, review.Count(Status.Error));
        Assert.DoesNotContain(review.Rules, rule => rule.Name == "fatigue-tendons");
        Assert.Contains("judged by the given date", Assert.Single(review.Warnings).Message);
    }

    [Fact]
    public void The_template_prints_what_it_did() => Assert.Equal(
        """
        한빛 Block by Designer, 2026-01-15: fail
        2B1 beam
        2B2 beam
        2G1 beam
        2S1 one-way-slab
          H.1 waived: A topping is added
        house/min-thickness beams.simple: 16 to 12.5

        """,
        Report.Render(Check(), ReportFormat.Text, new() { Template = Fixture("summary.txt.sbn") }));

    [Fact]
    public void The_results_file_can_be_compared_with_a_new_run()
    {
        // Without the project file's waiver, the thin slab is a new failure; the stirrups of 2B1 fail as before.
        var project = JsonNode.Parse(File.ReadAllText(Fixture("project.json")))!.AsObject().Without("waivers");
        Engine.Run(
            "check", Fixture("model.json"), _scratch.Write("project.json", project.ToString()), Fixture("schedule.csv"),
            "--rules", Fixture("pack"), "--output", _scratch["new.json"],
            "--rule", "min-thickness", "--rule", "stirrups", "--rule", "slab-thickness-floor");

        var (exit, output, _) = Engine.Run("diff", Fixture("results.json"), _scratch["new.json"], "--format", "json");

        Assert.Equal(1, exit);
        Assert.Equal(
            ["2B1 fail still-failing", "2S1 waived new"],
            JsonNode.Parse(output)!["changes"]!.AsArray()
                .Select(change => $"{change!["member"]} {change["old"]!["status"]} {change["kind"]}").Order());
    }

    private static string Fixture(string name) => Repository.File($"tests/Format1/{name}");

    private static Review Check()
    {
        using var services = new ServiceCollection()
            .AddComplianceEngine(options => options.RuleDirectories.Add(Fixture("pack"))).AddImporters()
            .BuildServiceProvider();
        return services.GetRequiredService<Checker>()
            .Check(Inputs.Select(name => InputFile.FromPath(Fixture(name))), new() { Date = new(2026, 1, 15) });
    }
}
