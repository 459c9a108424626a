using ComplianceEngine.Import.Ifc.Entities;

namespace ComplianceEngine.Import.Ifc.Geometry;

/// <summary>Recognises the section of a prism, and turns it so that its depth follows the world's Z.</summary>
internal static class Solids
{
    /// <summary>The cosine of 45°: an axis with more Z than this is upright.</summary>
    public const double Upright = 0.7072;

    /// <summary>Null if it is no shape that the role can have.</summary>
    public static Solid? Of(Prism prism, ElementRole role)
    {
        var (outline, axis) = (Outlines.Corners(prism.Loops[0]), prism.Sweep.Unit);
        if (outline.Length < 3 || !outline.All(point => Math.Abs((point - outline[0]).Dot(axis)) < Outlines.Tolerance))
        {
            return null;
        }

        // The side nearest the profile's own X, of the longest one and its perpendicular, gives the width.
        var longest = Outlines.Sides(outline).MaxBy(side => side.Length).Across(axis).Unit;
        var x = ((Vector[])[longest, -longest, axis.Cross(longest), -axis.Cross(longest)]).MaxBy(prism.Across.Dot);
        var frame = new Frame(outline[0] + prism.Sweep * 0.5, x, axis.Cross(x), axis);
        var circle = Outlines.Circle(Flat(outline, frame));
        var bounds = Bounds.Of(Flat(outline, frame));
        frame = frame with { Origin = frame.Point(circle?.Centre ?? bounds.Centre) };
        var size = circle is var (_, radius) ? new Vector(2 * radius, 2 * radius, 0) : bounds.Size;
        size = size with { Z = prism.Sweep.Length };

        List<Vector[]> loops = [Flat(outline, frame), .. prism.Loops.Skip(1).Select(hole => Flat(hole, frame))];
        var isUpright = Math.Abs(axis.Z) > Upright;
        var rectangle = Outlines.Rectangle(size.X, size.Y);
        return role switch
        {
            _ when loops is [var only] && Outlines.Matches(only, rectangle) => Box(frame, size, role),
            ElementRole.Wall when isUpright && loops is [var only] && IsMitred(only, size) => Box(frame, size, role),
            ElementRole.Slab when isUpright => Plate(frame, size, loops),
            ElementRole.Wall when !isUpright && size.Z < Math.Min(size.X, size.Y) => Plate(frame, size, loops),
            _ when circle is not null && loops.Count == 1 && role != ElementRole.Slab =>
                new(new(frame.Origin, axis, frame.X, frame.Y), new(size.Z, size.X, size.Y)) { IsRound = true },
            ElementRole.Beam when !isUpright && loops.Count == 1 => Tee(frame, size, outline),
            ElementRole.Other => Plate(frame, size, loops),
            _ => null,
        };
    }

    private static Vector[] Flat(Vector[] loop, Frame frame)
    {
        var inward = frame.Inverse();
        return Array.ConvertAll(loop, point => inward.Point(point) with { Z = 0 });
    }

    /// <summary>A wall's plan with an end cut askew to meet the next wall, which fills the corner.</summary>
    private static bool IsMitred(Vector[] plan, Vector size)
    {
        var (along, across) = size.X > size.Y ? (0, 1) : (1, 0);
        return plan.Length == 4 && size[along] > 4 * size[across] && plan.All(corner =>
            size[across] / 2 - Math.Abs(corner[across]) < Outlines.Tolerance
            && size[along] / 2 - Math.Abs(corner[along]) < size[across] + Outlines.Tolerance);
    }

    /// <summary>A box can be extruded along any side, so its sides are told apart by direction and length.</summary>
    private static Solid Box(Frame frame, Vector size, ElementRole role)
    {
        List<Vector> sides = [frame.Z * size.Z, frame.X * size.X, frame.Y * size.Y];
        var steepest = sides.MaxBy(side => Math.Abs(side.Unit.Z));
        sides.Remove(steepest);
        var up = steepest.Z < 0 ? -steepest : steepest;
        var (longer, shorter) = sides[0].Length + Outlines.Tolerance >= sides[1].Length
            ? (sides[0], sides[1])
            : (sides[1], sides[0]);
        var (along, across, top) = role switch
        {
            ElementRole.Column => (up, sides[0], sides[1]),
            ElementRole.Beam when up.Length > 2 * longer.Length => (up, sides[0], sides[1]),
            ElementRole.Wall => (up, longer, shorter),
            ElementRole.Slab => (shorter, longer, up),
            _ => (longer, shorter, up),
        };
        size = new(along.Length, across.Length, top.Length);
        return new(new(frame.Origin, along.Unit, across.Unit, top.Unit), size)
        {
            Outline = role is ElementRole.Wall or ElementRole.Slab ? [Outlines.Rectangle(size.X, size.Y)] : null,
        };
    }

    private static Solid Plate(Frame frame, Vector size, List<Vector[]> loops)
    {
        var plate = new Solid(frame.Z.Z < -Upright ? frame with { Z = -frame.Z } : frame, size) { Outline = loops };
        var isWall = Math.Abs(frame.Z.Z) <= Upright;
        return (isWall ? Math.Abs(frame.Y.Z) > Math.Abs(frame.X.Z) : size.Y < size.X) ? plate.Turned() : plate;
    }

    /// <summary>A symmetrical T with its flange at the top.</summary>
    private static Solid? Tee(Frame frame, Vector size, Vector[] outline)
    {
        var up = ((Vector[])[frame.X, -frame.X, frame.Y, -frame.Y]).MaxBy(axis => axis.Z);
        var section = new Frame(frame.Origin, up.Cross(frame.Z), up, frame.Z);
        var points = Flat(outline, section);
        var half = Bounds.Of(points).Most;
        var web = 2 * points.Min(point => Math.Abs(point.X));
        var flange = half.Y - points.Where(point => point.X > half.X - Outlines.Tolerance).Min(point => point.Y);
        var (width, height) = (2 * half.X, 2 * half.Y);
        if (!Outlines.Matches(points, Outlines.Tee(width, height, web, flange)))
        {
            return null;
        }

        return new(new(frame.Origin, frame.Z, section.X, up), new(size.Z, width, height)) { Tee = (web, flange) };
    }
}
