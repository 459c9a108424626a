using ComplianceEngine.Import.Ifc.Geometry;

namespace ComplianceEngine.Import.Ifc.Measuring;

/// <summary>Sorts the bars in a cut through a beam or column into top, bottom and side layers, or a ring.</summary>
internal sealed class FrameLayers(Solid solid, List<CutBar> bars)
{
    /// <summary>Layers nearer than this in the clear, in mm, are as hard to concrete as bars side by side.</summary>
    private const double LayerGap = 25;

    private readonly List<CutBar> _side = [];

    private double HalfWeb => solid.Tee?.Web / 2 ?? solid.Half.Y;

    public Layout Read()
    {
        if (solid.IsRound)
        {
            return new(Ring: [Ring()]);
        }

        var top = Face(bars.Where(bar => bar.Z > 0), bar => solid.Half.Z - bar.Z);
        var bottom = Face(bars.Where(bar => bar.Z <= 0), bar => solid.Half.Z + bar.Z);
        return new(top, bottom, _side.Count == 0 ? [] : [Side(top, bottom)]);
    }

    private List<Layer> Face(IEnumerable<CutBar> half, Func<CutBar, double> depthOf)
    {
        var layers = new List<Layer>();
        foreach (var row in Cut.Rows(half, depthOf))
        {
            var depth = Cut.Depth(row, depthOf);

            // Far from the face and from the layer before, the outer bars of a row are side bars.
            var isNear = depth <= 100 || (layers.Count == 0
                ? depth <= solid.Size.Z / 4
                : depth - layers[^1].Depth <= Math.Max(80, 3 * row.Max(bar => bar.Diameter)));
            if (!isNear && (row.Count <= 2 || layers.Count > 0))
            {
                var beside = row.FindAll(bar => (bar == row[0] || bar == row[^1]) && IsAtSide(bar));
                _side.AddRange(beside);
                row.RemoveAll(beside.Contains);
            }

            if (row.Count == 0)
            {
                continue;
            }

            // Bars that crowd to one side leave the other as bare as a wide spacing would.
            var spacing = Cut.Neighbours(row).Select(pair => pair.Second.Y - pair.First.Y)
                .Append(Math.Abs(row[0].Y + row[^1].Y)).Max();
            layers.Add(new(Layer.Counted(row), depth, row.Count > 1 ? spacing : null, LeastGap(row)));
        }

        return layers;
    }

    private bool IsAtSide(CutBar bar) => HalfWeb - Math.Abs(bar.Y) < Math.Min(0.75 * HalfWeb, 250);

    /// <summary>The model has one layer for both sides, so it takes the worse of the two in each respect.</summary>
    private Layer Side(List<Layer> top, List<Layer> bottom)
    {
        List<CutBar>[] sides = [_side.FindAll(bar => bar.Y < 0), _side.FindAll(bar => bar.Y >= 0)];
        double[] ends =
            [solid.Half.Z - (top.LastOrDefault()?.Depth ?? 0), (bottom.LastOrDefault()?.Depth ?? 0) - solid.Half.Z];
        var spacing = sides.SelectMany(side => Cut.Neighbours([.. side.Select(bar => bar.Z).Concat(ends).Order()]))
            .Max(pair => pair.Second - pair.First);
        var gap = _side.Min(bar => bars.Where(other => other != bar).Min(other => (double?)bar.GapTo(other)));
        var fewer = sides.Where(side => side.Count > 0).OrderBy(side => side.Count).First();
        return new(Layer.Counted(fewer), _side.Max(bar => HalfWeb - Math.Abs(bar.Y)), spacing, gap);
    }

    /// <summary>The model has one ring. Bars inside it count only for the clear gap.</summary>
    private Layer Ring()
    {
        double DepthOf(CutBar bar) => solid.Half.Y - double.Hypot(bar.Y, bar.Z);
        var rings = Cut.Rows(bars, DepthOf);
        List<CutBar> outer = [.. rings[0].OrderBy(bar => Math.Atan2(bar.Z, bar.Y))];
        var spacing = Cut.Neighbours([.. outer, outer[0]])
            .Max(pair => double.Hypot(pair.First.Y - pair.Second.Y, pair.First.Z - pair.Second.Z));

        // A cage that is off centre seems to be several rings, so every pair of bars is compared.
        return new(Layer.Counted(outer), Cut.Depth(outer, DepthOf), outer.Count > 1 ? spacing : null, LeastGap(bars));
    }

    private double? LeastGap(List<CutBar> row)
    {
        var own = row.ToHashSet();
        double? least = null;
        foreach (var bar in row)
        {
            foreach (var other in bars.Where(other => other != bar))
            {
                var gap = bar.GapTo(other);
                if (gap < LayerGap - 0.01 || own.Contains(other))
                {
                    least = Math.Min(least ?? gap, gap);
                }
            }
        }

        return least;
    }
}
