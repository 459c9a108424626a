using System.Text.Json;
using System.Text.Json.Serialization;

namespace ComplianceEngine.Baseline;

/// <summary>What the tool is measured against: a process that does nothing, or only deserializes a model.</summary>
internal static class Program
{
    private static void Main(string[] args)
    {
        if (args is [var path])
        {
            Deserialize(path);
        }
    }

    private static void Deserialize(string path) =>
        Console.WriteLine(
            JsonSerializer.Deserialize(File.ReadAllBytes(path), ModelContext.Default.Model)?.Members.Count);
}

[JsonSerializable(typeof(Model))]
[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase)]
internal sealed partial class ModelContext : JsonSerializerContext;

internal sealed record Model(List<string> Codes, List<Member> Members);

internal sealed record Member(
    string Id,
    string Kind,
    string Storey,
    Concrete Concrete,
    string Steel,
    double Cover,
    Section Section,
    Span Span,
    Exposure Exposure,
    double SustainedLive,
    List<Station> Stations);

internal sealed record Concrete(double Fck, double WaterBinderRatio, double MaxAggregate, double Chloride);

internal sealed record Section(double B, double H);

internal sealed record Span(double Length, string Support, string Finishes);

internal sealed record Exposure(string Environment, List<string> Classes, string Contact);

internal sealed record Station(string At, string Top, string Bottom, string Stirrups, Moment Moment);

internal sealed record Moment(double Dead, double Live);
