namespace ComplianceEngine.Import.Ifc.Geometry;

/// <summary>Closed, flat loops. Except for finding their sides and corners, they lie in the XY plane.</summary>
internal static class Outlines
{
    /// <summary>Points this close, in mm, are in one place.</summary>
    public const double Tolerance = 0.5;

    /// <summary>About the origin.</summary>
    public static Vector[] Rectangle(double width, double height)
    {
        var (x, y) = (width / 2, height / 2);
        return [new(-x, -y, 0), new(x, -y, 0), new(x, y, 0), new(-x, y, 0)];
    }

    /// <summary>About the centre of its box, with its flange toward +Y.</summary>
    public static Vector[] Tee(double width, double height, double web, double flange)
    {
        var (top, underside) = (height / 2, height / 2 - flange);
        Vector[] right =
            [new(web / 2, -top, 0), new(web / 2, underside, 0), new(width / 2, underside, 0), new(width / 2, top, 0)];
        return [.. right, .. Enumerable.Reverse(right).Select(point => point with { X = -point.X })];
    }

    /// <summary>Each side, from one corner to the next.</summary>
    public static IEnumerable<Vector> Sides(Vector[] loop) =>
        loop.Select((point, i) => loop[(i + 1) % loop.Length] - point);

    /// <summary>The loop without the points that lie along a straight side.</summary>
    public static Vector[] Corners(Vector[] loop)
    {
        const double Straight = 1 - 1e-7;
        var directions = Sides(loop).Select(side => side.Unit).ToArray();
        return [.. loop.Where((_, i) => directions[(i + loop.Length - 1) % loop.Length].Dot(directions[i]) < Straight)];
    }

    /// <summary>Whether it has exactly these corners, in any order, and only sides along the axes.</summary>
    public static bool Matches(Vector[] loop, params Vector[] corners) => loop.Length == corners.Length
        && corners.All(corner => loop.Any(point => (point - corner).Length < Tolerance))
        && Sides(loop).All(side => Math.Min(Math.Abs(side.X), Math.Abs(side.Y)) < Tolerance);

    /// <summary>The circle that a many-sided loop stands for, or null.</summary>
    public static (Vector Centre, double Radius)? Circle(Vector[] loop)
    {
        if (loop.Length < 16)
        {
            return null;
        }

        var (a, b) = (loop[loop.Length / 3] - loop[0], loop[2 * loop.Length / 3] - loop[0]);
        var centre = loop[0] + Arcs.ToCentre(a, b);
        var radius = (loop[0] - centre).Length;
        return loop.All(point => Math.Abs((point - centre).Length - radius) < Tolerance)
            && Sides(loop).All(side => side.Dot(side) / (8 * radius) <= 2 * Tolerance) ? (centre, radius) : null;
    }

    /// <summary>The distance to the nearest side, negative outside, and the outward direction there.</summary>
    public static (double Distance, Vector Outward) Edge(List<Vector[]> loops, Vector point)
    {
        point = point with { Z = 0 };
        var (least, toward, isInside) = (double.MaxValue, default(Vector), false);
        foreach (var loop in loops)
        {
            var a = loop[^1];
            foreach (var b in loop)
            {
                var side = b - a;
                var offset = a.Toward(b, Math.Clamp((point - a).Dot(side) / side.Dot(side), 0, 1)) - point;
                (least, toward) = offset.Dot(offset) < least ? (offset.Dot(offset), offset) : (least, toward);

                // A ray from a point inside crosses an odd number of sides.
                isInside ^= a.Y > point.Y != b.Y > point.Y && point.X < a.X + (point.Y - a.Y) / side.Y * side.X;
                a = b;
            }
        }

        var distance = isInside ? Math.Sqrt(least) : -Math.Sqrt(least);
        return (distance, least > 0 ? toward * (1 / distance) : Vector.UnitX);
    }
}
