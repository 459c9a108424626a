using ComplianceEngine.Reports.Localization;
using ComplianceEngine.Rules;
using ComplianceEngine.Sdk;

namespace ComplianceEngine.Reports.Views;

/// <summary>The words that reports use for the engine's values.</summary>
internal static class Wording
{
    public static string In(this Title title, Language language) =>
        language == Language.Ko ? title.Ko ?? title.En : title.En;

    /// <summary>Translates text that may be absent.</summary>
    public static string? Optional(this Translator words, string? english) =>
        string.IsNullOrEmpty(english) ? english : words.Text(english);

    /// <summary>A name or a distance is the user's own; only start, mid and end are translated.</summary>
    public static string LocationIn(this Station station, Translator words) =>
        station is { Name: null, At.Distance: null } ? words.Text(station.Location) : station.Location;

    public static string Sign(this Relation relation) => relation == Relation.AtMost ? "<=" : ">=";

    public static string Label(this Basis basis) => basis switch
    {
        Basis.Primary => "Read in the source",
        Basis.Commentary => "From the authors' account",
        Basis.Successor => "From a later edition; not checked in this one",
        Basis.Secondary => "Second-hand; unconfirmed",
        Basis.Recalled => "From memory; unconfirmed",
        _ => "Our convention",
    };

    /// <summary>The face that a step's heading speaks of.</summary>
    public static Face? FaceInHeading(this CalculationStep step) => Faces.Both
        .Where(face => step.Heading?.Contains(face.Title(), StringComparison.OrdinalIgnoreCase) == true)
        .Select(face => (Face?)face).FirstOrDefault();
}
