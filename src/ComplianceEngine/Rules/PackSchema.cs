using System.Text.Json;
using System.Text.Json.Nodes;
using ComplianceEngine.Input;

namespace ComplianceEngine.Rules;

/// <summary>Reads a pack's files under their published schemas.</summary>
internal static class PackSchema
{
    private static readonly Lazy<SchemaValidator> Manifests = new(() => Validator(SchemaKind.Pack));
    private static readonly Lazy<SchemaValidator> Rules = new(() => Validator(SchemaKind.Rule));

    /// <summary>Builds the validators and readers ahead of need.</summary>
    public static void Prepare()
    {
        Manifests.Value.Faults(JsonElement.Parse("""{ "id": "a", "title": { "en": "a" }, "version": "1.0.0" }"""));
        PackFormat.Options.GetTypeInfo(typeof(PackFile));
        _ = Rules.Value;
        PackFormat.Options.GetTypeInfo(typeof(RuleEntry));
    }

    public static (JsonFile Json, PackFile File)? ReadManifest(string path, List<Problem> problems) =>
        Read<PackFile>(path, Manifests.Value, problems);

    public static (JsonFile Json, RuleEntry File)? ReadRule(string path, List<Problem> problems) =>
        Read<RuleEntry>(path, Rules.Value, problems);

    private static SchemaValidator Validator(SchemaKind kind) =>
        new(JsonNode.Parse(Schemas.Text(kind)) as JsonObject ?? []);

    private static (JsonFile Json, T File)? Read<T>(string path, SchemaValidator schema, List<Problem> problems) =>
        JsonFile.Read(InputFile.FromPath(path), problems) is { } written
            && Respelling.Apply(written, written.Root, schema.Schema, problems) is var (json, _)
            && schema.Accepts(json, problems) && json.Root.Deserialize<T>(PackFormat.Options) is { } file
            ? (json, file)
            : null;
}
