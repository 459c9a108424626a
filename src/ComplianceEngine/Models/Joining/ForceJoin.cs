using ComplianceEngine.Sdk;

namespace ComplianceEngine.Models.Joining;

/// <summary>Gives each member the rows of the force tables that are for its elements.</summary>
internal sealed class ForceJoin(
    IReadOnlyList<ImportContents> files, LoadCaseMapping mapping, ImportLog log, List<Problem> problems)
{
    private const string LeftMissing = "so the moments are left missing";

    public void Attach(IReadOnlyList<JoinedMember> members, ValueReader values)
    {
        var rows = files.SelectMany(file => file.Forces).ToList();
        if (rows.Count == 0)
        {
            return;
        }

        var roles = new LoadRoles(files.SelectMany(file => file.LoadCases), rows, mapping, problems);
        var byElement = Usable(rows, roles).ToLookup(row => row.Element, StringComparer.OrdinalIgnoreCase);
        var matched = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var member in members)
        {
            var pieces = member.Mesh?.Pieces ?? [WholeOf(member, byElement[member.Id], values)];
            if (pieces.SelectMany(piece => byElement[piece.Element]).FirstOrDefault() is not { } first)
            {
                continue;
            }

            matched.UnionWith(pieces.Select(piece => piece.Element));
            var diagram = new ForceDiagram(pieces, byElement, roles.Parts);
            if ((member.Mesh?.ForcesUnusable ?? diagram.Gap) is { } gap)
            {
                log.Warn($"{gap}, {LeftMissing}", first.Origin, member.Id);
                continue;
            }

            member.Layers.Add(new(values.Member(first.Origin, diagram.Stations()), LayerRank.Table, File: files.Count));
        }

        if (matched.Count == 0 && byElement.FirstOrDefault() is { } stray)
        {
            log.Warn($"no element of the force tables is in a concrete member, {LeftMissing}", stray.First().Origin);
        }

        foreach (var element in byElement)
        {
            var (origin, count) = (element.First().Origin, element.Count());
            const string Reason = "their element is in no concrete member";
            log.Add(matched.Contains(element.Key)
                ? new(InventoryStatus.Read, "force rows", origin, Count: count)
                : new(InventoryStatus.Unmatched, "force rows", origin, Reason, count));
        }
    }

    /// <summary>
    /// With no model, the table's element is the member. Its stations may stop at the faces of both supports.
    /// </summary>
    private static MeshPiece WholeOf(JoinedMember member, IEnumerable<ForceRow> rows, ValueReader values)
    {
        var places = rows.Where(row => !row.IsShare).Select(row => row.Place).DefaultIfEmpty(0.5).ToList();
        var span = member.Find("span.length") is { Value: not null } given ? values.Meaning(given) as double? : null;
        var length = Math.Max(span ?? places.Min() + places.Max(), places.Max());
        return new(member.Id, 0, length, length);
    }

    private List<ForceRow> Usable(List<ForceRow> rows, LoadRoles roles)
    {
        var usable = new List<ForceRow>();
        var hasOthersWaiting = roles.Undecided.Count > 0 && rows.Exists(row => roles.WhyUnused(row) is null);
        foreach (var load in rows.GroupBy(row => (row.Origin.File, row.Load, row.IsEnvelope, row.IsCombination)))
        {
            var first = load.First();
            if (roles.WhyUnused(first) is not { } reason)
            {
                usable.AddRange(load);
                continue;
            }

            log.Add(new(InventoryStatus.Skipped, "force rows", first.Origin, reason, load.Count()));
            if (roles.IsUnknown(first) && !hasOthersWaiting)
            {
                log.Warn($"a load is left out: {reason}", first.Origin);
            }
        }

        if (usable.Count == 0)
        {
            log.Warn(
                "there are only factored forces, envelopes or loads of unknown type here. Factored forces are never "
                + $"taken as service forces, {LeftMissing}; "
                + "export the dead and live cases, or name them in import.loadCases",
                rows[0].Origin);
        }
        else if (roles.Undecided.Count > 0)
        {
            log.Warn(
                $"the type of {string.Join(", ", roles.Undecided)} does not say whether it is a service load, "
                + $"{LeftMissing}; name it under dead, live or ignore in import.loadCases",
                rows[0].Origin);
            const string Reason = "other loads are undecided";
            log.Add(new(InventoryStatus.Skipped, "force rows", usable[0].Origin, Reason, usable.Count));
            return [];
        }
        else
        {
            const string Message = "this case may be a lasting load, but is in no force table and is left out; "
                + "export it, or name it under ignore in import.loadCases";
            foreach (var load in roles.Untabled)
            {
                log.Warn(Message, load.Origin);
            }
        }

        return
        [
            .. usable.GroupBy(row => (row.Element.ToUpperInvariant(), row.Load.ToUpperInvariant()))
                .SelectMany(OfLastFile),
        ];
    }

    private IEnumerable<ForceRow> OfLastFile(IEnumerable<ForceRow> rows)
    {
        var (first, last) = (rows.First().Origin, rows.Last().Origin);
        if (first.File != last.File)
        {
            log.Warn($"these forces are used in place of those in {Path.GetFileName(first.File)}", last);
        }

        return rows.Where(row => row.Origin.File == last.File);
    }
}
