using static ComplianceEngine.Tests.Support.Samples;

namespace ComplianceEngine.Tests.Sdk;

/// <summary>Live load may be absent or at its other extreme, and no rule may pass by ignoring that.</summary>
public class LoadStateTests
{
    private const string Codes = "kci-2007 kci-2012 kds-14-20 ec2-1991 ec2-2004";

    [Fact]
    public void A_live_load_that_helps_does_not_narrow_a_crack()
    {
        var beam = Beam.With("cover", "50").With("stations", """
            [ { "at": "mid", "bottom": "4-D22", "stirrups": "none", "moment": { "dead": 160, "live": -100 } } ]
            """);

        var result = Engine.Check(beam).Of("crack-width");

        // The independent calculation of this section under 160 kN·m, from the rule's first example.
        Near.Equal(0.2404, result.Value);
        Assert.Contains("Dead load alone governs", result.Message);
        Assert.Contains(result.GetSteps(), step => step.Heading == "No live load");
    }

    [Fact]
    public void A_fatigue_range_says_if_it_leaves_out_the_unloaded_state()
    {
        var beam = Beam.With("fatigue.impact", "0").With("stations.0.moment.liveMin", "30");

        Assert.Contains("never to be absent", Engine.Check(beam).Of("fatigue-bars").Message);
    }

    [Fact]
    public void A_live_load_that_helps_does_not_lessen_creep()
    {
        // Uncracked, as M_cr is 78.6 kN·m: 5 × 60e6 × 8000²/(48 × 25,000 × 7.2e9) is 2.2222 mm, and λ_Δ is 2.
        var beam = Beam.With("concrete.Ec", "25000").With("span.finishes", "\"tolerant\"").With("sustainedLive", "1")
            .With("stations.0.top", "\"none\"").With("stations.0.moment", """{ "dead": 60, "live": -40 }""");

        Near.Equal(4.4444, Engine.Check(beam).Of("deflection").Value);
    }

    [Fact]
    public void A_total_in_one_force_does_not_hide_a_state_of_the_other()
    {
        var beam = Beam.With("stations.0.moment", """{ "dead": 50, "live": 20, "liveMin": -300 }""")
            .With("stations.0.axial", """{ "service": -1, "sustained": -1 }""");

        var result = Engine.Check(beam, "kds-14-20").Of("bar-spacing");

        Assert.Equal(Status.Incomplete, result.Status);
        Assert.Equal(["stations[mid].axial.dead"], result.Missing);
    }

    [Fact]
    public void What_fails_under_dead_load_alone_does_not_pass_with_a_live_load_that_opposes_it() =>
        AssertNoNewPass(
            before: force => force["live"] = 0,
            after: force => force["live"] = -0.6 * (double)force["dead"]!);

    [Fact]
    public void What_fails_under_dead_load_alone_does_not_pass_where_both_extremes_oppose_it() =>
        AssertNoNewPass(
            before: force => force["live"] = 0,
            after: force =>
                (force["live"], force["liveMin"]) = (-0.5 * (double)force["dead"]!, -0.8 * (double)force["dead"]!));

    [Fact]
    public void What_fails_under_a_live_load_does_not_pass_with_that_load_as_the_other_extreme() =>
        AssertNoNewPass(
            before: _ => { },
            after: force => (force["liveMin"], force["live"]) = ((double)force["live"]!, 0));

    private static void AssertNoNewPass(Action<JsonNode> before, Action<JsonNode> after)
    {
        var failures = Judge(before).Where(result => result.Status == Status.Fail).Select(Key).ToHashSet();

        var passes = Judge(after).Where(result => result.Status == Status.Pass).Select(Key);

        Assert.InRange(failures.Count, 500, int.MaxValue);
        Assert.Empty(passes.Where(failures.Contains).DistinctBy(key => key.Rule));
    }

    private static IReadOnlyList<Result> Judge(Action<JsonNode> change)
    {
        var members = new RandomMembers(8).Take(400).ToList();
        var stations = members.SelectMany(member => member["stations"]?.AsArray() ?? []);
        foreach (var force in stations.SelectMany(station => (JsonNode?[])[station?["moment"], station?["axial"]]))
        {
            if (force?["dead"] is not null)
            {
                force.AsObject().Remove("liveMin");
                change(force);
            }
        }

        return Engine.Check(Model(Codes, members)).Results;
    }

    private static (string Member, string Rule, string? Location) Key(Result result) =>
        (result.Member.Id, result.Rule.Id, result.Location);
}
