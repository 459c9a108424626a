namespace ComplianceEngine.Tests.Sdk;

public class SectionTests
{
    private static readonly Term N30100 = Steel.Modulus / 30_100;

    [Fact]
    public void A_rectangle_agrees_with_Warner_Foster_and_Kilpatrick_example_3_1()
    {
        var section = Section(new() { B = 300, H = 450 }, 50, Layers((20, 1350)), null);

        var cracked = section.Crack(new(100, 0), N30100);

        Near.Equal(125, cracked.NeutralAxis(Face.Bottom).Value, 0.01);
        Near.Equal(821e6, section.CrackedInertia(Face.Bottom, N30100).Value, 0.01);
        Near.Equal(213, cracked.SteelStress(Face.Bottom).Value, 0.01);
    }

    [Fact]
    public void A_T_with_three_layers_agrees_with_their_example_3_2()
    {
        // Bars of 30 mm lie 60 mm apart, which gives the book's depths of 740, 680 and 60.
        var outline = new Section { B = 300, H = 800, Flange = new() { Width = 1000, Thickness = 120 } };
        var section = Section(outline, 45, Layers((30, 1860), (30, 1860)), Layers((30, 2170)));

        var cracked = section.Crack(new(450, 0), N30100);

        Near.Equal(160, cracked.NeutralAxis(Face.Bottom).Value, 0.01);
        Near.Equal(8.9e9, section.CrackedInertia(Face.Bottom, N30100).Value, 0.01);
        Near.Equal(193, cracked.SteelStress(Face.Bottom).Value, 0.01);
    }

    [Fact]
    public void A_hogging_T_works_on_its_web_alone()
    {
        // Example 3.1 turned over: the flange is in tension, and so has no part in it.
        var outline = new Section { B = 300, H = 450, Flange = new() { Width = 1200, Thickness = 100 } };

        var cracked = Section(outline, 50, null, Layers((20, 1350))).Crack(new(-100, 0), N30100);

        Assert.Equal([Face.Top], cracked.TensionFaces);
        Near.Equal(213, cracked.SteelStress(Face.Top).Value, 0.01);
    }

    [Theory]
    [InlineData(0, 36.25)]
    [InlineData(200, 19.58)]
    [InlineData(-200, 52.92)]
    [InlineData(500, 0)]
    public void The_cracking_moment_allows_for_axial_force(double axial, double byHand)
    {
        // (2.9 − N/150000) × 300 × 500²/6.
        var section = Section(new() { B = 300, H = 500 }, 40, null, null);

        Near.Equal(byHand, section.CrackingMoment(Face.Bottom, 2.9, new(1, axial)).Value);
    }

    [Fact]
    public void A_symmetric_tie_with_no_moment_shares_its_force_evenly()
    {
        var bars = Layers((20, 400 * Math.PI));

        var cracked = Section(new() { B = 300, H = 500 }, 40, bars, bars).Crack(new(0, 500), 6);

        // 500 kN over eight bars of 314.16 mm².
        Assert.True(cracked.IsWhollyInTension);
        Assert.All(Faces.Both, face => Near.Equal(198.9, cracked.SteelStress(face).Value));
    }

    [Fact]
    public void A_slab_with_no_stirrups_deducts_none()
    {
        var member = new Member
        {
            Id = "S",
            Kind = MemberKind.OneWaySlab,
            Section = new() { H = 200 },
            Cover = new() { Bottom = 25 },
        };
        var station = new Station { At = Position.Mid, Bottom = Layers((12, 113)) };

        var depth = new Calculation(member, ExposureScheme.Empty).SectionAt(station)
            .Steel(Face.Bottom).EffectiveDepth();

        Assert.Equal(200 - 25 - 6, depth.Value);
    }

    [Fact]
    public void Any_section_under_any_forces_is_in_equilibrium()
    {
        const int Strips = 4000;
        var random = new Random(2012);
        for (var trial = 0; trial < 400; trial++)
        {
            double Between(double least, double most) => least + (most - least) * random.NextDouble();
            var (b, h, n) = (Between(200, 1000), Between(200, 1200), Between(5, 25));
            var (flange, thickness) =
                trial % 2 == 0 ? (b, 0) : (b * Between(1, 5), h * random.Next(200, 3000) / Strips);
            double Width(double depth) => depth < thickness ? flange : b;
            var depths = Enumerable.Range(0, Strips).Select(i => (i + 0.5) * h / Strips).ToList();
            var centroid = depths.Sum(y => Width(y) * y) / depths.Sum(Width);
            (double Depth, double Area)[] layers =
                [.. Enumerable.Range(0, random.Next(1, 5)).Select(_ => (h * Between(0.1, 0.9), Between(200, 4000)))];
            var axial = trial % 3 == 0 ? 0 : Between(-2e6, 1e6);
            var moment = trial % 7 == 1 && axial != 0 ? 0 : Between(-4e8, 4e8);

            var plane = new ElasticSection(b, h, flange, thickness, centroid, n, layers).Solve(axial, moment);

            var forces = depths.Select(y => (Depth: y, Force: Math.Min(plane.At(y), 0) * Width(y) * h / Strips))
                .Concat(
                    layers.Select(
                        bar =>
                            (bar.Depth, Force: plane.At(bar.Depth) * bar.Area * (plane.At(bar.Depth) > 0 ? n : n - 1))))
                .ToList();
            var size = forces.Sum(part => Math.Abs(part.Force));
            Assert.Equal(axial, forces.Sum(part => part.Force), 1e-4 * size);
            Assert.Equal(moment, forces.Sum(part => part.Force * (part.Depth - centroid)), 1e-4 * size * h);
        }
    }

    [Fact]
    public void The_printed_stress_formula_gives_the_stress_of_the_solved_section()
    {
        var random = new Random(7);
        for (var trial = 0; trial < 300; trial++)
        {
            var outline =
                new Section { B = 300, H = 700, Flange = new() { Width = 1200, Thickness = random.Next(50, 600) } };
            var section = Section(outline, 40, Layers((25, 2000), (20, 600)), Layers((20, 900)));
            var (moment, axial) = (random.Next(-300, 300), random.Next(-1500, 500));
            var elastic = new ElasticSection(
                300,
                700,
                1200,
                outline.Flange.Thickness!.Value,
                section.CentroidTo(Face.Top).Value,
                7,
                [(647.5, 2000), (600, 600), (50, 900)]);
            var plane = elastic.Solve(axial * 1e3, moment * 1e6);

            var cracked = section.Crack(new(moment, axial), 7);

            Assert.Equal(7 * plane.At(647.5), cracked.SteelStress(Face.Bottom).Value, 1e-6);
            Assert.Equal(7 * plane.At(50), cracked.SteelStress(Face.Top).Value, 1e-6);
        }
    }

    private static Bars Layers(params (double Diameter, double Area)[] layers) =>
        new([.. layers.Select(layer => new BarLayer([new(1, new("bar", layer.Diameter, layer.Area))]))]);

    private static CrossSection Section(Section outline, double cover, Bars? bottom, Bars? top)
    {
        var member = new Member
        {
            Id = "B",
            Kind = MemberKind.Beam,
            Section = outline,
            Cover = new() { Top = cover, Bottom = cover },
        };
        var station = new Station { At = Position.Mid, Bottom = bottom, Top = top, Stirrups = Stirrups.None };
        return new Calculation(member, ExposureScheme.Empty).SectionAt(station);
    }
}
