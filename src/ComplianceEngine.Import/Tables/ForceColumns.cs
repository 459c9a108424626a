using ComplianceEngine.Sdk;

namespace ComplianceEngine.Import.Tables;

/// <summary>The columns of a force table that hold the moment, the axial force and the torque.</summary>
internal sealed class ForceColumns
{
    private readonly ImportContents _contents;
    private readonly int[] _columns;
    private readonly double[] _factors;

    public ForceColumns(Table table, ImportContents contents, string moment, string axial, string torque, string minor)
    {
        var units = Units.Of(contents.Settings.Units);
        _contents = contents;
        _columns = [table.Column(moment), table.Column(axial), table.Column(torque)];
        _factors =
        [
            table.Factor(_columns[0], Units.MomentOf, units?.Moment),
            table.Factor(_columns[1], Units.ForceOf, units?.Force),
            table.Factor(_columns[2], Units.MomentOf, units?.Moment),
        ];
        if (table.Column(axial) < 0)
        {
            contents.Warn("the table has no column of axial force, so none is taken", table.Header[_columns[0]].Origin);
        }

        if (table.Column(minor) is >= 0 and var column)
        {
            const string Reason = "the model has no field for bending about the other axis";
            contents.AddToInventory(
                new(InventoryStatus.Skipped, "columns of moments", table.Header[column].Origin, Reason));
        }
    }

    /// <summary>
    /// A force that cannot be read refuses the table, since a member would otherwise be judged without it.
    /// </summary>
    public void Add(
        Row row, string element, string load, (double Place, bool IsShare) at, bool isEnvelope, bool isCombination)
    {
        double[] values =
            [.. _columns.Zip(_factors, (column, factor) => column < 0 ? 0 : row[column].Number() * factor)];
        _contents.Forces.Add(new(element, load, at.Place, at.IsShare, values, row[_columns[0]].Origin)
        {
            Cells = [.. _columns.Select(column => row[column].Address)],
            IsEnvelope = isEnvelope,
            IsCombination = isCombination,
        });
    }

    /// <summary>A blank cell repeats the one above.</summary>
    public static string Repeating(Cell cell, ref string? above) =>
        above = !cell.IsBlank
            ? cell.Text
            : above ?? throw cell.Error("this cell is blank, and there is none above to repeat");
}
