namespace ComplianceEngine.Import;

/// <summary>A point or a direction. Doubles keep a hundredth of a millimetre even at map coordinates.</summary>
internal readonly record struct Vector(double X, double Y, double Z)
{
    public static Vector UnitX => new(1, 0, 0);

    public static Vector UnitY => new(0, 1, 0);

    public static Vector UnitZ => new(0, 0, 1);

    public double Length => Math.Sqrt(Dot(this));

    public Vector Unit => this * (1 / Length);

    public double this[int axis] => axis == 0 ? X : axis == 1 ? Y : Z;

    public static Vector operator +(Vector a, Vector b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Vector operator -(Vector a, Vector b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Vector operator -(Vector a) => a * -1;

    public static Vector operator *(Vector a, double factor) => new(a.X * factor, a.Y * factor, a.Z * factor);

    /// <summary>The area of a closed, flat loop, as a vector square to it.</summary>
    public static Vector AreaOf(ReadOnlySpan<Vector> loop)
    {
        var twice = default(Vector);
        for (var i = 2; i < loop.Length; i++)
        {
            twice += (loop[i - 1] - loop[0]).Cross(loop[i] - loop[0]);
        }

        return twice * 0.5;
    }

    public double Dot(Vector other) => X * other.X + Y * other.Y + Z * other.Z;

    public Vector Cross(Vector other) =>
        new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);

    /// <summary>The point that lies a share of the way to another.</summary>
    public Vector Toward(Vector other, double share) => this + (other - this) * share;

    /// <summary>The part that is square to a unit direction.</summary>
    public Vector Across(Vector direction) => this - direction * Dot(direction);
}
