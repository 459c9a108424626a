using ComplianceEngine.Import.Tables;
using ComplianceEngine.Sdk;

namespace ComplianceEngine.Import.Etabs;

/// <summary>Reads the force and section tables that ETABS exports to Excel.</summary>
internal static class EtabsTables
{
    private const string TitleMark = "TABLE:";
    private const string Label = "beam|column|label|frame";
    private const string Load = "outputcase|loadcasecombo|load";
    private const string Station = "station|loc";

    public static bool TryRead(Worksheet sheet, ImportContents contents)
    {
        var corner = sheet.Rows[0].Filled.First();
        var title = corner.Text.StartsWith(TitleMark, StringComparison.OrdinalIgnoreCase)
            ? corner.Text[TitleMark.Length..].Trim()
            : null;
        if (sheet.FindTable("story", Label, Load, Station, "m3") is { } forces)
        {
            ReadForces(forces, contents);
        }
        else if (sheet.FindTable("name", "material", "depth", "width") is { } sections
            && (title?.Contains("Concrete Rectangular", StringComparison.OrdinalIgnoreCase)
                ?? sections.Column("top|bottom|span|kind|cover|stirrups") < 0))
        {
            ReadSections(sections, contents);
        }
        else if (title is not null)
        {
            // Nothing but its name is taken from another table: Program Control holds a licence number.
            var reason = title.Contains("Design", StringComparison.OrdinalIgnoreCase)
                ? "design tables give the steel required, not that provided"
                : "not a force table or a table of rectangular sections";
            contents.AddToInventory(new(InventoryStatus.Skipped, $"tables of {title}", corner.Origin, reason));
        }
        else
        {
            return false;
        }

        return true;
    }

    private static void ReadForces(Table table, ImportContents contents)
    {
        var forces = new ForceColumns(table, contents, "m3", "p", "t", "m2");
        var (storeys, labels, loads, stations) =
            (table.Column("story"), table.Column(Label), table.Column(Load), table.Column(Station));
        var (steps, types) = (table.Column("steptype"), table.Column("casetype"));
        var length = table.LengthFactor(stations, contents.Settings);
        string? storey = null, label = null, load = null;
        foreach (var row in table.Data.Where(row => row.Filled.Distinct().Count() > 1))
        {
            var name = ForceColumns.Repeating(row[loads], ref load);
            var onStorey = ForceColumns.Repeating(row[storeys], ref storey);
            var element = $"{onStorey}/{ForceColumns.Repeating(row[labels], ref label)}";

            // Older versions put the step in the load's name.
            var isEnvelope = !row[steps].IsBlank || name.ToUpperInvariant().Split(' ') is [_, .., "MAX" or "MIN"];
            var at = (row[stations].Number() * length, IsShare: false);
            forces.Add(row, element, name, at, isEnvelope, isCombination: row[types].Key == "combination");
        }
    }

    private static void ReadSections(Table table, ImportContents contents)
    {
        foreach (var row in table.Data)
        {
            var name = row[table.Column("name")];
            var section = contents.AddMember(name.Text, name.Origin);
            section.Role = RecordRole.Section;
            section.Marks.Add(name.Text);
            foreach (var (path, header) in new[] { ("section.b", "width"), ("section.h", "depth") })
            {
                var column = table.Column(header);
                var size = row[column].Number() * table.LengthFactor(column, contents.Settings);
                section.Set(path, size, row[column].Origin);
            }
        }
    }
}
