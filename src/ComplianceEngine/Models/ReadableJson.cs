using System.Text.Encodings.Web;
using System.Text.Json;

namespace ComplianceEngine.Models;

/// <summary>The layout of the JSON that the tool writes: the same on every system, with Hangul left as it is.</summary>
internal static class ReadableJson
{
    public static JavaScriptEncoder Encoder => JavaScriptEncoder.UnsafeRelaxedJsonEscaping;

    public static JsonSerializerOptions Indented => new() { WriteIndented = true, NewLine = "\n", Encoder = Encoder };

    /// <summary>Writes one object and ends its last line.</summary>
    public static void WriteObject(Stream output, Action<Utf8JsonWriter> writeFields)
    {
        using (var json = new Utf8JsonWriter(output, new() { Indented = true, NewLine = "\n", Encoder = Encoder }))
        {
            json.WriteStartObject();
            writeFields(json);
            json.WriteEndObject();
        }

        output.WriteByte((byte)'\n');
    }
}
