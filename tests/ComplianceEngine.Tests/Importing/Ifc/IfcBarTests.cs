namespace ComplianceEngine.Tests.Importing.Ifc;

/// <summary>
/// Expected values follow from the coordinates in each test. The beam's faces are at y = ±200 and z = ±300.
/// </summary>
public class IfcBarTests
{
    private readonly IfcSample _ifc = new();

    [Fact]
    public void A_sound_cage_passes_cover_and_clear_spacing_but_gives_no_span()
    {
        var review = _ifc.WithReinforcedBeam().Check();

        Assert.Equal([Status.Pass, Status.Pass, Status.Pass], Statuses(review, "cover"));
        Assert.Equal(
            (Status.Pass, 120), (review.Of("clear-spacing", "mid").Status, review.Of("clear-spacing", "mid").Value));
        Assert.Contains("span.length", review.Of("min-thickness").Missing);
    }

    [Fact]
    public void A_member_with_no_bars_is_incomplete_even_with_a_stated_cover()
    {
        _ifc.State(_ifc.Beam(), "ConcreteCover", "IFCPOSITIVELENGTHMEASURE(50.)");

        Assert.Equal(Status.Incomplete, _ifc.Check().Of("cover").Status);
    }

    [Theory]
    [InlineData("none")]
    [InlineData("part")]
    [InlineData("assembly")]
    [InlineData("siblings")]
    [InlineData("assigned")]
    public void Bars_find_their_host_however_they_are_related(string relation)
    {
        var (beam, bars) = (_ifc.Beam(), _ifc.Cage());
        _ifc.Beam("Other", from: 6000);
        var stray = _ifc.Main(20, 0, -1000);
        Relate(relation, beam, [.. bars, stray]);

        var model = _ifc.Import();
        var mid = model.Members[0].Stations[1];

        // Only a relation can say whose the bar far below is.
        Assert.Equal(relation == "none" ? "3-Ø20" : "1-Ø20/3-Ø20", $"{mid.Bottom}");
        Assert.Equal(relation == "none" ? 40 : -710, mid.MeasuredCover.Min(cover => cover.Bottom));
        Assert.Equal(relation == "none", model.Inventory.Any(entry => entry.Status == InventoryStatus.Unmatched));
        Assert.Empty(model.Members[1].Stations);
    }

    [Theory]
    [InlineData(-305, -15)]
    [InlineData(-400, -110)]
    public void A_bar_outside_fails_cover_at_its_own_station_even_between_the_cuts(double z, double cover)
    {
        _ifc.WithReinforcedBeam().Main(20, 70, z, from: 1200, to: 1800);

        var review = _ifc.Check();

        Assert.Equal((Status.Fail, cover), (review.Of("cover", "start").Status, review.Of("cover", "start").Value));
        Assert.Equal(Status.Pass, review.Of("cover", "mid").Status);
    }

    [Theory]
    [InlineData(false, Status.Fail)]
    [InlineData(true, Status.Pass)]
    public void A_bar_may_leave_by_the_end_only_for_other_concrete(bool hasColumn, Status expected)
    {
        _ifc.WithReinforcedBeam().Main(20, 70, 240, to: 6300);
        if (hasColumn)
        {
            _ifc.Element("IFCCOLUMN", "Column", _ifc.Standing(_ifc.Rectangle(500, 500), 3300, x: 6250, z: -3000));
        }

        var result = _ifc.Check().Results.Single(
            r => (r.Member.Id, r.Rule.Name, r.Location) == (IfcSample.BeamId, "cover", "end"));

        Assert.Equal((expected, hasColumn ? 40 : -300), (result.Status, result.Value));
    }

    [Fact]
    public void A_continuous_bar_counts_in_every_beam_that_it_runs_through()
    {
        _ifc.Beam("A");
        _ifc.Beam("B", from: 6000);
        _ifc.Main(20, 0, 240, from: 50, to: 8000);

        var tops = _ifc.Import().Members.SelectMany(member => member.Stations).Select(station => $"{station.Top}");

        Assert.Equal(["1-Ø20", "1-Ø20", "1-Ø20", "1-Ø20", "", ""], tops);
    }

    [Fact]
    public void Stirrups_that_rise_into_a_slab_are_covered_by_it()
    {
        _ifc.Beam();
        _ifc.Stirrups(top: 400);
        _ifc.Element("IFCSLAB", "Slab", _ifc.Standing(_ifc.Rectangle(6000, 4000), 150, x: 3000, z: 300));

        Assert.Equal(
            new() { Diameter = 10, Top = 45, Bottom = 40, Side = 40 },
            _ifc.Import().Members[0].Stations[1].MeasuredCover[0]);
    }

    [Fact]
    public void A_walls_bar_may_turn_into_the_slab_beside_it()
    {
        _ifc.Element("IFCWALL", "A", _ifc.Standing(_ifc.Rectangle(3000, 200), 3000, 1500, 100));
        _ifc.Element("IFCSLAB", "B", _ifc.Standing(_ifc.Rectangle(3000, 4000), 200, 1500, 2200, 2800));
        _ifc.Bar(12, (1500, 50, 100), (1500, 50, 2900), (1500, 1100, 2900));

        var covers = _ifc.Import().Members[0].Stations[2].MeasuredCover;

        Assert.Equal([new() { Diameter = 12, Top = 144, Bottom = 44 }], covers);
    }

    [Fact]
    public void Rows_become_layers_and_side_bars_and_a_lap_counts_once()
    {
        _ifc.WithReinforcedBeam();
        _ifc.Main(25, -137, -185);
        _ifc.Main(20, 140, -185, to: 3400);
        _ifc.Main(20, 120, -185, from: 2600);
        _ifc.Main(12, -144, 20);
        _ifc.Main(12, 144, 20);

        var mid = _ifc.Member().Stations[1];

        Assert.Equal("3-Ø20/1-Ø25+1-Ø20 1-Ø12", $"{mid.Bottom} {mid.Side}");
        Assert.Equal((56, 222), (mid.Side?.Layers[0].Measured?.Depth, mid.Side?.Layers[0].Measured?.Spacing));
    }

    [Fact]
    public void The_gap_beside_a_lap_is_measured_from_the_nearer_of_its_bars()
    {
        _ifc.WithReinforcedBeam();
        _ifc.Main(20, 55, -240, to: 3400);
        _ifc.Main(20, 75, -240, from: 2600);
        _ifc.Main(20, 105, -240);

        var result = _ifc.Check().Of("clear-spacing", "mid");

        // 105 − 75 − 20. The next least gap is 140 − 105 − 20 = 15.
        Assert.Equal((Status.Fail, 10), (result.Status, result.Value));
    }

    [Fact]
    public void Bundled_bars_count_singly_and_have_no_gap()
    {
        _ifc.WithReinforcedBeam().Main(20, 20, -240);

        var review = _ifc.Check();

        var result = review.Of("clear-spacing", "mid");
        Assert.Equal("4-Ø20", $"{review.Members[0].Stations[1].Bottom}");
        Assert.Equal((Status.Fail, 0), (result.Status, result.Value));
    }

    [Fact]
    public void Stirrups_that_stop_short_of_a_cut_do_not_lend_it_their_spacing()
    {
        _ifc.Beam();
        _ifc.Stirrups(count: 23);

        // The last is at 100 + 22 × 200 = 4500, and the end's cut at 6000 − 600.
        Assert.Equal([200, 200, 900], _ifc.Member().Stations.Select(station => station.Stirrups?.Spacing));
    }

    [Fact]
    public void Uneven_bars_fail_on_their_least_gap_where_even_ones_would_pass()
    {
        _ifc.WithReinforcedBeam().Main(20, 30, -240);

        var result = _ifc.Check().Of("clear-spacing", "mid");

        Assert.Equal((Status.Fail, 10), (result.Status, result.Value));
    }

    [Theory]
    [InlineData("indexed")]
    [InlineData("composite")]
    public void Cover_is_measured_to_the_crown_of_a_bend(string form)
    {
        // A half circle of radius 50 about z = −230, which the composite form gives backwards.
        var points = _ifc.Add($"IFCCARTESIANPOINTLIST3D(((3000,-50,0),(3000,-50,-230),(3000,0,-280),(3000,50,-230)))");
        var arc = form == "indexed"
            ? _ifc.Add(
                $"IFCINDEXEDPOLYCURVE({points},(IFCLINEINDEX((1,2)),IFCARCINDEX((2,3,4))),$)")
            : Composite();
        _ifc.Beam();
        _ifc.Steel(_ifc.Disk(10, arc));

        // The straight end is cut square at z = 0, so it is 300 from the top.
        Assert.Equal(
            new() { Diameter = 10, Top = 300, Bottom = 15, Side = 145 }, _ifc.Member().Stations[1].MeasuredCover[0]);
    }

    [Theory]
    [InlineData("spline")]
    [InlineData("dangling")]
    [InlineData("part")]
    public void A_bar_that_cannot_be_read_keeps_its_host_from_passing(string fault)
    {
        _ifc.WithReinforcedBeam().Steel(fault switch
        {
            "spline" => _ifc.Disk(20, Spline(0)),
            "dangling" => _ifc.Disk(20, "#99999"),
            _ => _ifc.Add($"IFCSWEPTDISKSOLID({_ifc.Polyline((50, 0, 0), (5950, 0, 0))},10.,$,0.,0.5)"),
        });

        var review = _ifc.Check();

        Assert.All(
            review.Results.Where(result => result.Rule.Name is "cover" or "clear-spacing" or "bar-spacing"),
            result =>
                Assert.Equal((Status.Incomplete, true), (result.Status, result.Message.Contains("IFCREINFORCINGBAR"))));
    }

    [Fact]
    public void An_unread_bar_spares_members_elsewhere_and_hides_no_failure()
    {
        _ifc.WithReinforcedBeam().Steel(_ifc.Disk(20, Spline(20_000)));
        _ifc.Beam("Far", from: 20_000);
        _ifc.Stirrups(top: 280, from: 20_100);

        Assert.Equal(
            [Status.Pass, Status.Pass, Status.Pass, Status.Fail, Status.Fail, Status.Fail],
            Statuses(_ifc.Check(), "cover"));
    }

    [Theory]
    [InlineData(100, Status.Pass)]
    [InlineData(440, Status.Incomplete)]
    public void An_opening_close_to_the_steel_keeps_cover_from_passing(double height, Status expected)
    {
        var beam = _ifc.Beam();
        _ifc.Cage();
        var opening = _ifc.Element(
            "IFCOPENINGELEMENT", "O", _ifc.Standing(_ifc.Rectangle(100, 500), height, x: 3000, z: -height / 2), null);
        _ifc.Add($"IFCRELVOIDSELEMENT('v',$,$,$,{beam},{opening})");

        Assert.Equal(expected, _ifc.Check().Of("cover", "mid").Status);
    }

    [Fact]
    public void A_stated_cover_that_disagrees_is_a_warning_and_is_not_used()
    {
        _ifc.State(_ifc.Beam(), "ConcreteCover", "IFCPOSITIVELENGTHMEASURE(50.)");
        _ifc.Stirrups(top: 270);

        var review = _ifc.Check();

        Assert.Equal((Status.Fail, 25), (review.Of("cover", "mid").Status, review.Of("cover", "mid").Value));
        Assert.Contains(
            review.Warnings,
            warning => warning.Message.Contains("states a cover of 50 mm, but the least that is measured is 25 mm"));
    }

    [Fact]
    public void Measurements_join_with_forces_and_survive_import_to_JSON()
    {
        using var scratch = new Scratch();
        _ifc.WithReinforcedBeam().Main(20, 70, -305, from: 1200, to: 1800);
        _ifc.Steel(_ifc.Disk(20, Spline(20_000)));
        _ifc.Beam("Far", from: 20_000);
        string[] files =
        [
            scratch.Write("model.ifc", _ifc.Text),
            scratch.Write("forces.json", $$"""
                { "codes": ["kci-2012"], "members": [ { "id": "{{IfcSample.BeamId}}", "kind": "beam",
                  "exposure": { "environment": "dry", "classes": ["C0"], "contact": "interior" },
                  "stations": [ { "at": "mid", "moment": { "dead": 60, "live": 30 } } ] } ] }
                """),
        ];

        Assert.Equal(0, Engine.Run(["import", .. files, "--output", scratch["joined.json"]]).Exit);
        var (direct, again) = (Engine.Checker.Check(files), Engine.Checker.Check(scratch["joined.json"]));

        Assert.Equal(
            direct.Results.Select(r => (r.Status, r.Value, r.Message)),
            again.Results.Select(r => (r.Status, r.Value, r.Message)));
        var spacing = again.Results.Single(
            r => (r.Member.Id, r.Rule.Name, r.Location) == (IfcSample.BeamId, "bar-spacing", "mid"));
        Assert.Equal((Status.Pass, 140, 540), (spacing.Status, spacing.Value, spacing.Step("d")));
        Assert.Contains(again.Results, result => result.Value == -15);
    }

    [Fact]
    public void A_schedule_gives_bars_to_a_bare_model_and_a_force_table_its_moments()
    {
        _ifc.Beam();

        var review = _ifc.Check(
            InputFile.FromText("bars.csv", "mark,top,bottom,stirrups,cover,fy\nG1,2-D16,4-D22,D10@200,40,400\n"),
            InputFile.FromText("forces.csv", $"id,zone,Md (kN·m),Ml (kN·m)\n{IfcSample.BeamId},mid,60,30\n"));

        var mid = Assert.Single(review.Members).Stations.Single(station => station.Location == "mid");
        Assert.Equal(("4-D22", 60, 30), ($"{mid.Bottom}", mid.Moment?.Dead, mid.Moment?.Live));
        Assert.Equal(Status.Pass, review.Of("bar-spacing", "mid").Status);
    }

    [Fact]
    public void A_schedule_that_agrees_cannot_turn_a_measured_clash_into_a_pass()
    {
        _ifc.WithReinforcedBeam().Main(20, 30, -240);

        var review = _ifc.Check(InputFile.FromText("bars.csv", "mark,top,bottom,stirrups\nG1,2-Ø16,4-Ø20,Ø10@200\n"));

        Assert.Contains(review.Of("clear-spacing", "mid").Status, (Status[])[Status.Fail, Status.Incomplete]);
    }

    private static IEnumerable<Status> Statuses(Review review, string rule) =>
        review.Results.Where(result => result.Rule.Name == rule).Select(result => result.Status);

    private string Spline(double x)
    {
        var points = string.Join(',', Enumerable.Range(1, 4).Select(i => _ifc.Point(x + 1000 * i, 0, 10 * i)));
        return _ifc.Add($"IFCBSPLINECURVEWITHKNOTS(3,({points}),.UNSPECIFIED.,.F.,.F.,(4,4),(0.,1.),.UNSPECIFIED.)");
    }

    private string Composite()
    {
        var axes = _ifc.Add(
            $"IFCAXIS2PLACEMENT3D({_ifc.Point(3000, 0, -230)},{_ifc.Direction(1, 0, 0)},{_ifc.Direction(0, 1, 0)})");
        var circle = _ifc.Add($"IFCCIRCLE({axes},50.)");
        var arc = _ifc.Add(
            $"IFCTRIMMEDCURVE({circle},(IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE({Math.PI})),.F.,.PARAMETER.)");
        string[] curves = [_ifc.Polyline((3000, -50, 0), (3000, -50, -230)), arc];
        var segments = curves.Select(curve => _ifc.Add($"IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,{curve})"));
        return _ifc.Add($"IFCCOMPOSITECURVE(({string.Join(',', segments)}),.F.)");
    }

    private void Relate(string relation, string beam, string[] bars)
    {
        var assembly = _ifc.Add($"IFCELEMENTASSEMBLY('cage',$,$,$,$,$,$,$,$,$)");
        switch (relation)
        {
            case "part":
                _ifc.Aggregate(beam, bars);
                break;
            case "assembly":
                _ifc.Aggregate(beam, assembly);
                _ifc.Aggregate(assembly, bars);
                break;
            case "siblings":
                _ifc.Aggregate(assembly, [beam, .. bars]);
                break;
            case "assigned":
                _ifc.Add($"IFCRELASSIGNSTOPRODUCT('r',$,$,$,({string.Join(',', bars)}),$,{beam})");
                break;
        }
    }
}
