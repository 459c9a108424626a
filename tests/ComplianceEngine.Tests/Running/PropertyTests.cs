using System.Globalization;
using ComplianceEngine.Reports;

namespace ComplianceEngine.Tests.Running;

/// <summary>What must hold for any member, tried on seeded random ones under every pack.</summary>
public class PropertyTests
{
    /// <summary>Fields whose absence has a meaning of its own, and so is no missing input.</summary>
    private static readonly string[] Optional =
    [
        "id", "kind", "at", "flange", "fatigue", "retains", "axial", "skew", "flyAsh", "slag", "side", "restraint",
        "torsion", "torque",
    ];

    private static string Codes => string.Join(' ', Engine.Catalog.Packs.Select(pack => pack.Id));

    [Fact]
    public void The_order_of_members_stations_classes_and_fields_does_not_matter()
    {
        var random = new Random(1);
        JsonNode? Shuffle(JsonNode? node) => node switch
        {
            JsonArray list => new JsonArray([.. list.Select(Shuffle).OrderBy(_ => random.Next())]),
            JsonObject map => new JsonObject(
                map.Select(f => KeyValuePair.Create(f.Key, Shuffle(f.Value))).OrderBy(_ => random.Next())),
            _ => node?.DeepClone(),
        };
        var model = Samples.Model(Codes, new RandomMembers(1).Take(40));

        Assert.Equal(Results(model), Results(Shuffle(JsonNode.Parse(model))!.ToJsonString()));
    }

    [Fact]
    public void The_order_of_rules_does_not_matter()
    {
        var review = Engine.Check(Samples.Model(Codes, new RandomMembers(2).Take(40)));

        foreach (var result in review.Results.Where(result => result.SupersededBy is null).Reverse())
        {
            var alone = ComplianceEngine.Running.RuleRun.Judge(result.Rule, result.Member, result.Station, new Sheet());
            Assert.Equal(
                (result.Status, result.Value, result.Limit, result.Message),
                (alone.Status, alone.Value, alone.Limit, alone.Message));
        }
    }

    [Fact]
    public void The_locale_does_not_matter()
    {
        var model = Samples.Model(Codes, new RandomMembers(3).Take(25));
        var few = Samples.Model(Codes, new RandomMembers(3).Take(5));
        string In(string culture)
        {
            CultureInfo.CurrentCulture = new(culture);
            return Report.Render(Engine.Check(few), ReportFormat.Markdown) + Results(model);
        }

        var invariant = In("");
        Assert.Equal(invariant, In("sv-SE"));
        Assert.Equal(invariant, In("ko-KR"));
    }

    [Fact]
    public void Removing_a_needed_input_never_turns_a_failure_into_a_pass()
    {
        var (tried, wrong) = (0, new List<string>());
        foreach (var member in new RandomMembers(4).Take(60))
        {
            var failed = Engine.Check(member, Codes).Results.Where(result => result.Status == Status.Fail).ToList();
            foreach (var path in NeededFields(member, ""))
            {
                tried += failed.Count;
                wrong.AddRange(Engine.Check(member.Without(path), Codes).Results
                    .Where(
                        after => after.Status == Status.Pass
                            && !StatesStandIn(after, path))
                    .Where(
                        after => failed.Exists(
                            before => before.Rule == after.Rule
                                && before.Location == (after.Location ?? before.Location)))
                    .Select(after => $"{after.Member.Id} {after.Rule.Id} without {path}"));
            }
        }

        Assert.InRange(tried, 10_000, int.MaxValue);
        Assert.Empty(wrong);
    }

    [Theory]
    [InlineData("top", null)]
    [InlineData("bottom", null)]
    [InlineData("top", """{ "dead": -9000, "live": 0 }""")]
    [InlineData("bottom", """{ "dead": -9000, "live": 0 }""")]
    [InlineData("top", """{ "dead": 300, "live": 0 }""")]
    public void A_face_with_no_bars_never_breaks_a_check(string face, string? axial)
    {
        var members = new RandomMembers(11).Take(150).Select(member => Enumerable.Range(0, 3).Aggregate(
            member, (bare, i) => bare.With($"stations.{i}.{face}", "\"none\"").With($"stations.{i}.axial", axial)));

        var results = Engine.Check(Samples.Model(Codes, members)).Results;

        Assert.Empty(results.Where(result => result.Status == Status.Error)
            .Select(result => $"{result.Rule.Id}: {result.Message}").Distinct());
    }

    [Fact]
    public void Removing_any_input_never_breaks_a_check()
    {
        foreach (var member in new RandomMembers(5).Take(25))
        {
            var errors = member.FieldPaths()
                .Where(path => path is not ("id" or "kind") && !path.EndsWith(".at", StringComparison.Ordinal))
                .SelectMany(path => Engine.Check(member.Without(path), Codes).Results.Where(
                    result => result.Status == Status.Error)
                    .Select(result => $"{result.Member.Id} {result.Rule.Id} without {path}: {result.Message}"));
            Assert.Empty(errors);
        }
    }

    [Fact]
    public void Every_printed_substitution_recomputes()
    {
        var steps = Engine.Check(Samples.Model(Codes, new RandomMembers(6).Take(150))).Results.SelectMany(
            result => result.GetSteps()).ToList();

        Assert.InRange(steps.Count(step => step.Substitution is not null), 20_000, int.MaxValue);
        foreach (var step in steps)
        {
            Assert.True(step.Substitution is null != step.Origin is null, $"{step.Symbol} has a formula or an origin");
            if (step.Substitution is not null)
            {
                Near.Equal(step.Value, Calculator.Evaluate(step.Substitution));
            }
        }
    }

    [Fact]
    public void Each_status_agrees_with_its_figures_and_each_key_is_unique()
    {
        var results = Engine.Check(Samples.Model(Codes, new RandomMembers(7).Take(400))).Results;

        Assert.Distinct(results.Select(result => (result.Member.Id, result.Rule.Id, result.Location)));
        Assert.All(results, result =>
        {
            Assert.NotEqual(Status.Error, result.Status);
            Assert.NotEmpty(result.Message);
            if (result is { Status: Status.Pass or Status.Fail, Value: { } value, Limit: { } limit })
            {
                var excess = result.Relation == Relation.AtMost ? value - limit : limit - value;
                Assert.Equal(result.Status == Status.Fail, excess > 1e-12);
                Assert.Equal(result.Status == Status.Fail, result.Utilization > 1);
            }
        });
    }

    /// <summary>Whether the result says that it rests on a stand-in for the field that was removed.</summary>
    private static bool StatesStandIn(Result result, string removed) =>
        result.Message.Contains("2/3 f_y", StringComparison.Ordinal)
        || (removed is "longTerm" or "longTerm.creep"
            && result.Message.Contains("φ is taken as 0", StringComparison.Ordinal));

    private static string Results(string model) =>
        Samples.Parse(
            Report.Render(Engine.Check(model), ReportFormat.Json, new() { Steps = true }))["results"]!.ToJsonString();

    /// <summary>Bars at a face that the moment does not put in tension may be left out, and then are none.</summary>
    private static IEnumerable<string> NeededFields(JsonObject member, string prefix) => member.FieldPaths(prefix)
        .Where(path => path.Split('.') switch
    {
        ["cover", _] => true,
        ["stations", var index, .., "top" or "bottom"] =>
            (double)member["stations"]![int.Parse(index, CultureInfo.InvariantCulture)]!["moment"]!["dead"]!
            * (path.EndsWith("top", StringComparison.Ordinal) ? -1 : 1) > 0,
        ["exposure"] => member["exposure"]!["retains"] is null,
        var steps => !Optional.Contains(steps[^1]),
    });
}
