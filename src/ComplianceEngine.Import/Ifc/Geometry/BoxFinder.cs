namespace ComplianceEngine.Import.Ifc.Geometry;

/// <summary>Recognises a box: every face lies in one of six planes, and together they cover them.</summary>
internal static class BoxFinder
{
    /// <summary>The box as a prism along its longest side, or null.</summary>
    public static Prism? Find(List<List<Vector>> faces)
    {
        var areas = faces.Select(face => Vector.AreaOf([.. face])).OrderByDescending(area => area.Length).ToList();
        var x = areas.FirstOrDefault();
        var y = areas.Find(area => area.Length > 0 && Math.Abs(area.Unit.Dot(x.Unit)) < 0.01);
        if (x == default || y == default)
        {
            return null;
        }

        (x, y) = (Forward(x.Unit), Forward(y.Across(x.Unit).Unit));
        var frame = new Frame(default, x, y, Forward(x.Cross(y)));
        var inward = frame.Inverse();
        var flats = faces.ConvertAll(face => Bounds.Of([.. face.Select(inward.Point)]));
        var box = flats.Aggregate((a, b) => a.With(b));
        var size = box.Size;
        var surface = 2 * (size.X * size.Y + size.Y * size.Z + size.Z * size.X);
        if (!flats.TrueForAll(flat => IsOnSurface(flat, box))
            || Math.Abs(areas.Sum(area => area.Length) / surface - 1) > 0.005)
        {
            return null;
        }

        Vector[] sides =
            [.. ((Vector[])[frame.X * size.X, frame.Y * size.Y, frame.Z * size.Z]).OrderBy(side => side.Length)];
        var corner = frame.Point(box.Least);
        return new([[corner, corner + sides[0], corner + sides[0] + sides[1], corner + sides[1]]], sides[2], sides[0]);
    }

    private static bool IsOnSurface(Bounds flat, Bounds box) => Enumerable.Range(0, 3).Any(axis =>
        flat.Most[axis] - box.Least[axis] < Outlines.Tolerance
        || box.Most[axis] - flat.Least[axis] < Outlines.Tolerance);

    /// <summary>A mesh has no start, so each axis is taken to run the way that its main coordinate grows.</summary>
    private static Vector Forward(Vector axis) =>
        axis[Enumerable.Range(0, 3).MaxBy(i => Math.Abs(axis[i]))] < 0 ? -axis : axis;
}
