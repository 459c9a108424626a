using ComplianceEngine.Reports;

namespace ComplianceEngine.Tests.Rules;

public class PackTests
{
    public static TheoryData<string> RuleIds => [.. Engine.Catalog.AllRules.Select(rule => rule.Id)];

    public static TheoryData<string> PackIds => [.. Engine.Catalog.Packs.Select(pack => pack.Id)];

    [Theory]
    [MemberData(nameof(RuleIds))]
    public void Every_rule_has_examples_and_agrees_with_them(string id)
    {
        var outcomes = Engine.Catalog.Verify(Assert.Single(Engine.Catalog.FindRules(id)));

        Assert.NotEmpty(outcomes);
        Assert.Empty(outcomes.SelectMany(outcome => outcome.Faults.Select(fault => $"{outcome.Name}: {fault}")));
    }

    [Theory]
    [MemberData(nameof(PackIds))]
    public void The_manuals_page_for_a_pack_is_current(string id) => Repository.AssertCurrent(
        $"docs/rules/{id}.md", RulePages.Show(Engine.Catalog.FindRules(id), ReportFormat.Markdown, Language.En));

    [Fact]
    public void The_verification_page_is_current() =>
        Repository.AssertCurrent("docs/verification.md", Engine.Run("rules", "verify", "--format", "markdown").Out);

    [Fact]
    public void The_sample_office_standard_agrees_with_its_examples() => Assert.Contains(
        "3 of 3 rules agree",
        Engine.Run("rules", "verify", "office", "--rules", Repository.File("examples/office-standard")).Out);

    [Fact]
    public void No_shipped_rule_id_disappears_and_each_new_one_is_recorded()
    {
        const string Ledger = "tests/ComplianceEngine.Tests/Rules/shipped-rule-ids.txt";
        var ids = Engine.Catalog.AllRules.Select(rule => rule.Id).Order(StringComparer.Ordinal).ToList();

        Assert.Empty(File.ReadAllLines(Repository.File(Ledger)).Except(ids));
        Repository.AssertCurrent(Ledger, string.Concat(ids.Select(id => $"{id}\n")));
    }

    [Fact]
    public void Every_rule_has_a_Korean_title() =>
        Assert.All(Engine.Catalog.AllRules, rule => Assert.NotNull(rule.Title.Ko));

    [Fact]
    public void One_model_checks_under_every_pack_in_one_run()
    {
        var codes = Engine.Catalog.Packs.Select(pack => pack.Id).ToList();

        var review = Engine.Checker.Check(
            [InputFile.FromPath(Repository.File("examples/office-block.json"))], new() { Codes = codes });

        Assert.Equal(0, review.Count(Status.Error));
        Assert.Equal(
            codes,
            review.Results.Where(result => result.Value is not null).Select(result => result.Rule.Pack.Id).Distinct()
                .Order());
    }

    [Fact]
    public void The_host_refers_to_no_plugin()
    {
        Type[] host = [typeof(Check), typeof(Checker), typeof(Report), typeof(ComplianceEngine.Cli.App)];

        Assert.DoesNotContain(
            host.SelectMany(type => type.Assembly.GetReferencedAssemblies()),
            reference => reference.Name!.StartsWith("ComplianceEngine.Plugins", StringComparison.Ordinal));
    }
}
