using static ComplianceEngine.Tests.Support.Samples;

namespace ComplianceEngine.Tests.Sdk;

/// <summary>The sample beam is 400 × 600 with a stated cover of 40, which KCI just allows.</summary>
public class MeasuredGeometryTests
{
    [Fact]
    public void The_mechanics_take_a_layers_measured_depth_spacing_and_gap()
    {
        var review = Engine.Check(Bottom("""{ "depth": 100, "spacing": 130, "clearGap": 12 }"""));
        var spacing = review.Of("bar-spacing");

        // d = 600 − 100, and c_c = 100 − 22.2 / 2.
        Assert.Equal((130, 500, 88.9), (spacing.Value, spacing.Step("d"), spacing.Step("c_c")));
        Assert.Equal((Status.Fail, 12), (review.Of("clear-spacing").Status, review.Of("clear-spacing").Value));
    }

    [Fact]
    public void A_layer_outside_the_concrete_fails_cover_and_earns_no_wider_spacing()
    {
        var review = Engine.Check(Bottom("""{ "depth": 1.1 }"""));

        Assert.Equal((Status.Fail, -10), (review.Of("cover").Status, review.Of("cover").Value));
        Assert.Equal(Status.Incomplete, review.Of("bar-spacing").Status);
    }

    [Theory]
    [InlineData("top", 39, Status.Fail)]
    [InlineData("side", -5, Status.Fail)]
    [InlineData("end", -200, Status.Fail)]
    [InlineData("bottom", 45, Status.Pass)]
    public void A_measured_cover_replaces_the_stated_one(string face, int cover, Status expected)
    {
        var beam = Beam.With("stations.0.measuredCover", $$"""[ { "diameter": 10, "{{face}}": {{cover}} } ]""");

        Assert.Equal(expected, Engine.Check(beam).Of("cover").Status);
    }

    /// <summary>By hand: 25 + 12 to bars inside measured stirrups; 45 − 12 to stirrups around measured bars.</summary>
    [Theory]
    [InlineData("ec2-2004", 12, 25, 37, 42)]
    [InlineData("kci-2012", 32, 45, 33, 40)]
    public void Bars_that_another_file_adds_are_judged_beside_the_measured_ones(
        string code, int size, int cover, double value, double limit)
    {
        var beam = Beam.With("exposure.classes", """["C0", "XC1"]""").With("concrete.maxAggregate", "20")
            .With("stations", $$"""
                [ { "at": "mid", "bottom": "2-Ø32", "top": "none", "stirrups": "Ø12@200",
                    "measuredCover": [ { "diameter": {{size}}, "top": 60, "bottom": {{cover}}, "side": 60 } ] } ]
                """);

        var result = Engine.Check(beam, code).Of("cover");

        Assert.Equal((Status.Fail, value, limit), (result.Status, result.Value, result.Limit));
    }

    [Fact]
    public void A_stated_cover_that_disagrees_is_noted()
    {
        var beam = Beam.With("stations.0.measuredCover", """[ { "diameter": 10, "top": 55 } ]""");

        Assert.Contains("stated as 40 mm but measures 55 mm", Engine.Check(beam).Of("cover").Message);
    }

    [Theory]
    [InlineData("cover")]
    [InlineData("clear-spacing")]
    [InlineData("bar-spacing")]
    [InlineData("crack-width")]
    public void Unmeasured_steel_keeps_a_rule_on_bars_from_passing(string rule) => Assert.Equal(
        Status.Incomplete, Engine.Check(Beam.With("stations.0.unmeasured", "\"a bar is missing\"")).Of(rule).Status);

    [Fact]
    public void One_measurement_cannot_serve_two_layers()
    {
        var beam = Beam.With("stations.0.bottom", """{ "bars": "5/2-D22", "measured": { "depth": 60 } }""");

        Assert.Contains("a measurement is of one layer", Assert.Single(Engine.Problems(Model(beam))).Message);
    }

    private static JsonObject Bottom(string measured) =>
        Beam.With("stations.0.bottom", $$"""{ "bars": "5-D22", "measured": {{measured}} }""");
}
