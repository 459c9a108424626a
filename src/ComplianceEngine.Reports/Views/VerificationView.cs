using System.Globalization;
using ComplianceEngine.Sdk;

namespace ComplianceEngine.Reports.Views;

/// <summary>
/// The figures of every example, pack by pack. Inherited examples stand under the pack that wrote them.
/// </summary>
internal sealed class VerificationView(IReadOnlyList<ExampleOutcome> outcomes)
{
    public IReadOnlyList<PackFigures> Packs =>
    [
        .. outcomes.Where(outcome => !outcome.Rule.InheritsExamples).GroupBy(outcome => outcome.Rule.Pack)
            .Select(pack => new PackFigures(
                new PackView(pack.Key, Language.En),
                Rows(pack.Where(outcome => outcome.Example.Published)),
                Rows(pack.Where(outcome => !outcome.Example.Published)),
                pack.Count(outcome => outcome.Figures.Count == 0))),
    ];

    private static List<FigureRow> Rows(IEnumerable<ExampleOutcome> examples) =>
    [
        .. examples.SelectMany(outcome => outcome.Figures.Select((figure, index) => new FigureRow(
            index == 0 ? outcome.Rule.Name : null,
            index == 0 ? outcome.Name : null,
            index == 0 ? outcome.Example.From : null,
            figure.Name,
            Figures.Round(figure.Expected, 6),
            figure.Computed is { } computed ? Figures.Round(computed, 5) : "none",
            figure.Computed == figure.Expected ? 0 : (figure.Computed / figure.Expected - 1) * 100 ?? double.NaN))),
    ];

    internal sealed record PackFigures(
        PackView Pack, List<FigureRow> Published, List<FigureRow> Computed, int VerdictsOnly)
    {
        public string Largest =>
            FigureRow.Percent(Published.Select(row => Math.Abs(row.Percentage)).DefaultIfEmpty().Max());
    }

    internal sealed record FigureRow(
        string? Rule, string? Example, string? From, string Figure, string Expected, string Result, double Percentage)
    {
        public string Difference => Percent(Percentage);

        public static string Percent(double value) =>
            (Math.Round(value, 2) + 0.0).ToString("0.00", CultureInfo.InvariantCulture);
    }
}
