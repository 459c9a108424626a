using static ComplianceEngine.Tests.Support.Samples;

namespace ComplianceEngine.Tests.Models;

/// <summary>What members take from defaults, named mixes and project files.</summary>
public class DefaultsTests
{
    [Fact]
    public void Defaults_fill_only_what_is_left_out_and_a_later_entry_wins()
    {
        var review = Engine.Check("""
            { "codes": ["kci-2012"],
              "defaults": [
                { "set": { "cover": 40, "concrete": { "fck": 21, "chloride": 0.1, "binders": { "slag": 40 } },
                           "section": { "b": 300, "h": 500 }, "tendons": [{}], "properties": { "a": 1, "b": 2 } } },
                { "where": { "storey": "B*", "tags": "wet" }, "set": { "cover": { "top": 60 } } } ],
              "members": [
                { "id": "A", "kind": "beam", "storey": "B1", "tags": ["x", "wet"], "concrete": "C30",
                  "cover": { "side": 50 }, "properties": { "a": 5 } },
                { "id": "B", "kind": "column", "storey": "B1", "concrete": { "binders": {} },
                  "section": { "diameter": 500 }, "tendons": [] } ] }
            """);

        var (a, b) = (review.Members[0], review.Members[1]);
        Assert.Equal(new Cover { Top = 60, Bottom = 40, Side = 50 }, a.Cover);
        Assert.Equal((30, 0.1, 40), (a.Concrete?.Fck, a.Concrete?.Chloride, a.Concrete?.Binders?.Slag));
        Assert.Equal((5.0, 2.0), ((double)a.Properties["a"], (double)a.Properties["b"]));
        Assert.Equal((40, new Binders()), (b.Cover?.Top, b.Concrete?.Binders));
        Assert.Equal(new Section { Diameter = 500 }, b.Section);
        Assert.Equal((true, false), (a.IsPrestressed, b.IsPrestressed));
    }

    [Fact]
    public void A_project_file_supplies_codes_mixes_and_defaults_in_either_order()
    {
        const string Members = """{ "members": [ { "id": "W", "kind": "wall", "concrete": "Deck" } ] }""";
        const string Project = """
            { "codes": ["kci-2012"], "concretes": { "Deck": { "fck": 30 } },
              "defaults": [ { "set": { "exposure": { "classes": ["C2"] } } } ] }
            """;

        // KCI 2012 asks 35 MPa of class C2.
        Assert.All(
            [Engine.Check(Members, Project), Engine.Check(Project, Members)],
            review =>
                Assert.Equal((30, 35), (review.Of("concrete-strength").Value, review.Of("concrete-strength").Limit)));
    }

    [Fact]
    public void A_mix_that_is_named_like_a_grade_is_that_mix_even_where_another_mix_is_the_grade()
    {
        var review = Engine.Check("""
            { "codes": ["kci-2012"], "concretes": { "Deck": "C30", "C30": { "fck": 27 } },
              "defaults": [ { "set": { "concrete": "C30" } } ],
              "members": [
                { "id": "A", "kind": "wall", "concrete": "C30" },
                { "id": "B", "kind": "wall" },
                { "id": "C", "kind": "wall", "concrete": "Deck" } ] }
            """);

        Assert.Equal([27, 27, 30], review.Members.Select(member => member.Concrete?.Fck));
    }

    [Theory]
    [InlineData("""{ "members": [ { "id": "W1", "kind": "wall", "concrete": "C21" } ] }""")]
    [InlineData("id,kind,h,concrete\nW1,wall,200,C21")]
    public void A_mix_that_is_named_for_its_grade_has_that_strength_and_not_a_defaults(string members)
    {
        var model = Importing.Imports.Join(members, """
            { "concretes": { "C21": { "maxAggregate": 25 } }, "defaults": [ { "set": { "concrete": "C40" } } ] }
            """);

        Assert.Equal(new Concrete { Fck = 21, MaxAggregate = 25 }, Assert.Single(model.Members).Concrete);
    }

    [Fact]
    public void An_empty_list_of_patterns_does_not_match_everything() => Assert.Equal(
        "defaults[0].where.id",
        Assert.Single(Engine.Problems("""{ "defaults": [ { "where": { "id": [] }, "set": {} } ] }""")).Field);

    [Fact]
    public void Hangul_that_is_saved_as_separate_letters_matches_Hangul_that_is_typed()
    {
        var review = Engine.Check("""
            { "codes": ["kci-2012"], "defaults": [ { "where": { "storey": "2층" }, "set": { "concrete": "C21" } } ],
              "members": [ { "id": "W", "kind": "wall", "storey": "2\u110E\u1173\u11BC" } ] }
            """);

        Assert.Equal(21, review.Members[0].Concrete?.Fck);
    }

    [Fact]
    public void Files_that_are_joined_must_agree_on_the_series_of_bars() => Assert.Equal(
        "barSeries",
        Importing.Imports.Refusal("""{ "barSeries": "metric" }""", """{ "barSeries": "ks" }""", "id,h\nW1,200").Field);

    [Fact]
    public void Two_different_mixes_may_not_share_a_name()
    {
        var problems = Engine.Problems("""{ "concretes": { "A": "C24" } }""", """{ "concretes": { "A": "C27" } }""");

        Assert.Equal(("more1.json", "concretes.A"), (Assert.Single(problems).File, problems[0].Field));
    }

    [Fact]
    public void A_default_that_matches_nothing_is_a_warning()
    {
        var review = Engine.Check(
            Model(Beam), """{ "defaults": [ { "where": { "storey": "B*" }, "set": { "cover": 80 } } ] }""");

        Assert.Equal("defaults[0].where", Assert.Single(review.Warnings).Field);
    }
}
