using System.Text.RegularExpressions;
using ComplianceEngine.Import.Tables;

namespace ComplianceEngine.Import.Schedules;

/// <summary>
/// The mappings of <c>import.columns</c>: a header, <c>=</c> and a value, or a pattern of headers such as
/// <c>{n1}-Ø{d1}+{n2}-Ø{d2}</c>.
/// </summary>
internal static partial class ColumnPatterns
{
    public static IEnumerable<string> HeadersIn(string mapping) => mapping.StartsWith('=') ? []
        : mapping.Contains('{') ? Placeholder().Matches(mapping).Select(match => match.Groups[1].Value)
        : [mapping];

    /// <summary>The text for one row, with lengths in mm. A group of bars with only blank cells is left out.</summary>
    public static string Fill(Binding binding, Func<Column, Cell> cellOf)
    {
        var columns = new Queue<Column>(binding.Columns);
        var filled = "";
        foreach (var group in GroupStart().Split(binding.Pattern ?? ""))
        {
            var own = Placeholder().Matches(group).Select(_ => columns.Dequeue());
            filled += FillGroup(group, [.. own.Select(column => (column, AsWhole(cellOf(column))))]);
        }

        return filled.TrimStart('+', '/', '=');
    }

    private static string FillGroup(string group, List<(Column Column, Cell Cell)> cells)
    {
        var blanks = cells.FindAll(entry => entry.Cell.Text is "" or "0" || Vocabulary.IsDash(entry.Cell));
        if (blanks is not [var (column, blank), ..])
        {
            var texts = new Queue<string>(cells.Select(entry => InMillimetres(entry.Cell, entry.Column)));
            return Placeholder().Replace(group, _ => texts.Dequeue());
        }

        var isCountOfNone = cells is [{ Cell.Text: "0" }, _, ..];
        return blanks.Count == cells.Count || isCountOfNone
            ? ""
            : throw blank.Error(
                $"{column.Head.Quoted} is blank, but the rest of {group.TrimStart('+', '/')} is not; fill or clear it");
    }

    private static string InMillimetres(Cell cell, Column column) => Units.LengthOf(column.Unit ?? "") is { } factor
        ? FormattableString.Invariant($"{cell.Number() * factor:0.###}")
        : cell.Text;

    /// <summary>Scripts write a count of 3 as 3.0. With three zeros it could be thousands, and is left alone.</summary>
    private static Cell AsWhole(Cell cell) => cell with { Text = ZeroFraction().Replace(cell.Text, "$1") };

    [GeneratedRegex(@"\{([^{}]+)\}")]
    private static partial Regex Placeholder();

    [GeneratedRegex(@"(?<=\})(?=[+/])")]
    private static partial Regex GroupStart();

    [GeneratedRegex("^([0-9]+)[.,]00?$")]
    private static partial Regex ZeroFraction();
}
