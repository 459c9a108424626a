using static ComplianceEngine.Tests.Support.Samples;

namespace ComplianceEngine.Tests.Plugins;

/// <summary>What the rules' own examples do not show: reasons, notes, settings and the test beams.</summary>
public class ResearchTests
{
    private static JsonObject FullBeam => Beam
        .With("longTerm", """{ "humidity": 70, "ageAtLoading": 28, "curingDays": 7 }""")
        .With("torsion", """{ "bars": "8-D16" }""")
        .With("stations.0.torque", """{ "service": 30 }""");

    [Fact]
    public void The_six_test_beams_get_a_figure_from_every_deflection_method()
    {
        var review = Engine.Checker.Check(Repository.File("examples/test-beams.json"));

        var results = review.Results.Where(result => result.Status != Status.NotApplicable).ToList();
        Assert.Equal(36, results.Count);
        Assert.All(results, result => Assert.Equal(Status.Info, result.Status));
        Assert.Empty(review.Warnings);

        // Park et al., Appendix 1.
        foreach (var result in results.Where(result => result.Rule.Name == "deflection-branson"))
        {
            var isHighStrength = result.Member.Id.StartsWith("SH", StringComparison.Ordinal);
            Near.Equal(isHighStrength ? 369.33e6 : 423.40e6, result.Step("I_cr"), 0.01);
        }
    }

    [Fact]
    public void Beside_a_code_the_models_give_no_verdict_and_Branson_agrees_with_the_code()
    {
        var review = Engine.Check(FullBeam, "kci-2012 research");

        Assert.DoesNotContain(
            review.Results, result => result is { Rule.Pack.Id: "research", Status: Status.Pass or Status.Fail });
        Near.Equal(review.Of("deflection").Step("δ_ser"), review.Of("deflection-branson").Value, 1e-9);
    }

    [Fact]
    public void The_pack_has_the_same_concrete_as_KCI_2012()
    {
        static JsonNode? Concrete(string pack) =>
            Parse(File.ReadAllText(Repository.File($"rules/{pack}/pack.json")))["parameters"]!["concrete"];

        Assert.True(JsonNode.DeepEquals(Concrete("kci-2012"), Concrete("research")));
    }

    [Fact]
    public void A_limit_in_settings_gives_a_verdict_to_that_rule_alone()
    {
        var review = Engine.Check(
            Model("research", FullBeam), """{ "settings": { "research/deflection-fikry": { "limit": 5 } } }""");

        Assert.Equal((Status.Fail, 5), (review.Of("deflection-fikry").Status, review.Of("deflection-fikry").Limit));
        Assert.Equal(Status.Info, review.Of("deflection-branson").Status);
    }

    [Theory]
    [InlineData("torsion-crack-width", "stations.0.stirrups", "\"none\"", "closed stirrups")]
    [InlineData("torsion-crack-width", "stations.0.stirrups", "\"1-D10@200\"", "closed stirrups")]
    [InlineData("torsion-crack-width", "torsion.bars", "\"3-D25\"", "four corners")]
    [InlineData("torsion-crack-width", "torsion.bars", "\"none\"", "one ring")]
    [InlineData("torsion-crack-width", "torsion.bars", "\"4-D16/4-D16\"", "one ring")]
    [InlineData("torsion-crack-width", "steel", "\"SR300\"", "deformed bars")]
    [InlineData("torsion-crack-width", "stations.0.axial", """{ "service": -300 }""", "axial force")]
    [InlineData("shrinkage-kim", "torsion.prestress", "3", "prestressed")]
    [InlineData("shrinkage-kim", "tendons", "[{}]", "prestressed")]
    [InlineData("shrinkage-kim", "longTerm.humidity", "100", "humidity from 40 to 99")]
    [InlineData("shrinkage-kim", "concrete.density", "1800", "lightweight")]
    [InlineData("shrinkage-branson", "concrete.cement", "\"slag\"", "give longTerm.shrinkage")]
    [InlineData("shrinkage-branson", "concrete.fck", "120", "mean strength")]
    [InlineData("deflection-al-zaid", "tendons", "[{}]", "prestressed")]
    [InlineData("deflection-al-zaid", "stations.0.bottom", "\"none\"", "no bars")]
    public void Input_beyond_a_models_range_is_incomplete_with_the_reason(
        string rule, string path, string json, string reason)
    {
        var result = Engine.Check(FullBeam.With(path, json), "research").Of(rule);

        Assert.Equal(Status.Incomplete, result.Status);
        Assert.Contains(reason, result.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("torsion-crack-width", "stations.0.torque", """{ "dead": 30, "live": -25 }""", Status.Info)]
    [InlineData(
        "torsion-crack-width", "stations.0.torque", """{ "dead": 0, "live": 5, "liveMin": -30 }""", Status.Info)]
    [InlineData("torsion-crack-width", "stations.0.torque", """{ "dead": 30, "live": -30 }""", Status.NotApplicable)]
    [InlineData("deflection-branson", "stations.0.moment", """{ "dead": 180, "live": -150 }""", Status.Info)]
    [InlineData("shrinkage-kim", "concrete.cement", "\"type-3\"", Status.Info)]
    [InlineData("shrinkage-kim", "span.support", "\"both-ends-continuous\"", Status.NotApplicable)]
    [InlineData("shrinkage-miller", "stations.0.top", "\"2-D19\"", Status.NotApplicable)]
    public void What_a_figure_does_not_cover_cannot_pass_a_limit(string rule, string path, string json, Status free)
    {
        const string Generous = """{ "settings": { "research": { "limit": 100 } } }""";
        var plain = FullBeam.With("concrete.cement", "\"type-1\"").Without("stations.0.top")
            .With("stations.0.moment", """{ "service": 0 }""");
        Status Limited(JsonObject member) => Engine.Check(Model("research", member), Generous).Of(rule).Status;

        Assert.Equal(free, Engine.Check(plain.With(path, json), "research").Of(rule).Status);
        Assert.Equal(Status.Incomplete, Limited(plain.With(path, json)));
        Assert.Equal(Status.Pass, Limited(plain));
    }

    [Theory]
    [InlineData("""{ "at": "start", "moment": { "service": -20 } }""", "end of a simple span")]
    [InlineData("""{ "at": 3000, "moment": { "dead": 150, "live": 50 } }""", "greatest moment at midspan")]
    [InlineData("""{ "at": "end", "axial": { "service": 50 } }""", "axial force")]
    public void A_force_at_another_station_can_put_deflection_out_of_range(string station, string reason)
    {
        var member = Beam;
        member["stations"]!.AsArray().Add(Parse(station));

        var result = Engine.Check(member, "research").Of("deflection-variational");

        Assert.Equal(Status.Incomplete, result.Status);
        Assert.Contains(reason, result.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("torsion-crack-width", "the moment here is left out")]
    [InlineData("torsion-crack-width", "underestimated")]
    [InlineData("shrinkage-section", "axial force or torque")]
    [InlineData("shrinkage-section", "type-1 is assumed")]
    [InlineData("deflection-akmaluddin", "does not cover the torque")]
    public void A_figure_says_what_it_leaves_out_or_assumes(string rule, string note)
    {
        var result = Engine.Check(FullBeam, "research").Of(rule);

        Assert.Equal(Status.Info, result.Status);
        Assert.Contains(note, result.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("torsion-crack-width", "torsion.bars", "torsion.bars")]
    [InlineData("torsion-crack-width", "stations.0.stirrups", "stations[mid].stirrups")]
    [InlineData("torsion-crack-width", "stations", "stations")]
    [InlineData("shrinkage-kim", "longTerm.curingDays", "longTerm.curingDays")]
    [InlineData("shrinkage-section", "stations.0.bottom", "stations[mid].bottom")]
    [InlineData("shrinkage-tensile-force", "span.length", "span.length")]
    [InlineData("deflection-fikry", "span.support", "span.support")]
    [InlineData("deflection-variational", "stations.0.moment.live", "stations[mid].moment.live")]
    public void A_missing_field_is_named(string rule, string path, string field) =>
        Assert.Equal([field], Engine.Check(FullBeam.Without(path), "research").Of(rule).Missing);

    [Fact]
    public void The_torsional_width_has_no_jump_where_a_single_crack_becomes_a_pattern()
    {
        Result At(double torque) => Engine
            .Check(FullBeam.With("stations.0.torque.service", JsonValue.Create(torque).ToJsonString()), "research")
            .Of("torsion-crack-width");
        var cracking = 30 * At(30).Step("σ_sr,l") / At(30).Step("σ_sl");

        var (below, above) = (At(cracking * 0.9999), At(cracking * 1.0001));

        Assert.True(below.Step("λ_l") > above.Step("λ_l"));
        Near.Equal(below.Step("W_l"), above.Step("W_l"));
    }

    /// <summary>The recalled rows have no source, but must still approximate the exact I_cr of Eq. 3.</summary>
    [Theory]
    [InlineData("2-D16", true)]
    [InlineData("2-D22", true)]
    [InlineData("5-D22", false)]
    [InlineData("5-D29/5-D29", true)]
    [InlineData("4-D41/4-D41", true)]
    public void Each_row_of_Fikrys_table_follows_the_exact_cracked_inertia(string bars, bool isRecalled)
    {
        var member = Beam.Without("stations.0.top").With("stations.0.bottom", $"\"{bars}\"")
            .With("steel", "\"SD600\"").With("stations.0.moment", """{ "service": 90 }""");

        var result = Engine.Check(member, "research").Of("deflection-fikry");

        var (ratio, d) = (result.Step("nρ") / 100, result.Step("d"));
        var k = Math.Sqrt(ratio * ratio + 2 * ratio) - ratio;
        Near.Equal(400 * d * d * d * (k * k * k / 3 + ratio * (1 - k) * (1 - k)), result.Step("I_cre"), 0.1);
        Assert.Equal(isRecalled, result.Message.Contains("recalled", StringComparison.Ordinal));
    }
}
