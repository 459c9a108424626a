using static ComplianceEngine.Tests.Support.Samples;

namespace ComplianceEngine.Tests.Plugins;

/// <summary>What the rules' own examples do not show: their ranges, and the rules working together.</summary>
public class KciTests
{
    [SharedFact]
    public void A_real_frame_gives_its_known_results()
    {
        var review = Engine.Checker.Check(Repository.Shared("cases/frame4.json"));

        var results = review.Results.ToLookup(result => result.Rule.Name);
        Assert.All(["min-thickness", "deflection", "chloride"], rule => Assert.Equal(12, results[rule].Count()));
        Assert.All(["bar-spacing", "crack-width"], rule => Assert.Equal(36, results[rule].Count()));
        foreach (var (thickness, deflection) in results["min-thickness"].Zip(results["deflection"]))
        {
            // By hand: 12,000/21 and 12,000/18.5, each times 0.43 + 411.88/700.
            var isInterior = thickness.Member.Id.EndsWith("B2", StringComparison.Ordinal);
            Near.Equal(isInterior ? 581.9 : 660.6, thickness.Limit, 1e-4);
            Assert.Equal(
                isInterior ? (Status.Pass, Status.Superseded) : (Status.Fail, Status.Incomplete),
                (thickness.Status, deflection.Status));
            Assert.Equal(
                ["stations[end].moment", "stations[mid].moment", "stations[start].moment"], deflection.Missing);
        }

        // By hand: 375 × 280/(⅔ × 411.88) − 2.5 × 52.7.
        Assert.All(results["bar-spacing"], result => Near.Equal(250.6, result.Limit, 2e-4));
        Assert.All(results["bar-spacing"], result => Assert.Equal(Status.Pass, result.Status));
        Assert.All(results["crack-width"], result => Assert.Equal(Status.Superseded, result.Status));
        Assert.All(results["chloride"], result => Assert.Equal(Status.Incomplete, result.Status));
        Assert.All(results["chloride"], result => Assert.Equal(["concrete.chloride"], result.Missing));
        Assert.Equal(Outcome.Fail, review.Outcome);
    }

    [Fact]
    public void The_example_building_has_every_kind_of_member_and_both_verdicts()
    {
        var review = Engine.Checker.Check(Repository.File("examples/office-block.json"));

        Assert.InRange(review.Members.Count, 30, 100);
        Assert.Equal(Enum.GetValues<MemberKind>(), review.Members.Select(member => member.Kind).Distinct().Order());
        Assert.True(review.Count(Status.Pass) > review.Count(Status.Fail));
        Assert.Equal(Outcome.Fail, review.Outcome);
        Assert.Empty(review.Warnings);
    }

    [Fact]
    public void Bars_that_yield_under_service_load_pass_no_elastic_check()
    {
        // 400 kN·m on 1936 mm² with a lever arm near 485 mm is about 425 MPa.
        var member = Beam.With("stations.0.moment", """{ "dead": 100, "live": 300 }""").With("sustainedLive", "0");

        var review = Engine.Check(member);

        Assert.All([review.Of("bar-spacing"), review.Of("crack-width")], result =>
        {
            Assert.Equal(Status.Incomplete, result.Status);
            Assert.Contains("would yield", result.Message);
        });
    }

    [Fact]
    public void A_crack_width_under_sustained_load_does_not_excuse_a_bare_face_under_service_load()
    {
        var member = Beam.With("stations.0.top", "\"none\"").With("sustainedLive", "0")
            .With("stations.0.moment", """{ "dead": 20, "live": -80 }""");

        Assert.Equal(Status.Fail, Engine.Check(member).Of("bar-spacing").Status);
    }

    [Theory]
    [InlineData("cantilever", "end")]
    [InlineData("simple", "2000")]
    public void A_moment_beyond_the_assumed_diagram_leaves_a_deflection_undecided(string support, string at)
    {
        var small = Beam["stations"]![0]!.AsObject().With("moment", """{ "dead": 10, "live": 5 }""");
        var member = Beam.With("span.support", $"\"{support}\"").With("span.finishes", "\"fragile\"");
        member["stations"] = new JsonArray(
            small.With("at", support == "simple" ? "\"mid\"" : "\"start\""),
            small.With("at", $"\"{at}\"").With("moment.dead", "100"));

        Assert.Contains($"The moment at {at} does not suit", Engine.Check(member).Of("deflection").Message);
    }

    [Theory]
    [InlineData("""{ "dead": 50, "live": 50, "liveMin": -300 }""")]
    [InlineData("""{ "dead": -50, "live": 100 }""")]
    public void Every_state_in_service_needs_bars_where_it_brings_tension(string moment)
    {
        var member = Beam.With("stations.0.top", "\"none\"").With("sustainedLive", "1")
            .With("stations.0.moment", moment);

        Assert.Equal(Status.Fail, Engine.Check(member).Of("bar-spacing").Status);
    }

    [Theory]
    [InlineData("stations.0.imposedStrain", "0.002")]
    [InlineData("stations.0.skew", """{ "angle": 45, "bottom": "3-D22" }""")]
    public void Spacing_cannot_stand_in_for_a_crack_width_that_it_does_not_control(string field, string json)
    {
        var member = Beam.Without("stations.0.moment").With(field, json);

        Assert.Equal(Status.Incomplete, Engine.Check(member).Of("crack-width").Status);
    }

    [Fact]
    public void Fatigue_does_not_judge_bars_that_lie_across_the_tension()
    {
        var member = Beam.With("fatigue.impact", "0.3")
            .With("stations.0.skew", """{ "angle": 90, "bottom": "2-D10" }""");

        Assert.Equal(Status.Incomplete, Engine.Check(member).Of("fatigue-bars").Status);
    }

    [Fact]
    public void A_depth_that_is_ample_does_not_excuse_bars_that_yield()
    {
        var member = Beam.With("stations.0.moment", """{ "dead": 100, "live": 320 }""");

        Assert.Equal(Status.Incomplete, Engine.Check(member).Of("deflection").Status);
    }

    [Fact]
    public void A_wall_with_one_central_curtain_is_not_failed_for_its_bare_face()
    {
        var wall = Beam.With("kind", "\"wall\"").With("section", """{ "h": 150 }""").With("cover", "68")
            .With("stations", """
            [{ "at": "mid", "top": "none", "bottom": "D13@150",
               "moment": { "dead": 0, "live": 0 }, "axial": { "dead": 20, "live": 0 } }]
            """);

        Assert.Equal(Status.Incomplete, Engine.Check(wall).Of("crack-width").Status);
    }

    [Theory]
    [InlineData("""{ "classes": ["F3"] }""", 1)]
    [InlineData("""{ "classes": ["S1"], "sulfate": { "seawater": true } }""", 1)]
    [InlineData("""{ "classes": ["F3", "C2"] }""", 0)]
    public void Taking_a_salted_member_for_dry_is_a_warning(string exposure, int count)
    {
        var warnings = Engine.Check(Beam.With("exposure", exposure)).Warnings;

        Assert.Equal(count, warnings.Count(each => each.Message.StartsWith("C0 is assumed", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("bar-spacing")]
    [InlineData("crack-width")]
    [InlineData("deflection")]
    public void A_torque_is_never_ignored_in_silence(string rule) => Assert.Contains(
        "does not cover the torque",
        Engine.Check(Beam.With("stations.0.torque", """{ "dead": 20, "live": 5 }""")).Of(rule).Message);

    [Theory]
    [InlineData("""{ "fck": 50 }""", 32_325.1, 4.4548)]
    [InlineData("""{ "fck": 27, "Ec": 24000 }""", 24_000, 3.2736)]
    [InlineData("""{ "fck": 27, "density": 1800, "lambda": 0.85 }""", 18_472.2, 2.7825)]
    public void Concrete_follows_its_strength_density_or_given_modulus(string concrete, double modulus, double rupture)
    {
        // 8500·∛55 and 0.63·√50; as given; 0.077·1800^1.5·∛31 and 0.85·0.63·√27.
        var result = Engine.Check(Beam.With("concrete", concrete)).Of("deflection");

        Near.Equal(modulus, result.Step("E_c"), 1e-4);
        Near.Equal(rupture, result.Step("f_r"), 1e-4);
    }

    [Fact]
    public void Axial_tension_increases_a_deflection()
    {
        var plain = Engine.Check(Beam).Of("deflection").Step("δ_ser");
        var pulled = Engine.Check(Beam.With("stations.0.axial", """{ "dead": 300, "live": 0 }""")).Of("deflection");

        Assert.True(pulled.Step("δ_ser") > 1.1 * plain);
    }

    [Fact]
    public void Two_stations_at_midspan_leave_a_deflection_undecided()
    {
        var member = Beam.With("span.finishes", "\"fragile\"");
        member["stations"]!.AsArray().Add(Beam["stations"]![0]!.AsObject().With("at", "4000"));

        Assert.Contains("needs one station at mid", Engine.Check(member).Of("deflection").Message);
    }
}
