using static ComplianceEngine.Tests.Support.Samples;

namespace ComplianceEngine.Tests.Plugins;

/// <summary>A deflection holds only for the moment diagram that its formula assumes.</summary>
public class MomentDiagramTests
{
    /// <summary>
    /// By statics: half way along, a cantilever has ¼ of its support's moment under uniform load and ½ under a tip
    /// load. At a quarter, a simple span has ¾ of its midspan moment under uniform load and ½ under a central load.
    /// </summary>
    [Theory]
    [InlineData("cantilever", null, -8, -2, Status.Pass)]
    [InlineData("cantilever", null, -8, -4, Status.Incomplete)]
    [InlineData("cantilever", null, -8, 20, Status.Incomplete)]
    [InlineData("cantilever", "8000", -8, -4, Status.Pass)]
    [InlineData("cantilever", "8000", -8, -8, Status.Incomplete)]
    [InlineData("simple", null, 8, 6, Status.Pass)]
    [InlineData("simple", null, 8, 8, Status.Incomplete)]
    [InlineData("simple", null, -8, -8, Status.Incomplete)]
    [InlineData("simple", "4000", 8, 4, Status.Pass)]
    [InlineData("simple", "4000", 8, 6, Status.Incomplete)]
    [InlineData("simple", "2000", 8, 8, Status.Pass)]
    public void Another_station_must_suit_the_load(string support, string? loadsAt, int key, int other, Status expected)
    {
        var member = support == "simple"
            ? Span(support, Station("mid", key), Station("2000", other))
            : Span(support, Station("start", key), Station("mid", other));

        var result = Engine.Check(member.With("span.pointLoadsAt", loadsAt)).Of("deflection");

        Assert.Equal(expected, result.Status);
        Assert.Equal(expected == Status.Incomplete, result.Message.Contains("does not suit", StringComparison.Ordinal));
    }

    [Fact]
    public void Dead_load_does_not_hide_a_live_load_at_the_tip()
    {
        // Uniform dead load leaves ¼ at the middle, and the live load ½: together 0.275.
        var member = Span(
            "cantilever",
            Station("start", -90).With("moment.live", "-10"),
            Station("mid", -5).With("moment.dead", "-22.5")).With("span.finishes", "\"none\"");

        Assert.Contains("does not suit", Engine.Check(member).Of("deflection").Message);
    }

    [Fact]
    public void A_station_that_gives_part_of_its_moment_is_not_ignored()
    {
        var member = Span("simple", Station("mid", 8), Station("2000", 80).Without("moment.live"));

        Assert.Equal(["stations[2000].moment.live"], Engine.Check(member).Of("deflection").Missing);
    }

    [Fact]
    public void A_failure_stands_under_a_fuller_diagram()
    {
        // Even uncracked, 140e6 × 8000²/(4 × 26,702 × 7.2e9) is 11.7 mm from live load, and creep adds more than that.
        var member = Span("cantilever", Station("start", -140), Station("mid", -140));

        Assert.Equal(Status.Fail, Engine.Check(member).Of("deflection").Status);
    }

    [Theory]
    [InlineData("kci-2012")]
    [InlineData("ec2-2004")]
    public void A_pinned_end_does_not_stand_for_the_continuous_one(string code)
    {
        var member = Span("one-end-continuous", Station("mid", 8), Station("end", 0));

        Assert.Contains("stations[start]", Engine.Check(member, code).Of("deflection").Missing);
    }

    private static JsonObject Span(string support, params JsonNode[] stations)
    {
        var member = Beam.With("span.support", $"\"{support}\"").With("span.finishes", "\"fragile\"");
        member["stations"] = new JsonArray(stations);
        return member;
    }

    private static JsonObject Station(string at, int moment) => Parse($$"""
        { "at": "{{at}}", "top": "5-D22", "bottom": "5-D22", "stirrups": "D10@200",
          "moment": { "dead": {{moment}}, "live": {{moment}} } }
        """);
}
