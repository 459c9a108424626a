using ComplianceEngine.Reports.Localization;
using ComplianceEngine.Sdk;

namespace ComplianceEngine.Reports.Views;

/// <summary>What all the views of one report share.</summary>
internal sealed record ViewContext(Review Review, SheetChoice Sheets, Translator Words)
{
    /// <summary>A search takes some hundredths of a second, and a report may show thousands of failures.</summary>
    private const int MostSearches = 100;

    private readonly Dictionary<Result, IReadOnlyList<Fix>> _fixes = [];

    private Dictionary<string, int> MemberNumbers => field ??= Review.Members.Select(member => member.Id)
        .Order(NaturalOrder.Comparer).Index().ToDictionary(id => id.Item, id => id.Index + 1);

    private Dictionary<string, int> RuleNumbers =>
        field ??= Review.Rules.Index().ToDictionary(rule => rule.Item.Id, rule => rule.Index + 1);

    /// <summary>Null for a failure that comes after the report has made all its searches.</summary>
    public IReadOnlyList<Fix>? FixesOf(Result result)
    {
        if (result.Status != Status.Fail)
        {
            return [];
        }

        if (!_fixes.ContainsKey(result) && _fixes.Count < MostSearches)
        {
            _fixes[result] = result.GetFixes();
        }

        return _fixes.GetValueOrDefault(result);
    }

    /// <summary>Safe as an HTML id, whatever the member is called.</summary>
    public string AnchorOf(Member member) => $"m{MemberNumbers[member.Id]}";

    public string AnchorOf(Result result)
    {
        var station = result.Member.Stations.TakeWhile(other => !ReferenceEquals(other, result.Station)).Count();
        return $"{AnchorOf(result.Member)}-{RuleNumbers[result.Rule.Id]}-{station}";
    }
}
