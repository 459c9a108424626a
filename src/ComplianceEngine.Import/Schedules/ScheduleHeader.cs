using ComplianceEngine.Import.Tables;
using ComplianceEngine.Input;
using ComplianceEngine.Sdk;

namespace ComplianceEngine.Import.Schedules;

/// <summary>One column of a schedule.</summary>
/// <param name="Index">Its place in a row.</param>
/// <param name="Head">Its header.</param>
/// <param name="Unit">Whatever the header or the row of units says of its unit.</param>
internal sealed record Column(int Index, Cell Head, string? Unit);

/// <summary>Where a field's value is in each row: in one column, or made of several by a pattern.</summary>
internal sealed record Binding(ScheduleField Field, IReadOnlyList<Column> Columns, string? Pattern = null);

/// <summary>The rows that head a schedule: the headers, perhaps zones above or below them, and perhaps units.</summary>
internal sealed class ScheduleHeader
{
    private ScheduleHeader(Row row) => Row = row;

    public Row Row { get; }

    /// <summary>How many rows it takes, from <see cref="Row"/> down.</summary>
    public int Height { get; private set; } = 1;

    public List<Binding> Bindings { get; } = [];

    public List<Column> Unknown { get; } = [];

    /// <summary>Headers that the mapping names and this table lacks.</summary>
    public List<string> Absent { get; private set; } = [];

    /// <summary>Every column with a header of its own, whether it is read or not.</summary>
    public List<Column> Columns { get; } = [];

    /// <summary>The further columns under a merged header, each with the first of them.</summary>
    public Dictionary<int, Column> Spanned { get; } = [];

    /// <summary>The column that names the member.</summary>
    public Binding Identity => Find("id") ?? Find(Vocabulary.Mark) ?? Find("name") ?? Bindings[0];

    /// <summary>The header that begins at a row; null unless that has a member's name and a field beside it.</summary>
    public static ScheduleHeader? At(IReadOnlyList<Row> rows, int index, ImportSettings settings)
    {
        var row = rows[index];
        if (NameIn(row, settings) is not { } name || row.Filled.DistinctBy(cell => cell.Text).Count() < 2)
        {
            return null;
        }

        var header = new ScheduleHeader(row);
        Row? TakeNext(Func<Cell, bool> belongs)
        {
            var next = rows.ElementAtOrDefault(index + header.Height);
            var own = next?.Cells.Where((cell, i) => !cell.IsBlank && cell.Text != row[i].Text).ToList() ?? [];
            if (own.Count == 0 || !own.All(belongs))
            {
                return null;
            }

            header.Height++;
            return next;
        }

        var lower = TakeNext(cell => cell.Column != name.Column && IsSubheading(cell));
        var units = TakeNext(BelongsInUnitsRow);
        var upper = lower is null && index > 0 && rows[index - 1].Filled.Any(IsZone) ? rows[index - 1] : null;
        header.Bind(upper ?? row, upper is null ? lower : row, units, settings);
        return header.Bindings.Count > 1 && header.Identity.Field.Path is "id" or Vocabulary.Mark or "name"
            ? header
            : null;
    }

    public Binding? Find(string path) => Bindings.Find(binding => binding.Field.Path == path);

    public static bool IsZone(Cell cell) => Vocabulary.ZoneNames.ContainsKey(cell.Key);

    /// <summary>The first cell that could head the members' names.</summary>
    private static Cell? NameIn(Row row, ImportSettings settings)
    {
        const int LongestHeader = 39;
        var mapped = settings.Columns.Where(pair => ScheduleField.Of(pair.Key) is { Path: "id" or Vocabulary.Mark })
            .SelectMany(pair => ColumnPatterns.HeadersIn($"{pair.Value}")).ToList();
        return row.Filled.Where(cell => cell.Stored is null && cell.Text.Length <= LongestHeader).FirstOrDefault(
            cell => cell.Key is "id" or "name"
                || Vocabulary.Headers.GetValueOrDefault(cell.Key) is "id" or Vocabulary.Mark
                || mapped.Exists(header => IsCalled(cell, header)));
    }

    private static bool IsSubheading(Cell cell) =>
        IsZone(cell) != (ScheduleField.Of(cell.Text) is not null) && !Units.IsUnit(cell.Text);

    private static bool BelongsInUnitsRow(Cell cell) =>
        UnitIn(cell) is not null || Vocabulary.IsDash(cell) || cell.Key is "unit" or "units" or "단위" or "ea";

    private static string? UnitIn(Cell cell) =>
        (cell.Bracketed ?? cell.Text) is var text && Units.IsUnit(text) ? text : null;

    private static bool IsCalled(Cell cell, string header) =>
        cell.Text == header.Trim() || (cell.Key.Length > 0 && cell.Key == Cell.KeyOf(header));

    private void Bind(Row upper, Row? lower, Row? units, ImportSettings settings)
    {
        var fields = ReadColumns(upper, lower, units);
        BindMapped(settings);
        var mapped = Bindings.ToList();
        foreach (var column in Columns.Except(mapped.SelectMany(binding => binding.Columns)))
        {
            if (fields[column] is not { } field)
            {
                Unknown.Add(column);
            }
            else if (field.Path != Vocabulary.Remarks && !mapped.Exists(binding => binding.Field == field))
            {
                Bindings.Add(new(field, [column]));
            }
        }
    }

    /// <summary>Finds the columns, and returns the field that each one's header names.</summary>
    private Dictionary<Column, ScheduleField?> ReadColumns(Row upper, Row? lower, Row? units)
    {
        var fields = new Dictionary<Column, ScheduleField?>();
        var group = "";
        for (var i = 0; i < Math.Max(upper.Cells.Count, lower?.Cells.Count ?? 0); i++)
        {
            var sub = lower?[i] is { IsBlank: false } cell && cell.Text != upper[i].Text ? cell : null;

            // A header over several subheadings is written above the first of them.
            group = upper[i].IsBlank && sub is not null ? group : upper[i].Text;
            var head = sub ?? upper[i];
            if (head.IsBlank)
            {
                continue;
            }

            if (Columns.Find(earlier => earlier.Head == head) is { } first)
            {
                Spanned[i] = first;
                continue;
            }

            var unit = (units is null ? null : UnitIn(units[i])) ?? head.Bracketed ?? upper[i].Bracketed;
            var field = (sub is null ? null : ScheduleField.Of($"{Cell.KeyOf(group)} {sub.Text}"))
                ?? ScheduleField.Of(head.Text);

            // A unit may follow without brackets, as in "b mm".
            if (field is null && head.Text.LastIndexOfAny([' ', '_', ',', '/']) is > 0 and var cut
                && Units.IsUnit(head.Text[(cut + 1)..]))
            {
                (field, unit) = (ScheduleField.Of(head.Text[..cut]), head.Text[(cut + 1)..]);
            }

            Columns.Add(new(i, head, unit));
            fields[Columns[^1]] = field;
        }

        return fields;
    }

    /// <summary>The mapping is for the tables that have its name column, or for all if it maps none.</summary>
    private void BindMapped(ImportSettings settings)
    {
        var absent = new List<(string Path, string Header)>();
        foreach (var (path, value) in settings.Columns)
        {
            var mapping = FormattableString.Invariant($"{value}");
            var field = ScheduleField.Of(path) ?? throw Row.Filled.First().Error(
                $"import.columns names {Suggestion.Quote(path)}, which is no field; "
                + "use a path such as section.b or bottom");
            var headers = ColumnPatterns.HeadersIn(mapping).ToList();
            if (field.IsForce && headers.Find(Vocabulary.IsFactored) is { } name && Called(name)?.Head is { } factored)
            {
                throw factored.Error($"{factored.Quoted} is a factored force, which is never taken as {path}");
            }

            var lacking = headers.FindAll(header => Called(header) is null);
            absent.AddRange(lacking.Select(header => (field.Path, header)));
            if (lacking.Count == 0)
            {
                var isPattern = mapping.StartsWith('=') || mapping.Contains('{');
                Bindings.Add(new(field, [.. headers.Select(Called).OfType<Column>()], isPattern ? mapping : null));
            }
        }

        if (absent.Exists(entry => entry.Path is "id" or Vocabulary.Mark))
        {
            Bindings.Clear();
        }

        Absent = Bindings.Count > 0 ? [.. absent.Select(entry => entry.Header)] : [];
    }

    private Column? Called(string header) =>
        Columns.Find(column => column.Head.Text == header.Trim())
        ?? Columns.Find(column => IsCalled(column.Head, header));
}
