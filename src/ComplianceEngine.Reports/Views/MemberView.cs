using ComplianceEngine.Reports.Localization;
using ComplianceEngine.Sdk;
using static System.FormattableString;

namespace ComplianceEngine.Reports.Views;

/// <summary>One member's calculation sheet.</summary>
internal sealed class MemberView(Member member, int index, ViewContext context)
{
    public string Id => member.Id;

    /// <summary>Safe as an HTML id, whatever the member is called.</summary>
    public string Anchor => context.AnchorOf(member);

    public string? Name => member.Name;

    public string Kind => member.Kind.Keyword();

    public string KindText => Words.Text(Kind);

    public string? Storey => member.Storey;

    /// <summary>By rule, then along the span.</summary>
    public IReadOnlyList<ResultView> Results => field ??=
    [
        .. context.Review.Store.Of(index).OrderBy(result => result.Rule.Id, StringComparer.Ordinal)
            .ThenBy(result => Along(member, result.Station))
            .Select(result => new ResultView(result, context)),
    ];

    /// <summary>The result that gives the member its status.</summary>
    public ResultView? Governing => field ??= Results.MaxBy(result => result.Source.Severity());

    public string Status => Governing?.Status ?? Sdk.Status.NotApplicable.Keyword();

    public bool HasSheet => context.Sheets.Includes(Id);

    public IReadOnlyList<VerdictGroup> Verdicts => VerdictGroup.Of(Results);

    /// <summary>The ids of the rules under which it needs attention.</summary>
    public IReadOnlyList<string> Concerns =>
        [.. Results.Where(result => result.NeedsAttention).Select(result => result.Rule).Distinct()];

    public string StatusText => Words.Text(Status);

    public Counts Summary => field ??= new(Tally.Of(Results.Select(result => result.Source)), context);

    public IReadOnlyList<FamilyView> Families => FamilyView.Of(Results, Words);

    public string? Size => member.Section switch
    {
        { Diameter: { } diameter } => Invariant($"Ø{diameter}"),
        { Flange: { } flange } section => Words.Format(
            "{0}, flange {1}",
            Invariant($"{section.B} × {section.H}"),
            Invariant($"{flange.Width} × {flange.Thickness}")),
        { B: { } b, H: { } h } => Invariant($"{b} × {h}"),
        { H: { } h } => Invariant($"h = {h}"),
        _ => null,
    };

    /// <summary>The member's data in brief, for a reader to hold against the drawings.</summary>
    public IReadOnlyList<Fact> Facts => [.. AllFacts().Where(fact => fact.Text.Length > 0)];

    public IReadOnlyList<StationView> Stations =>
    [
        .. member.Stations.OrderBy(station => Along(member, station))
            .ThenBy(station => station.Location, StringComparer.Ordinal)
            .Select(station => new StationView(member, station, Results, Words)),
    ];

    internal Member Source => member;

    private Translator Words => context.Words;

    internal static double Along(Member member, Station? station) =>
        station?.At.Fraction(member.Span?.Length) ?? station?.At.Distance ?? 0;

    private static string Join(params string?[] parts) =>
        string.Join(", ", parts.Where(part => !string.IsNullOrEmpty(part)));

    private static string? Millimetres(double? value) => value is null ? null : $"{Figures.Round(value.Value, 6)} mm";

    private static string? Strength(string symbol, double? value) =>
        value is null ? null : $"{symbol} {Figures.Round(value.Value, 6)} MPa";

    private IEnumerable<Fact> AllFacts()
    {
        var (span, panel, exposure, cover) = (member.Span, member.Panel, member.Exposure, member.Cover);
        yield return new(Words.Text("Section"), Size is null ? "" : $"{Size} mm");
        yield return new(Words.Text("Span"), Join(
            Millimetres(span?.Length),
            Words.Optional(span?.Support?.Keyword()),
            span?.Finishes is { } finishes ? Words.Format("finishes: {0}", Words.Text(finishes.Keyword())) : null,
            span?.Roof == true ? Words.Text("roof") : null));
        yield return new(Words.Text("Panel"), Join(
            panel is { ClearLong: { } longer, ClearShort: { } shorter }
                ? $"{Figures.Round(longer, 6)} × {Millimetres(shorter)}"
                : Millimetres(panel?.ClearLong),
            Words.Optional(panel?.Position?.Keyword())));
        yield return new(
            Words.Text("Materials"), Join(Strength("f_ck", member.Concrete?.Fck), Strength("f_y", member.Steel?.Fy)));
        yield return new(Words.Text("Cover"), cover?.Top == cover?.Bottom && cover?.Top == cover?.Side
            ? Join(Millimetres(cover?.Top))
            : Join(
                cover?.Top is null ? null : Words.Format("top {0}", Millimetres(cover.Top)),
                cover?.Bottom is null ? null : Words.Format("bottom {0}", Millimetres(cover.Bottom)),
                cover?.Side is null ? null : Words.Format("side {0}", Millimetres(cover.Side))));
        yield return new(Words.Text("Exposure"), Join(
            Words.Optional(exposure?.Environment?.Keyword()),
            Words.Optional(exposure?.Contact?.Keyword()),
            string.Join(' ', exposure?.Classes.Order(StringComparer.Ordinal).ToArray() ?? []),
            exposure?.Retains is { } liquid ? Words.Format("retains {0}", Words.Text(liquid.Keyword())) : null));
    }
}

internal sealed record Fact(string Name, string Text);
