using System.Text.Json;
using System.Text.Json.Nodes;
using ComplianceEngine.Input;
using ComplianceEngine.Models;
using ComplianceEngine.Rules;

namespace ComplianceEngine.Running;

/// <summary>Applies a model's <c>settings</c> to the rules, under each check's own schema.</summary>
internal sealed class Settings
{
    private readonly Dictionary<Rule, Rule> _overridden = [];

    /// <summary>Settings for packs that are not in use are validated too, so a slip shows before it matters.</summary>
    public Settings(Catalog catalog, IReadOnlyList<Setting> settings, List<Problem> problems)
    {
        var layers = new List<(Rule Rule, ParameterLayer Layer)>();
        foreach (var (target, file, values) in settings)
        {
            var pack = catalog.FindPack(target);
            var layer = new ParameterLayer(file, values, $"settings.{target}", IsShared: pack is not null);
            var rules = pack?.Rules ?? [.. (catalog.FindPack(target.Split('/')[0])?.Rules ?? [])
                .Where(rule => rule.Id.Equals(target, StringComparison.OrdinalIgnoreCase))];
            if (rules.Count == 0)
            {
                var ids = catalog.AllRules.Select(rule => rule.Id).Concat(catalog.Packs.Select(known => known.Id));
                problems.Add(
                    file.ProblemAt(values, layer.Field, $"no rule or pack has this id; {Suggestion.For(target, ids)}"));
            }
            else if (values.ValueKind != JsonValueKind.Object)
            {
                problems.Add(
                    file.ProblemAt(
                        values, layer.Field, $"found {Suggestion.Found(values)}; expected an object of parameters"));
            }
            else
            {
                problems.AddRange(pack is null ? [] : PackConsistency.UnusedShared(rules, layer));
                layers.AddRange(rules.Select(rule => (rule, layer)));
            }
        }

        // A rule's own settings beat its pack's, whichever was written first.
        foreach (var own in layers.OrderBy(entry => !entry.Layer.IsShared)
            .GroupBy(entry => entry.Rule, entry => entry.Layer))
        {
            _overridden[own.Key] = own.Key.With(own, problems) ?? own.Key;
        }
    }

    public Rule Apply(Rule rule) => _overridden.GetValueOrDefault(rule, rule);

    /// <summary>Each value that the settings give a rule, even where it equals the pack's.</summary>
    public IEnumerable<ParameterOverride> OverridesOf(Rule rule)
    {
        var applied = Apply(rule).Parameters;
        return applied.Layers.Skip(rule.Parameters.Layers.Count)
            .SelectMany(layer => Leaves(layer.Values, []))
            .Where(path => Parameters.Declares(applied.Schema, path[0]))
            .Select(path => new ParameterOverride(
                rule.Id, string.Join('.', path), Json(rule.Parameters.Json, path), Json(applied.Json, path) ?? "null"))
            .Distinct()
            .OrderBy(change => change.Parameter, StringComparer.Ordinal);
    }

    private static IEnumerable<string[]> Leaves(JsonElement json, string[] path) =>
        json.ValueKind == JsonValueKind.Object
            ? json.EnumerateObject().SelectMany(field => Leaves(field.Value, [.. path, field.Name]))
            : [path];

    private static string? Json(JsonObject parameters, string[] path) =>
        path.Aggregate((JsonNode?)parameters, (node, name) => (node as JsonObject)?[name])?.ToJsonString();
}
