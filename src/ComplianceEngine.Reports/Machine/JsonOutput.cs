using System.Text.Json;
using ComplianceEngine.Models;

namespace ComplianceEngine.Reports.Machine;

/// <summary>Writes one JSON object piece by piece, leaving out null values and holding little in memory.</summary>
internal sealed class JsonOutput(Utf8JsonWriter json)
{
    private const int FlushAt = 1 << 16;

    public static void Write(Stream output, Action<JsonOutput> writeFields) =>
        ReadableJson.WriteObject(output, json => writeFields(new(json)));

    public void Texts(params ReadOnlySpan<(string Name, string? Text)> fields)
    {
        foreach (var (name, text) in fields)
        {
            if (text is not null)
            {
                json.WriteString(name, text);
            }
        }
    }

    public void Number(string name, double? value)
    {
        if (value is { } number)
        {
            // Adding zero turns -0 into 0.
            json.WriteNumber(name, number + 0.0);
        }
    }

    public void Flag(string name, bool value) => json.WriteBoolean(name, value);

    /// <summary>A value that is already JSON.</summary>
    public void Raw(string name, string? value)
    {
        if (value is not null)
        {
            json.WritePropertyName(name);
            json.WriteRawValue(value);
        }
    }

    public void Strings(string name, IEnumerable<string> texts)
    {
        json.WriteStartArray(name);
        foreach (var text in texts)
        {
            json.WriteStringValue(text);
        }

        json.WriteEndArray();
    }

    public void Group(string name, Action write)
    {
        json.WriteStartObject(name);
        write();
        json.WriteEndObject();
    }

    public void List<T>(string name, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            write(item);
            json.WriteEndObject();
            if (json.BytesPending > FlushAt)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
    }
}
