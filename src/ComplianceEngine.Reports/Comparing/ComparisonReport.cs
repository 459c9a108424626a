using System.Text.Json;
using System.Text.Json.Serialization;
using ComplianceEngine.Models;
using ComplianceEngine.Reports.Localization;
using ComplianceEngine.Reports.Templating;

namespace ComplianceEngine.Reports.Comparing;

/// <summary>Writes a comparison of two editions as text, JSON or HTML.</summary>
internal static class ComparisonReport
{
    private static readonly JsonSerializerOptions Readable = new(ReadableJson.Indented)
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    };

    public static ReportFormat[] Formats { get; } = [ReportFormat.Text, ReportFormat.Json, ReportFormat.Html];

    public static string Render(ComparisonView view, ReportFormat format, Translator words, bool color) =>
        format == ReportFormat.Json
            ? JsonSerializer.Serialize(view, Readable) + "\n"
            : TemplateRenderer.RenderBuiltIn("compare", view, format, color, words);
}
