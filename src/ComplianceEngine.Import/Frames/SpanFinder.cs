using ComplianceEngine.Sdk;

namespace ComplianceEngine.Import.Frames;

/// <summary>A beam, and how it is held if the geometry settles that.</summary>
internal sealed record Beam(Stretch Stretch, Support? Support = null)
{
    /// <summary>The end of a cantilever that is fixed.</summary>
    public Node? Root { get; init; }
}

/// <summary>
/// Cuts lines of beam elements into spans. Beams between columns, walls and supports are settled first. They then carry
/// the beams that meet them, and so on outward, so that a girder is never taken to rest on the beams that it carries.
/// </summary>
internal sealed class SpanFinder
{
    /// <summary>Heights closer than this are one level, mm.</summary>
    private const double Level = 1;

    private readonly Dictionary<Node, double> _carrierDepth = [];
    private readonly List<Beam> _beams = [];
    private List<Stretch> _open = [];

    public static List<Beam> Find(IEnumerable<LineElement> elements)
    {
        var finder = new SpanFinder();
        foreach (var stretch in Stretch.Runs(elements).SelectMany(run => run.CutAt(EndsSpan)))
        {
            if (IsOnWall(stretch.Lines[0]))
            {
                finder.Leave(stretch);
            }
            else
            {
                finder._open.Add(stretch);
            }
        }

        while (finder.SettleSpans() || finder.SettleCantilevers())
        {
            finder._open = [.. finder._open.SelectMany(one => one.CutAt((node, _, _) => finder.IsCarried(node, one)))];
        }

        finder._open.ForEach(finder.Leave);
        return finder._beams;
    }

    /// <summary>Whether a concrete beam goes on in line past one end of an element, with no hinge between.</summary>
    public static bool GoesOn(LineElement line, Node end) => Stretch.Next(line, end) is { SkippedAs: null } next
        && !line.IsHingedAt(end) && !next.IsHingedAt(end);

    private static bool EndsSpan(Node node, LineElement before, LineElement after) =>
        IsOnWall(before) && IsOnWall(after) ? HasColumnBelow(node) : IsSupport(node);

    /// <summary>A column or wall that only stands on a beam is a load, not a support.</summary>
    private static bool IsSupport(Node node) =>
        node.IsRestrained || HasColumnBelow(node) || node.Plates.Exists(plate => Holds(plate, node));

    private static bool HasColumnBelow(Node node) =>
        node.Lines.Exists(line => line.IsColumn && !line.IsStrut && line.Other(node).At.Z < node.At.Z);

    private static bool Holds(PlateElement plate, Node node) => plate.IsWall && node.At.Z > plate.Bottom + Level;

    private static bool IsOnWall(LineElement line) =>
        line.I.Plates.Exists(plate => Holds(plate, line.I) && line.J.Plates.Contains(plate));

    private static bool IsInDoubt(Node node) => node.IsLinked || node.Lines.Exists(line => line.IsStrut);

    private static bool IsFree(Node node) =>
        node.Lines.Count == 1 && !node.IsRestrained && !node.IsLinked && !node.Plates.Exists(plate => plate.IsWall);

    private static bool IsUnbroken(Stretch stretch) => stretch.CutAt(Breaks).First() == stretch;

    private static bool Breaks(Node node, LineElement before, LineElement after) =>
        IsInDoubt(node) || before.IsHingedAt(node) || after.IsHingedAt(node);

    /// <summary>Of two that cross, one carries the other only if it is both deeper and no longer.</summary>
    private static bool Carries(Stretch one, Stretch other) =>
        one.Depth > other.Depth && one.Length <= other.Length + Level;

    private static Support SupportOf(Stretch span) =>
        (GoesOn(span.Lines[0], span.Nodes[0]), GoesOn(span.Lines[^1], span.Nodes[^1])) switch
        {
            (true, true) => Support.BothEndsContinuous,
            (false, false) => Support.Simple,
            _ => Support.OneEndContinuous,
        };

    /// <summary>A beam that meets a shallower one may well be holding it up.</summary>
    private bool IsCarried(Node node, Stretch beam) =>
        _carrierDepth.TryGetValue(node, out var depth) && !(depth < beam.Depth - Level);

    private bool IsHeld(Node node, Stretch beam) => IsSupport(node) || IsCarried(node, beam);

    private bool MeetsCarrier(Stretch beam) => beam.Inside.Any(_carrierDepth.ContainsKey);

    /// <summary>False if there was none to settle.</summary>
    private bool SettleSpans()
    {
        var held = _open.FindAll(one => IsHeld(one.Nodes[0], one) && IsHeld(one.Nodes[^1], one) && IsUnbroken(one));
        var passing = held.SelectMany(one => one.Inside, (one, node) => (Node: node, Stretch: one))
            .ToLookup(entry => entry.Node, entry => entry.Stretch);
        List<Stretch> Crossing(Stretch one) =>
            [.. one.Inside.SelectMany(node => passing[node]).Where(other => other != one)];

        var ready = held.FindAll(one => !Crossing(one).Exists(other => Carries(other, one)));
        foreach (var span in ready)
        {
            var isClear = Crossing(span).TrueForAll(other => Carries(span, other)) && !MeetsCarrier(span);
            _beams.AddRange(isClear ? [new(span, SupportOf(span))] : Unsettled(span));
        }

        return Carry(ready);
    }

    private bool SettleCantilevers()
    {
        var passing = _open.SelectMany(one => one.Inside).CountBy(node => node).ToDictionary();
        var ready = new List<Stretch>();
        foreach (var one in _open.Where(one => IsUnbroken(one) && one.Inside.All(node => passing[node] == 1)))
        {
            var (root, line, tip) = IsFree(one.Nodes[0])
                ? (one.Nodes[^1], one.Lines[^1], one.Nodes[0])
                : (one.Nodes[0], one.Lines[0], one.Nodes[^1]);
            if (IsFree(tip) && IsHeld(root, one) && !line.IsHingedAt(root) && !MeetsCarrier(one))
            {
                _beams.Add(new(one, Support.Cantilever) { Root = root });
                ready.Add(one);
            }
        }

        return Carry(ready);
    }

    private bool Carry(List<Stretch> settled)
    {
        foreach (var one in settled)
        {
            foreach (var node in one.Inside)
            {
                _carrierDepth[node] = Math.Max(_carrierDepth.GetValueOrDefault(node), one.Depth ?? double.MaxValue);
            }
        }

        _open = [.. _open.Except(settled)];
        return settled.Count > 0;
    }

    private void Leave(Stretch stretch) => _beams.AddRange(Unsettled(stretch));

    /// <summary>With no supports to go by, members end where the section or the model's own grouping changes.</summary>
    private static IEnumerable<Beam> Unsettled(Stretch stretch) => stretch
        .CutAt((_, a, b) => a.Section != b.Section || a.Material != b.Material || a.Group != b.Group)
        .Select(part => new Beam(part));
}
