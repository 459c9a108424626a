using static ComplianceEngine.Tests.Importing.Imports;

namespace ComplianceEngine.Tests.Importing;

/// <summary>Every expected length is read off the coordinates in the test.</summary>
public sealed class GeometryTests
{
    private const string Columns = "C 0,0,0 0,0,3; C 8,0,0 8,0,3";

    [Theory]
    [InlineData($"G 0,0,3 3,0,3; G 8,0,3 3,0,3; {Columns}", "1 8000 Simple")]
    [InlineData($"G 0,0,3 8,0,3; G 10,0,3 8,0,3; {Columns}", "1 8000 OneEndContinuous, 2 2000 Cantilever")]
    [InlineData($"G 0,0,3 8,0,3; H 8,0,3 10,0,3; {Columns}", "1 8000 Simple")]
    [InlineData($"G 0,0,3 4,0,3; G 4,0,3 8,0,3; C 4,0,3 4,0,6; {Columns}", "1 8000 Simple")]
    [InlineData(
        $"G 0,0,3 4,0,3; G 4,0,3 8,0,3; B 4,0,3 4,5,3; P 4,5,3 9,5,3 9,5,0 4,5,0; {Columns}",
        "1 8000 Simple, 3 5000 Simple")]
    [InlineData($"B 0,0,3 4,0,3; B 4,0,3 8,0,3; G 4,0,3 4,5,3; C 4,5,0 4,5,3; {Columns}", "1 8000 Simple, 3")]
    [InlineData("G 0,0,3 4,0,3; G 4,0,3 4,4,3; C 0,0,0 0,0,3; C 4,4,0 4,4,3", "1, 2")]
    [InlineData(
        $"G 0,0,3 4,0,3; G 4,0,3 8,0,3; B 4,-5,3 4,0,3; B 4,0,3 4,6,3; C 4,-5,0 4,-5,3; C 4,6,0 4,6,3; {Columns}",
        "1 8000 Simple, 3 5000 OneEndContinuous, 4 6000 OneEndContinuous")]
    [InlineData(
        $"G 0,0,3 4,0,3; G 4,0,3 8,0,3; G 4,-4,3 4,0,3; G 4,0,3 4,4,3; C 4,-4,0 4,-4,3; C 4,4,0 4,4,3; {Columns}",
        "1, 3")]
    public void Spans_run_between_supports_and_are_left_missing_where_in_doubt(string elements, string expected) =>
        Assert.Equal(expected, Spans(Join(Mgt(elements))));

    [Fact]
    public void A_hinge_ends_continuity()
    {
        var model = Join(Mgt(
            $"G 0,0,3 8,0,3; G 8,0,3 14,0,3; C 14,0,0 14,0,3; {Columns}", "*FRAME-RLS\n2, NO, 000011, 0\n000000, 0"));

        Assert.Equal("1 8000 Simple, 2 6000 Simple", Spans(model));
    }

    [Fact]
    public void A_cantilever_starts_at_its_fixed_end_and_takes_the_bars_of_that_end()
    {
        var beam = Join(Mgt("G 2,0,3 0,0,3; C 0,0,0 0,0,3"), "id,zone,top\n1,I,2-D19\n1,J,5-D19").Get("1");

        Assert.Equal(("5-D19", 0), ($"{beam.At("start").Top}", beam.Placement[0].X));
    }

    [Fact]
    public void Meshed_plates_become_one_member_for_each_connected_region()
    {
        var model = Join(Mgt("P 0,0,3 1,0,3 1,1,3 0,1,3; P 1,0,3 2,0,3 2,1,3 1,1,3; P 5,0,3 6,0,3 6,1,3 5,1,3; "
            + "P 0,0,0 1,0,0 1,0,3 0,0,3; P 1,0,0 2,0,0 2,0,3 1,0,3"));

        Assert.Equal(
            ["1 TwoWaySlab 4", "3 TwoWaySlab 4", "4 Wall 2"],
            model.Members.Select(m => $"{m.Id} {m.Kind} {m.Placement.Count}"));
        Assert.Equal([0, 2000], model.Get("4").Placement.Select(point => point.X));
    }

    [Fact]
    public void Steel_is_skipped_and_an_unsupported_concrete_shape_is_incomplete()
    {
        var text = Mgt($"G 0,0,3 8,0,3; H 0,0,3 0,5,3; {Columns}").Replace("SR, 2", "OCT, 2", StringComparison.Ordinal);

        var review = Engine.Checker.Check([Text("a.mgt", text)], new() { Codes = ["kci-2012"] });

        Assert.Contains(
            review.Inventory, entry => entry is { Status: InventoryStatus.Skipped, Reason: "steel", Count: 1 });
        Assert.Equal(
            ["3 Incomplete", "4 Incomplete"],
            review.Results.Where(r => r.Rule.Id == "import/unread").Select(r => $"{r.Member.Id} {r.Status}"));
        Assert.Contains(review.Results, result => result.Member.Id == "1");
    }

    [Theory]
    [InlineData("", 24.0, null)]
    [InlineData("1, CONC, Frame, 2, 35000, NO, 1, , , , 500000, 400000", 35.0, 500.0)]
    [InlineData("1, CONC, Frame, 1, KS19(RC), , C30, NO, 1, KS19(RC), SD600, SD400, 0, 0", 30.0, 600.0)]
    [InlineData("1, CONC, Frame, 1, EN04(RC), , C40/50, NO, 1, EN04(RC), Class B, Class B, , , 28", 40.0, null)]
    [InlineData("1, CONC, Frame, 1, GB10(RC), , C40, NO, 1, GB10(RC), HRB400, HRB400, 0, 0", null, 400.0)]
    public void A_strength_is_read_only_where_it_is_a_cylinder_strength(string design, double? fck, double? fy)
    {
        var beam = Join(Mgt("G 0,0,3 8,0,3", $"*DGN-MATL\n{design}")).Get("1");

        Assert.Equal((fck, fy), (beam.Concrete?.Fck, beam.Steel?.Fy));
    }

    [Fact]
    public void Bars_in_a_MIDAS_model_have_their_cover_converted()
    {
        const string Zone = "0, 4, 2, D25, D22, 0, 3, 0, D25, D25, 0.15, 2, 0\n";
        var bars = $"*REBAR-BEAM\n1, 0, D10, 0.065, 0.07, 0\n{Zone}{Zone}{Zone}";

        var beam = Join(Mgt("G 0,0,3 8,0,3", bars)).Get("1");

        // 65 - 9.53 - 25.4/2, and 70 less the same.
        Assert.Equal((42.77, 47.77, "4-D25/2-D22"), (beam.Cover?.Top, beam.Cover?.Bottom, $"{beam.At("end").Top}"));
        Assert.Contains(
            "expected 13",
            Refusal(Mgt("G 0,0,3 8,0,3", bars.Replace(", 2, 0\n", ", 2\n", StringComparison.Ordinal))).Message);
    }

    [Theory]
    [InlineData(90, 700, 400)]
    [InlineData(180, 400, 700)]
    public void A_turned_rectangle_keeps_its_size_but_not_the_bars_of_its_faces(int angle, double b, double h)
    {
        const string Zone = "0, 2, 0, D22, D22, 0, 5, 0, D22, D22, 0.15, 2, 0\n";
        var text = Mgt("G 0,0,3 8,0,3", $"*REBAR-BEAM\n1, 0, D10, 0.06, 0.06, 0\n{Zone}{Zone}{Zone}");

        var model = Join(Turned(text, angle));

        var beam = model.Get("1");
        Assert.Equal((b, h, 0, null), (beam.Section?.B, beam.Section?.H, beam.Stations.Count, beam.Cover));
        model.Warns("its bars and cover are not used");
    }

    [Theory]
    [InlineData(90)]
    [InlineData(180)]
    public void A_turned_T_is_not_read_as_one_with_its_flange_at_the_top(int angle) => Assert.Contains(
        "a T that is turned",
        Assert.Single(Join(Turned(WithTee(Mgt("G 0,0,3 8,0,3")), angle)).Get("1").Unread));

    [Fact]
    public void A_flange_along_part_of_a_span_is_not_given_to_all_of_it()
    {
        var text = WithTee(Mgt($"G 0,0,3 4,0,3; B 4,0,3 8,0,3; {Columns}"), h: 0.5, web: 0.3);

        Assert.Contains("the section changes within the span", Assert.Single(Join(text).Get("1").Unread));
    }

    [Fact]
    public void ETABS_objects_are_connected_wherever_they_touch()
    {
        var model = Join(E2k);

        Assert.Equal("2F/B1.1 8000 OneEndContinuous, 2F/B1.2 6000 OneEndContinuous, 2F/B2 5000 Simple", Spans(model));
        Assert.Equal(
            (30, 500, 700),
            (model.Get("2F/B1.1").Concrete?.Fck, model.Get("2F/B1.1").Steel?.Fy, model.Get("2F/B1.1").Section?.H));
        Assert.Equal((MemberKind.Wall, 150), (model.Get("2F/W1").Kind, model.Get("2F/F1").Section?.H));
        Assert.Contains("unsupported shape Concrete L", Assert.Single(model.Get("2F/C3").Unread));
    }

    /// <summary>Gives the first element a beta angle.</summary>
    private static string Turned(string model, int angle) =>
        model.Replace("1, BEAM, 1, 1, 1, 2, 0,", $"1, BEAM, 1, 1, 1, 2, {angle},", StringComparison.Ordinal);

    /// <summary>Makes the girder a T with a flange of 1200 × 150.</summary>
    private static string WithTee(string model, double h = 0.7, double web = 0.4) => model.Replace(
        "SB, 2, 0.7, 0.4, 0, 0", FormattableString.Invariant($"T, 2, {h}, 1.2, {web}, 0.15"), StringComparison.Ordinal);

    private static string Spans(JoinedModel model) => string.Join(", ", model.Members
        .Where(member => member.Kind == MemberKind.Beam)
        .Select(beam => $"{beam.Id} {beam.Span?.Length} {beam.Span?.Support}".Trim()));
}
