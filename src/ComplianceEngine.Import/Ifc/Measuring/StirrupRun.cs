namespace ComplianceEngine.Import.Ifc.Measuring;

/// <summary>The stirrups, ties or spiral of a beam or column, found where their legs cross its mid-depth.</summary>
internal sealed class StirrupRun
{
    /// <summary>Legs this near along the member, in mm, are of one set.</summary>
    private const double SetLength = 30;

    /// <summary>The most that the model format allows.</summary>
    private const int MostLegs = 500;
    private const double WidestSpacing = 2000;

    private readonly List<Leg> _legs = [];

    public StirrupRun(List<PlacedBar> bars)
    {
        foreach (var bar in bars.Where(bar => !bar.IsMain))
        {
            for (var i = 1; i < bar.Points.Length; i++)
            {
                var (a, b) = (bar.Points[i - 1], bar.Points[i]);
                if (a.Z <= 0 != b.Z <= 0 && a.Toward(b, a.Z / (a.Z - b.Z)) is var point)
                {
                    _legs.Add(new(point.X, point.Y, bar.Bar.Diameter));
                }
            }
        }

        _legs.Sort((one, other) => one.X.CompareTo(other.X));
    }

    public bool IsEmpty => _legs.Count == 0;

    /// <summary>The stirrups nearest a cut, as on drawings; "none" if there are none within reach of it.</summary>
    public string At(double x, double reach)
    {
        var places = Places();
        var nearest = places.MinBy(place => Math.Abs(place - x));
        if (Math.Abs(nearest - x) > reach)
        {
            return "none";
        }

        // The two sets on either side of the cut, or else the two nearest it.
        var after = Math.Clamp(places.Count(place => place <= x), 1, Math.Max(1, places.Count - 1));
        var pitch = places.Count > 1 ? places[after] - places[after - 1] : double.PositiveInfinity;
        var next = places.FirstOrDefault(place => place > nearest, double.MaxValue);
        var end = Math.Min(next, nearest + pitch);
        var legs = _legs.FindAll(leg => leg.X >= nearest - SetLength / 2 && leg.X < end - SetLength / 2);
        var outermost = legs.MaxBy(leg => Math.Abs(leg.Y));
        var size = FormattableString.Invariant($"{Math.Min(legs.Count, MostLegs)}-Ø{outermost.Diameter}");

        // Where they stop short of the cut, the stretch without any is at least as long as the way to it.
        var spacing = Math.Max(pitch, Math.Abs(nearest - x));
        return spacing <= WidestSpacing ? FormattableString.Invariant($"{size}@{spacing:0.##}") : size;
    }

    /// <summary>Where each set begins. One side is enough for that, and a spiral meets it once a turn.</summary>
    private List<double> Places()
    {
        var side = _legs.Exists(leg => leg.Y < 0) ? _legs.FindAll(leg => leg.Y < 0) : _legs;
        var places = new List<double>();
        foreach (var leg in side)
        {
            if (places.Count == 0 || leg.X - places[^1] > SetLength)
            {
                places.Add(leg.X);
            }
        }

        return places;
    }

    private readonly record struct Leg(double X, double Y, double Diameter);
}
