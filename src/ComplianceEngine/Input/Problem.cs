using ComplianceEngine.Input;
using ComplianceEngine.Sdk;

namespace ComplianceEngine;

/// <summary>Something wrong with an input: where it is, what was found and what would be accepted.</summary>
/// <param name="Message">What was found and what would be accepted.</param>
/// <param name="File">The file or folder, as it was named.</param>
/// <param name="Line">The line, counted from 1.</param>
/// <param name="Member">The member's id.</param>
/// <param name="Field">The field's path, such as <c>span.length</c>.</param>
public sealed record Problem(
    string Message, string? File = null, int? Line = null, string? Member = null, string? Field = null)
{
    /// <summary>A table's cell, such as <c>Beams!C7</c>.</summary>
    public string? Cell { get; init; }

    internal static Problem At(Origin origin, string message) =>
        new(message, origin.File, origin.Line) { Cell = origin.Cell };

    /// <summary>One warning for all the members that share it, placed at the first.</summary>
    internal static Problem Shared(IReadOnlyList<Member> members, string field, string message)
    {
        var others = members.Count > 1 ? $" (and on {members.Count - 1} more)" : "";
        return At(members[0].Source ?? new(""), message + others) with { Member = members[0].Id, Field = field };
    }

    /// <summary>One line, in the <c>file:line:</c> form that editors follow.</summary>
    public override string ToString()
    {
        var place = Cell is not null ? $"{File}:{Cell}" : Line is null ? File : $"{File}:{Line}";
        string?[] parts = [place, Member is null ? null : $"member {Member}", Field, Message];
        return string.Join(": ", parts.Where(part => !string.IsNullOrEmpty(part)));
    }
}

/// <summary>A model, rule pack, plugin or template cannot be used.</summary>
public sealed class InputException : Exception
{
    internal InputException(params IReadOnlyList<Problem> problems)
        : base(string.Join(Environment.NewLine, Lines(problems))) => Problems = problems;

    /// <summary>Everything that was found wrong.</summary>
    public IReadOnlyList<Problem> Problems { get; }

    /// <summary>The first problems, and a count of the rest.</summary>
    internal static IEnumerable<string> Lines(IReadOnlyList<Problem> problems)
    {
        var lines = problems.Take(Limits.ProblemsListed).Select(problem => problem.ToString());
        var rest = problems.Count - Limits.ProblemsListed;
        return rest > 0
            ? lines.Append($"and {rest} more, of {problems.Count} in all; mend these and run again")
            : lines;
    }

    internal static void ThrowIfAny(List<Problem> problems)
    {
        if (problems.Count > 0)
        {
            throw new InputException(
                [.. problems.Distinct().OrderBy(p => p.File, StringComparer.Ordinal).ThenBy(p => p.Line)]);
        }
    }
}
