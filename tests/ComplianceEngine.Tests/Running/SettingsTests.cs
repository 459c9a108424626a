using static ComplianceEngine.Tests.Support.Samples;

namespace ComplianceEngine.Tests.Running;

public class SettingsTests
{
    [Fact]
    public void An_override_is_used_and_listed_and_leaves_other_runs_alone()
    {
        var review = Engine.Check(Model(Beam), """{ "settings": { "kci-2012/crack-width": { "k_st": 1.0 } } }""");

        Near.Equal(1.7, Engine.Check(Beam).Of("crack-width").Value / review.Of("crack-width").Value, 1e-12);
        Assert.Equal(new("kci-2012/crack-width", "k_st", "1.7", "1.0"), Assert.Single(review.Overrides));
    }

    [Fact]
    public void A_packs_setting_reaches_each_rule_that_takes_it_and_a_rules_own_beats_it()
    {
        var review = Engine.Check(Model(Beam.With("section.h", "1000").With("stations.0.side", "\"D13@200\"")), """
            { "settings": { "kci-2012/skin-bars": { "spacing": { "k_cr": { "dry": 250 } } },
                            "kci-2012": { "spacing": { "k_cr": { "dry": 210 } } } } }
            """);

        Assert.Equal((210, 250), (review.Of("bar-spacing").Step("k_cr"), review.Of("skin-bars").Step("k_cr")));
        Assert.Equal(["210", "250"], review.Overrides.Select(change => change.Value));
    }

    [Theory]
    [InlineData("kci-2012/crack-width", """{ "kst": 1 }""", "did you mean \"k_st\"?")]
    [InlineData("kci-2012/crack-width", """{ "k_st": 0 }""", "expected at least 1")]
    [InlineData("kci-2012/crack-width", """{ "k_st": 1e400 }""", "too large")]
    [InlineData("kci-2012/crack-width", """{ "k_st": null }""", "k_st")]
    [InlineData(
        "kci-2012/crack-width",
        """{ "allowed": { "bars": { "wet": { "least": 1, "perCover": 0 } } } }""",
        "unknown key")]
    [InlineData("kci-2012/crack-width", "1.0", "expected an object")]
    [InlineData("kci-2012/chloride", """{ "limits": { "C3": 0.1 } }""", "unknown key")]
    [InlineData("kci-2012/fatigue-bars", """{ "ranges": { "SD400": 160 } }""", "unknown key")]
    [InlineData("kci-2012/crackwidth", "{}", "did you mean \"kci-2012/crack-width\"?")]
    [InlineData("kci-2012", """{ "spaceing": {} }""", "did you mean \"spacing\"?")]
    public void A_setting_is_held_to_the_checks_schema(string target, string values, string cure)
    {
        var problem = Assert.Single(Engine.Problems(Model(Beam), $$"""{ "settings": { "{{target}}": {{values}} } }"""));

        Assert.Equal("more1.json", problem.File);
        Assert.Contains(cure, problem.ToString());
    }
}
