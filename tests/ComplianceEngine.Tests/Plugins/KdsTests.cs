using static ComplianceEngine.Tests.Support.Samples;

namespace ComplianceEngine.Tests.Plugins;

/// <summary>What the examples of kds-14-20 do not show: gaps, and the rules working together.</summary>
public class KdsTests
{
    [Theory]
    [InlineData(27, "0.6", Status.Superseded)]
    [InlineData(27, null, Status.Superseded)]
    [InlineData(24, "0.6", Status.Fail)]
    [InlineData(24, null, Status.Incomplete)]
    public void Under_KDS_the_strength_stands_in_for_the_water_binder_ratio(int fck, string? ratio, Status expected)
    {
        var member = Beam.With("exposure.classes", """["EC3"]""").With("concrete.fck", $"{fck}")
            .With("concrete.waterBinderRatio", ratio);

        Assert.Equal(expected, Engine.Check(member, "kds-14-20").Of("water-binder-ratio").Status);
    }

    [Fact]
    public void The_water_binder_ratio_never_stands_in_for_the_strength()
    {
        var member = Beam.With("exposure.classes", """["EC3"]""").With("concrete", """{ "waterBinderRatio": 0.4 }""");

        Assert.Equal(Status.Incomplete, Engine.Check(member, "kds-14-20").Of("concrete-strength").Status);
    }

    [Theory]
    [InlineData("""{ "service": 10, "sustained": -10 }""", """{ "service": 1, "sustained": 1 }""")]
    [InlineData("""{ "dead": -10, "live": 20 }""", """{ "service": 1, "sustained": 1 }""")]
    [InlineData("""{ "service": 10, "sustained": 1 }""", """{ "service": 100, "sustained": 100 }""")]
    public void Under_axial_tension_a_slabs_bars_are_spaced_for_every_state_that_opens_them(string moment, string axial)
    {
        var slab = Beam.With("kind", "\"one-way-slab\"").With("section", """{ "h": 200 }""").With("stations", $$"""
            [ { "at": "mid", "top": "D13@450", "bottom": "D13@150", "moment": {{moment}}, "axial": {{axial}} } ]
            """);

        var result = Engine.Check(slab, "kds-14-20").Of("slab-bar-spacing");

        // KDS 14 20 70: the lesser of 2h and 300 mm.
        Assert.Equal((Status.Fail, 450, 300), (result.Status, result.Value, result.Limit));
    }
}
