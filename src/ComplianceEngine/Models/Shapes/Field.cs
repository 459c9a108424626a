using System.Text.Json;

namespace ComplianceEngine.Models.Shapes;

/// <summary>One field of an object: the record's property, its accepted forms and its help text.</summary>
internal sealed record Field(string Property, Shape Shape, string Description)
{
    public string Name { get; init; } = JsonNamingPolicy.CamelCase.ConvertName(Property);

    public bool IsRequired { get; init; }
}
