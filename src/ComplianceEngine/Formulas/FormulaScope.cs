using ComplianceEngine.Sdk;

namespace ComplianceEngine.Formulas;

/// <summary>What one run of a formula can see.</summary>
internal sealed record FormulaScope(Calculation Calc, Station Station)
{
    public Member Member => Calc.Member;

    /// <summary>The rule's constants, and the steps worked out so far.</summary>
    public Dictionary<string, Term> Values { get; } = [];

    public CrossSection Section => Calc.SectionAt(Station);
}
