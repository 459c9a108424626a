namespace ComplianceEngine.Plugins.Research;

/// <summary>What every research model takes. Being no clause, it judges only against the user's limit.</summary>
internal record EstimateParameters
{
    public required ConcreteLaws Concrete { get; init; }

    [Description("With a limit, the figure's magnitude passes or fails. With none, it is for information. [mm]")]
    [Positive]
    public double? Limit { get; init; }

    /// <summary>The figure for information, or its magnitude against the limit if there is one.</summary>
    public Verdict Report(Calculation calc, Term figure)
    {
        if (Limit is not { } limit)
        {
            return calc.Info(figure);
        }

        var magnitude = figure < 0 ? calc.Step("δ_up", Abs(figure), Unit.Mm, "Upward deflection") : figure;
        return calc.AtMost(magnitude, calc.Given("limit", limit, Unit.Mm, "settings", "The project's own limit"));
    }

    /// <summary>The same for a figure under service load, which cannot pass if the force is ever greater.</summary>
    public Verdict Report(Calculation calc, Term figure, Force? force)
    {
        var verdict = Report(calc, figure);
        if (!force.PeaksOutsideService())
        {
            return verdict;
        }

        calc.Note($"The figure is for service load, but the force is greater in another of its given states.");
        return verdict.Status == Status.Pass
            ? calc.OutOfRange($"The figure is within the limit, which does not settle it.")
            : verdict;
    }

    /// <summary>For a member that the model is not about. A limit that was asked for is then left unsettled.</summary>
    public Verdict Decline(Calculation calc, FormattableString reason) =>
        Limit is null ? calc.NotApplicable(reason) : calc.OutOfRange(reason);
}
