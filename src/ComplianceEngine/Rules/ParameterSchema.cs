using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.Json.Schema;
using System.Text.Json.Serialization.Metadata;
using ComplianceEngine.Sdk;

namespace ComplianceEngine.Rules;

/// <summary>Derives the JSON Schema of a check's parameters from their type and its attributes.</summary>
internal static class ParameterSchema
{
    public static JsonObject For(Type type, ExposureScheme exposure)
    {
        var options = new JsonSchemaExporterOptions
        {
            TreatNullObliviousAsNonNullable = true,
            TransformSchemaNode = (context, node) => node is JsonObject own ? Annotate(own, context, exposure) : node,
        };
        return PackFormat.Options.GetJsonSchemaAsNode(type, options) as JsonObject ?? [];
    }

    private static JsonObject Annotate(JsonObject schema, JsonSchemaExporterContext context, ExposureScheme exposure)
    {
        if (context.TypeInfo.Kind == JsonTypeInfoKind.Object && !schema.ContainsKey("$ref"))
        {
            schema["additionalProperties"] = false;
        }

        var isMap = context.TypeInfo.Kind == JsonTypeInfoKind.Dictionary;
        var isList = context.TypeInfo.Kind == JsonTypeInfoKind.Enumerable;
        if (isMap && context.TypeInfo.KeyType is { IsEnum: true } keys)
        {
            schema["propertyNames"] = PackFormat.Options.GetJsonSchemaAsNode(keys);
        }
        else if (isMap && context.TypeInfo.KeyType == typeof(double))
        {
            // One spelling for each number, so that an override meets the row that it means.
            schema["propertyNames"] = new JsonObject { ["pattern"] = @"^(0|[1-9][0-9]*)(\.[0-9]*[1-9])?$" };
        }

        // An attribute on a collection speaks of its values.
        var values = schema;
        while ((values["additionalProperties"] as JsonObject ?? values["items"] as JsonObject) is { } inner)
        {
            values = inner;
        }

        foreach (var attribute in Attributes(context.PropertyInfo))
        {
            switch (attribute)
            {
                case DescriptionAttribute description:
                    schema.Insert(0, "description", description.Description);
                    break;
                case RangeAttribute range:
                    values[range.MinimumIsExclusive ? "exclusiveMinimum" : "minimum"] = Number(range.Minimum);
                    values[range.MaximumIsExclusive ? "exclusiveMaximum" : "maximum"] = Number(range.Maximum);
                    break;
                case PositiveAttribute:
                    values["exclusiveMinimum"] = 0;
                    break;
                case MinLengthAttribute least:
                    schema[isMap ? "minProperties" : isList ? "minItems" : "minLength"] = least.Length;
                    break;
                case ExposureClassesAttribute:
                    var classes = new JsonArray([.. exposure.Names.Select(name => JsonValue.Create(name))]);
                    schema[isMap ? "propertyNames" : "items"] = new JsonObject { ["enum"] = classes };
                    break;
            }
        }

        return schema;
    }

    private static double Number(object bound) => Convert.ToDouble(bound, CultureInfo.InvariantCulture);

    /// <summary>On a positional record, an attribute lands on the constructor's parameter.</summary>
    private static object[] Attributes(JsonPropertyInfo? property) =>
    [
        .. property?.AttributeProvider?.GetCustomAttributes(inherit: true) ?? [],
        .. property?.AssociatedParameter?.AttributeProvider?.GetCustomAttributes(inherit: true) ?? [],
    ];
}
