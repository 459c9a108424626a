using System.IO.Compression;
using System.Security;

namespace ComplianceEngine.Tests.Importing;

/// <summary>Builds the smallest workbook that has merged, numeric, percentage and error cells.</summary>
internal static class Workbook
{
    private const string Schemas = "http://schemas.openxmlformats.org";
    private const string Main = $"xmlns=\"{Schemas}/spreadsheetml/2006/main\"";

    /// <summary>Each sheet's rows are comma-separated, and its merged ranges space-separated.</summary>
    public static byte[] Of(params (string Name, string Rows, string Merged)[] sheets)
    {
        using var buffer = new MemoryStream();
        using (var zip = new ZipArchive(buffer, ZipArchiveMode.Create))
        {
            void Add(string path, string xml)
            {
                using var writer = new StreamWriter(zip.CreateEntry(path).Open());
                writer.Write(xml);
            }

            var names = sheets.Select(
                (sheet, i) => $"<sheet name=\"{sheet.Name}\" sheetId=\"{i + 1}\" r:id=\"r{i}\"/>");
            var links = sheets.Select((_, i) => $"<Relationship Id=\"r{i}\" Target=\"worksheets/sheet{i + 1}.xml\"/>");
            Add("xl/workbook.xml", $"<workbook {Main} xmlns:r=\"{Schemas}/officeDocument/2006/relationships\">"
                + $"<sheets>{string.Concat(names)}</sheets></workbook>");
            Add("xl/_rels/workbook.xml.rels", $"<Relationships xmlns=\"{Schemas}/package/2006/relationships\">"
                + $"{string.Concat(links)}</Relationships>");
            Add(
                "xl/styles.xml",
                $"<styleSheet {Main}><cellXfs><xf numFmtId=\"0\"/><xf numFmtId=\"10\"/></cellXfs></styleSheet>");
            foreach (var (index, (_, rows, merged)) in sheets.Index())
            {
                var data = string.Concat(rows.Split('\n').Select((row, r) => Row(r + 1, row)));
                var ranges = merged.Split(' ', StringSplitOptions.RemoveEmptyEntries)
                    .Select(range => $"<mergeCell ref=\"{range}\"/>");
                Add($"xl/worksheets/sheet{index + 1}.xml", $"<worksheet {Main}><sheetData>{data}</sheetData>"
                    + $"<mergeCells>{string.Concat(ranges)}</mergeCells></worksheet>");
            }
        }

        return buffer.ToArray();
    }

    private static string Row(int number, string texts)
    {
        var cells = texts.Split(',').Select((text, column) => Cell($"{(char)('A' + column)}{number}", text));
        return $"<row r=\"{number}\">{string.Concat(cells)}</row>";
    }

    private static string Cell(string address, string text) => text switch
    {
        "" => "",
        ['#', .., '!'] => $"<c r=\"{address}\" t=\"e\"><v>{text}</v></c>",
        ['%', .. var share] => $"<c r=\"{address}\" s=\"1\"><v>{share}</v></c>",
        _ when text.All(c => char.IsAsciiDigit(c) || c == '.') => $"<c r=\"{address}\"><v>{text}</v></c>",
        _ => $"<c r=\"{address}\" t=\"inlineStr\"><is><t>{SecurityElement.Escape(text)}</t></is></c>",
    };
}
