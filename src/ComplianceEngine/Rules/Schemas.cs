using ComplianceEngine.Models;
using ComplianceEngine.Models.Format;
using ComplianceEngine.Sdk;

namespace ComplianceEngine;

/// <summary>The published JSON Schemas.</summary>
public static class Schemas
{
    /// <summary>One schema, as JSON.</summary>
    public static string Text(SchemaKind kind)
    {
        if (kind == SchemaKind.Model)
        {
            return FileFormat.Schema().ToJsonString(ReadableJson.Indented) + "\n";
        }

        var stream = typeof(Schemas).Assembly.GetManifestResourceStream($"{kind.Keyword()}.schema.json");
        using var reader = new StreamReader(stream ?? throw new ArgumentOutOfRangeException(nameof(kind)));
        return reader.ReadToEnd();
    }
}

/// <summary>The kinds of file that have a schema.</summary>
public enum SchemaKind
{
    /// <summary>A model or project file.</summary>
    Model,

    /// <summary>One rule of a pack.</summary>
    Rule,

    /// <summary>A pack's manifest.</summary>
    Pack,

    /// <summary>Saved results.</summary>
    Results,
}
