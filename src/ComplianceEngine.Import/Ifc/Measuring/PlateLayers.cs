using ComplianceEngine.Import.Ifc.Geometry;

namespace ComplianceEngine.Import.Ifc.Measuring;

/// <summary>Sorts the bars in a cut through a slab or wall into layers, each at its largest spacing.</summary>
internal sealed class PlateLayers(Solid solid, double x, List<Solid> openings)
{
    private const double LeastSpacing = 30;
    private const double MostSpacing = 2000;

    public Layout Read(List<CutBar> bars)
    {
        // A single mesh at mid-depth belongs to one face, however its bars' heights are rounded.
        const double Middle = 1;
        return new(
            Face(bars.Where(bar => bar.Z > Middle), bar => solid.Half.Z - bar.Z),
            Face(bars.Where(bar => bar.Z <= Middle), bar => solid.Half.Z + bar.Z));
    }

    /// <summary>Sizes that do not alternate are all taken as the smallest.</summary>
    private static string Sizes(List<CutBar> row)
    {
        var sizes = row.Select(bar => bar.Diameter).Distinct().Order().ToList();
        var alternate = sizes.Count == 2
            && Cut.Neighbours(row).All(pair => pair.First.Diameter != pair.Second.Diameter);
        return string.Join('+', sizes.Take(alternate ? 2 : 1).Select(size => FormattableString.Invariant($"Ø{size}")));
    }

    private List<Layer> Face(IEnumerable<CutBar> half, Func<CutBar, double> depthOf)
    {
        var layers = Cut.Rows(half, depthOf).ConvertAll(row =>
        {
            var spacing = Cut.Neighbours([-solid.Half.Y, .. row.Select(bar => bar.Y), solid.Half.Y])
                .Where(pair => IsConcrete(pair.First, pair.Second)).Select(pair => pair.Second - pair.First)
                .DefaultIfEmpty(solid.Size.Y).Max();
            return new Layer(
                FormattableString.Invariant($"{Sizes(row)}@{Math.Clamp(spacing, LeastSpacing, MostSpacing):0.##}"),
                Cut.Depth(row, depthOf),
                spacing,
                Cut.Neighbours(row).Min(pair => (double?)pair.First.GapTo(pair.Second)));
        });

        // A few bars at a depth of their own, as around an opening, are no mesh. Their gaps still count.
        var meshes = layers.FindAll(layer => layer.Spacing <= MostSpacing);
        if (meshes.Count == 0 || meshes.Count == layers.Count)
        {
            return layers;
        }

        meshes[0] = meshes[0] with { ClearGap = layers.Except(meshes.Skip(1)).Min(layer => layer.ClearGap) };
        return meshes;
    }

    /// <summary>The distance across an opening or a notch is no spacing.</summary>
    private bool IsConcrete(double from, double to) => Enumerable.Range(1, 3)
        .Select(quarter => new Vector(x, from + (to - from) * quarter / 4, 0))
        .All(point => solid.Holds(point) && !IsInOpening(solid.Frame.Point(point)));

    private bool IsInOpening(Vector point) => openings.Exists(opening => opening.HoldsInWorld(point));
}
