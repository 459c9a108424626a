using ComplianceEngine.Reports.Localization;

namespace ComplianceEngine.Reports.Views;

/// <summary>One cause of incomplete results, with the members and rules that it affects.</summary>
internal sealed class GapView(
    string cause, IReadOnlyList<string> members, IReadOnlyList<string> rules, Translator words)
{
    private const int MostNames = 3;

    public string Cause => cause;

    public IReadOnlyList<string> Members => members;

    public IReadOnlyList<string> Rules => rules;

    public int Count => members.Count;

    public string Examples => Count <= MostNames
        ? string.Join(", ", members)
        : words.Format("{0} and {1} more", string.Join(", ", members.Take(MostNames)), Count - MostNames);
}
