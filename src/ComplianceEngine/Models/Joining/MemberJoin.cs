using ComplianceEngine.Sdk;

namespace ComplianceEngine.Models.Joining;

/// <summary>Decides which records of all the files are one member.</summary>
internal sealed class MemberJoin(IReadOnlyList<ImportContents> files, ImportSettings settings, List<Problem> problems)
{
    private readonly OrderedDictionary<string, JoinedMember> _members = [];

    public bool HasImports => files.Count > 0;

    public ImportLog Log { get; } = new();

    public IEnumerable<JoinedMember> Join(IEnumerable<WrittenMember> written, ValueReader values)
    {
        foreach (var file in files)
        {
            file.Warnings.ForEach(warning => Log.Warn(warning.Message, warning.Origin));
            file.Inventory.ForEach(Log.Add);
        }

        AddExports(values);
        AddTableMembers(values);
        var exported = _members.Values.Select(member => Family(member.Find("kind"))).ToHashSet();
        foreach (var one in written)
        {
            var member = MemberCalled(one.Id, one.Origin);
            member.Written = one;
            member.Layers.Add(new(one.Values, LayerRank.Model));
        }

        AddRows(exported, values);
        new ForceJoin(files, settings.LoadCases, Log, problems).Attach([.. _members.Values], values);
        foreach (var member in _members.Values.Where(member => !member.IsAlone))
        {
            member.Values = new LayerMerge(member, values, Log).Merge();
        }

        return _members.Values;
    }

    private static string? Family(ValueTree? kind) => kind?.Text?.Split('-')[^1].ToUpperInvariant();

    /// <summary>A kind that is only assumed rules out nothing, unless it is assumed of a slab or wall.</summary>
    private static bool Suits(ValueTree? ofRow, ValueTree? ofMember) =>
        Family(ofRow) is not { } family || family == Family(ofMember) || ofMember is null
        || (ofRow is { IsAssumed: true } && (family is "BEAM" or "COLUMN" || Family(ofMember) is "SLAB" or "WALL"));

    private IEnumerable<(ImportedMember Record, int File)> Records(params RecordRole[] roles) =>
        files.SelectMany((file, index) =>
            file.Members.Where(record => roles.Contains(record.Role)).Select(record => (record, index)));

    private JoinedMember MemberCalled(string id, Origin origin) =>
        _members.TryGetValue(id, out var member) ? member : _members[id] = new(id, origin);

    private void AddExports(ValueReader values)
    {
        foreach (var (record, file) in Records(RecordRole.Member))
        {
            var member = MemberCalled(record.Id, record.Origin);
            var isOfTwoModels = member.Mesh is not null && record.Mesh is not null && member.Mesh != record.Mesh;
            if (isOfTwoModels || member.Layers.Exists(layer => layer.File == file))
            {
                var message = $"the id {record.Id} is already used at {member.Origin}; check each model in its own run";
                problems.Add(Problem.At(record.Origin, message));
                return;
            }

            member.Mesh ??= record.Mesh;
            member.Marks.AddRange(record.Marks);
            member.Layers.Add(new(values.Member(record), LayerRank.Export, File: file));
            if (values.WithMix(record.Mesh?.Material, record.Origin) is { } mix)
            {
                member.Layers.Add(new(mix, LayerRank.Mix));
            }
        }
    }

    private void AddTableMembers(ValueReader values)
    {
        var matcher = new Lazy<RowMatcher>(() => new([.. _members.Values]));
        foreach (var (record, file) in Records(RecordRole.Element))
        {
            var found = matcher.Value.WithId(record.Id).ToList();
            foreach (var member in found.Count > 0 ? found : [MemberCalled(record.Id, record.Origin)])
            {
                // The length of a design member is not that of the span which holds it.
                var tree = member.Mesh is null ? values.Member(record) : values.Member(record).With("span", null);
                member.Marks.AddRange(record.Marks);
                member.Layers.Add(new(tree, LayerRank.Table, File: file));
            }
        }
    }

    /// <summary>Schedules go first, since a program's table of sections may be for members that they define.</summary>
    private void AddRows(HashSet<string?> exported, ValueReader values)
    {
        var matcher = new Lazy<RowMatcher>(() => new([.. _members.Values]));
        var loose = new List<(ImportedMember Row, Layer Layer)>();
        foreach (var (row, file) in Records(RecordRole.Row, RecordRole.Section))
        {
            var rank = row.Rank == ImportRank.Schedule ? LayerRank.Schedule : LayerRank.Table;
            var layer = new Layer(values.Member(row), rank, File: file);
            var kind = layer.Values["kind"];

            // Marks such as B1 or W1 may be used for two kinds of member; a row that names an id may correct its kind.
            var matches = matcher.Value.Match(row, Log)
                .FindAll(match => match.Fit == Fit.Id || Suits(kind, match.Member.Find("kind")));
            matches.ForEach(match => match.Member.Layers.Add(layer with { Fit = match.Fit }));
            var standsAlone = exported.Count == 0
                || (kind is not null && row.Rank == ImportRank.Schedule && !exported.Contains(Family(kind)));
            if (matches.Count > 0)
            {
                Log.Add(new(InventoryStatus.Read, "rows, attached to members", row.Origin));
            }
            else if (row.Role == RecordRole.Row && standsAlone)
            {
                loose.Add((row, layer));
            }
            else
            {
                var name = row.Storeys is null ? row.Id : $"{row.Storeys} {row.Id}";
                const string Reason = "no member has this id, mark or section";
                Log.Add(new(InventoryStatus.Unmatched, $"rows for {name}", row.Origin, Reason));
                if (row.Role == RecordRole.Row)
                {
                    Log.Warn("this row matches no member, so it is not checked; the inventory lists each", row.Origin);
                }
            }
        }

        AddLooseRows(loose, values);
    }

    private void AddLooseRows(List<(ImportedMember Row, Layer Layer)> rows, ValueReader values)
    {
        foreach (var alike in rows.GroupBy(entry => entry.Row.Id, StringComparer.OrdinalIgnoreCase))
        {
            var isShared = alike.Select(entry => entry.Row.Storeys).OfType<string>().Distinct().Count() > 1;
            foreach (var (row, layer) in alike)
            {
                var isOwn = !isShared && (row.HasOwnId || Marks.Split(Marks.Plain(row.Id)) is not null);
                var id = row.Storeys is null || isOwn ? alike.Key : $"{row.Storeys}/{alike.Key}";
                var storey =
                    values.Member(row.Origin, row.Storeys is null ? [] : [new("storey", row.Storeys, row.Origin)]);
                MemberCalled(id, row.Origin).Layers.Add(layer with { Values = layer.Values.Over(storey, null) });
            }
        }
    }
}
