using ComplianceEngine.Import.Ifc.Geometry;
using ComplianceEngine.Import.Ifc.Reinforcement;

namespace ComplianceEngine.Import.Ifc.Measuring;

/// <summary>A bar in the coordinates of its host.</summary>
internal sealed class PlacedBar
{
    public PlacedBar(Bar bar, Solid host, bool ownsEnds)
    {
        (Bar, OwnsEnds, Points) = (bar, ownsEnds, bar.PointsIn(host));
        Bounds = Bounds.Of(Points);
        var along = 0.0;
        for (var i = 1; i < Points.Length; i++)
        {
            var run = Points[i] - Points[i - 1];
            along += Bar.IsLengthwise(run) ? run.Length : 0;
        }

        IsMain = along > bar.Path.Length * bar.Frame.X.Length / 5;
    }

    public Bar Bar { get; }

    public bool OwnsEnds { get; }

    public Vector[] Points { get; }

    public Bounds Bounds { get; }

    /// <summary>Whether a good part of it runs along the host, as no stirrup, tie or spiral does.</summary>
    public bool IsMain { get; }

    /// <summary>
    /// How far the steel reaches beyond a point of a segment, in some direction. A bar is cut square, so it reaches
    /// nothing beyond its end; at a bend it reaches its whole radius.
    /// </summary>
    public double Reach(int segment, double share, Vector direction)
    {
        if ((share == 0 && segment > 0) || (share == 1 && segment < Points.Length - 2))
        {
            return Bar.Radius;
        }

        var run = Points[segment + 1] - Points[segment];
        var along = run.Dot(direction);
        return Bar.Radius * Math.Sqrt(Math.Max(0, 1 - along * along / run.Dot(run)));
    }
}
