using System.Globalization;
using System.Text;
using ComplianceEngine.Reports.Localization;
using ComplianceEngine.Reports.Templating;

namespace ComplianceEngine.Reports.Tables;

/// <summary>Writes a row for each result as it comes, and then one for each warning.</summary>
internal static class CsvResults
{
    private const string FormulaStarts = "=+-@＝＋－＠";
    private const int BufferSize = 1 << 14;

    public static void Write(Review review, Stream output, Translator words)
    {
        var columns = ResultTable.Columns(words);

        // Without the byte-order mark, Excel reads the file in the machine's code page.
        output.Write(Encoding.UTF8.Preamble);
        using var csv = new StreamWriter(output, new UTF8Encoding(false), BufferSize, leaveOpen: true);
        WriteRow(csv, columns, column => column.Header);
        foreach (var result in review.Results)
        {
            WriteRow(csv, columns, column => column.Cell(result));
        }

        foreach (var warning in review.Warnings)
        {
            WriteRow(csv, columns, column => column.WarningCell?.Invoke(warning));
        }
    }

    private static void WriteRow(StreamWriter csv, Column[] columns, Func<Column, object?> cellOf)
    {
        for (var i = 0; i < columns.Length; i++)
        {
            var cell = cellOf(columns[i]);
            csv.Write(cell is string text ? Quoted(Inert(text)) : Convert.ToString(cell, CultureInfo.InvariantCulture));
            csv.Write(i < columns.Length - 1 ? "," : "\r\n");
        }
    }

    /// <summary>A spreadsheet runs a cell that begins like a formula, unless an apostrophe comes first.</summary>
    private static string Inert(string text)
    {
        var plain = Escaping.Plain(text);
        return plain.AsSpan().TrimStart() is [var first, ..] && FormulaStarts.Contains(first) ? $"'{plain}" : plain;
    }

    /// <summary>For inert text, which has no line break that would need quotes too.</summary>
    private static string Quoted(string text) =>
        text.AsSpan().ContainsAny(',', '"') ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
}
