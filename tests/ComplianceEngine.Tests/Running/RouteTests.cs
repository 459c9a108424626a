using static ComplianceEngine.Tests.Support.Samples;

namespace ComplianceEngine.Tests.Running;

public class RouteTests
{
    /// <summary>Two bars 466 mm apart, far beyond any spacing limit here.</summary>
    private static JsonObject WideBars => Beam.With("section.b", "600").With("stations.0.bottom", "\"2-D35\"");

    [Fact]
    public void A_passing_calculation_supersedes_a_failed_simple_rule_which_keeps_its_figures()
    {
        var spacing = Engine.Check(WideBars.With("stations.0.moment", """{ "dead": 100, "live": 130 }"""))
            .Of("bar-spacing");

        Assert.Equal((Status.Superseded, "kci-2012/crack-width"), (spacing.Status, spacing.SupersededBy?.Id));
        Near.Equal(600 - 2 * 49.53 - 34.9, spacing.Value);
        Assert.True(spacing.Utilization > 1);
    }

    [Fact]
    public void A_failing_calculation_stands_although_the_simple_rule_passes()
    {
        var review = Engine.Check(Beam.With("exposure.crackLimit", "0.05"));

        Assert.Equal((Status.Pass, Status.Fail), (review.Of("bar-spacing").Status, review.Of("crack-width").Status));
    }

    [Theory]
    [InlineData("storey", "\"3F\"", "crack-width", Status.Superseded)]
    [InlineData("exposure.retains", "\"clean-water\"", "crack-width", Status.Incomplete)]
    [InlineData("exposure.crackLimit", "0.2", "crack-width", Status.Incomplete)]
    [InlineData("exposure.crackLimit", "0.2", "deflection", Status.Superseded)]
    [InlineData("span.finishes", "\"fragile\"", "deflection", Status.Incomplete)]
    [InlineData("span.length", "12000", "deflection", Status.Incomplete)]
    public void A_calculation_without_data_yields_only_to_a_passing_rule_and_if_not_required(
        string field, string json, string rule, Status expected) =>
        Assert.Equal(expected, Engine.Check(Beam.Without("stations.0.moment").With(field, json)).Of(rule).Status);

    [Fact]
    public void Finishes_that_are_left_out_may_be_fragile_so_the_calculation_does_not_yield()
    {
        var review = Engine.Check(Beam.With("span.length", "6000").Without("span.finishes"), "ec2-2004");

        Assert.Equal(
            (Status.Pass, Status.Incomplete), (review.Of("span-depth").Status, review.Of("deflection").Status));
    }

    [Fact]
    public void Routes_are_paired_station_by_station()
    {
        var member = WideBars.With("stations", """
            [ { "at": "start", "bottom": "2-D35", "stirrups": "D10@200" },
              { "at": "mid", "bottom": "2-D35", "stirrups": "D10@200", "moment": { "dead": 100, "live": 130 } } ]
            """);

        var review = Engine.Check(member);

        Assert.Equal(
            (Status.Fail, Status.Superseded),
            (review.Of("bar-spacing", "start").Status, review.Of("bar-spacing", "mid").Status));
    }

    [Fact]
    public void Choosing_one_rule_does_not_change_its_verdict()
    {
        var file = InputFile.FromText("m.json", Model(Beam.Without("stations.0.moment")));

        var review = Engine.Checker.Check([file], new() { Rules = ["*/crack-width"] });

        Assert.Equal(Status.Superseded, Assert.Single(review.Results).Status);
    }
}
