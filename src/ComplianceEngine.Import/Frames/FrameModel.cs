using ComplianceEngine.Sdk;

namespace ComplianceEngine.Import.Frames;

/// <summary>An analysis model of any program, in mm and MPa, with Z upward.</summary>
internal sealed class FrameModel
{
    public List<LineElement> Lines { get; } = [];

    public List<PlateElement> Plates { get; } = [];
}

/// <summary>A joint. Elements are connected only where they share one.</summary>
internal sealed class Node(double x, double y, double z)
{
    public Vector At { get; } = new(x, y, z);

    /// <summary>Whether it is held against moving down.</summary>
    public bool IsRestrained { get; set; }

    /// <summary>Whether it has a spring or a link, which may or may not act as a support.</summary>
    public bool IsLinked { get; set; }

    public List<LineElement> Lines { get; } = [];

    public List<PlateElement> Plates { get; } = [];

    public PlanPoint InPlan => new() { X = At.X, Y = At.Y };
}

internal readonly record struct Vector(double X, double Y, double Z)
{
    public double Length => Math.Sqrt(Dot(this));

    public static Vector operator -(Vector a, Vector b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Vector operator +(Vector a, Vector b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Vector operator *(double factor, Vector a) => new(factor * a.X, factor * a.Y, factor * a.Z);

    public double Dot(Vector other) => X * other.X + Y * other.Y + Z * other.Z;

    public Vector Cross(Vector b) => new(Y * b.Z - Z * b.Y, Z * b.X - X * b.Z, X * b.Y - Y * b.X);
}

/// <summary>A material, section or thickness: the values that it gives every member made of it.</summary>
internal sealed class Property(string name, Origin origin)
{
    public string Name => name;

    public Origin Origin => origin;

    /// <summary>What a schedule may call a member with this section.</summary>
    public List<string> Marks { get; } = [name];

    /// <summary>Each for one kind of member, or for all.</summary>
    public List<(MemberKind? For, ImportedValue Value)> Values { get; } = [];

    /// <summary>Why elements with it are not for this tool to check.</summary>
    public string? SkippedAs { get; set; }

    public List<(string Message, Origin Origin)> Warnings { get; } = [];

    public double? Depth => Number("section.h") ?? Number("section.diameter");

    public static Property Undefined(string what, string? path, Origin origin)
    {
        var property = new Property(what, origin);
        property.Reject(path, $"{what} is not defined, or is of a type that is not supported");
        return property;
    }

    public void Set(string path, object? value, Origin? at = null, MemberKind? kind = null)
    {
        if (value is not null)
        {
            Values.Add((kind, new(path, value, at ?? origin)));
        }
    }

    public void Reject(string? path, string reason, Origin? at = null, MemberKind? kind = null) =>
        Values.Add((kind, new(path, null, at ?? origin) { Fault = reason }));

    public IEnumerable<ImportedValue> ValuesFor(MemberKind kind) =>
        Values.Where(entry => (entry.For ?? kind) == kind).Select(entry => entry.Value);

    public double? Number(string path) => Values.Find(entry => entry.Value.Path == path).Value?.Value as double?;
}

/// <summary>What line and plate elements share.</summary>
internal abstract class Element
{
    /// <summary>What sizes below this are used for is to carry loads to other elements, mm.</summary>
    private const double DummySize = 10;

    /// <summary>Its number, or storey/label.</summary>
    public required string Key { get; init; }

    public required Property Section { get; init; }

    public required Property Material { get; init; }

    public required Origin Origin { get; init; }

    public string? Storey { get; set; }

    /// <summary>Why it cannot be checked, although it is of concrete.</summary>
    public string? Unsupported { get; set; }

    public bool IsDummy => Section.Depth <= DummySize || IsCalledDummy(Section) || IsCalledDummy(Material);

    public string? SkippedAs => IsDummy ? "dummy" : Material.SkippedAs ?? Section.SkippedAs;

    private static bool IsCalledDummy(Property property) =>
        property.Name.Contains("dummy", StringComparison.OrdinalIgnoreCase)
        || property.Name.Contains("더미", StringComparison.Ordinal);
}

/// <summary>A line element, or the stretch of one between two joints.</summary>
internal sealed class LineElement(Node i, Node j) : Element
{
    public Node I => i;

    public Node J => j;

    public Vector Axis { get; } = j.At - i.At;

    public double Length => Axis.Length;

    /// <summary>Steeper than 45°.</summary>
    public bool IsColumn => 2 * Axis.Z * Axis.Z > Axis.Dot(Axis);

    /// <summary>Whether it carries axial force only.</summary>
    public bool IsStrut { get; init; }

    /// <summary>The section's rotation about the axis, degrees.</summary>
    public double Angle { get; init; }

    public bool IsTurnedBeam => !IsColumn && Angle % 360 != 0;

    /// <summary>Which ends carry no bending moment.</summary>
    public (bool I, bool J) Hinges { get; set; }

    /// <summary>Where this stretch begins in its element, and that element's length; null for a whole element.</summary>
    public (double From, double Length)? Within { get; init; }

    /// <summary>The design member that the model puts it in.</summary>
    public string? Group { get; set; }

    public Node Other(Node end) => end == I ? J : I;

    public bool IsHingedAt(Node end) => end == I ? Hinges.I : Hinges.J;
}

/// <summary>A plate, wall or area element.</summary>
internal sealed class PlateElement(IReadOnlyList<Node> corners) : Element
{
    public IReadOnlyList<Node> Corners => corners;

    /// <summary>Joints that lie on its edges.</summary>
    public List<Node> OnEdges { get; } = [];

    /// <summary>Square to the plate, and as long as its area.</summary>
    public Vector Area { get; } = 0.5 * corners.Zip(corners.Skip(1)).Aggregate(
        default(Vector), (sum, edge) => sum + (edge.First.At - corners[0].At).Cross(edge.Second.At - corners[0].At));

    /// <summary>Steeper than 45°.</summary>
    public bool IsWall => 2 * Area.Z * Area.Z < Area.Dot(Area);

    /// <summary>Whether it was drawn as a whole panel, and so is no part of a mesh.</summary>
    public bool IsPanel { get; set; }

    public double Bottom { get; } = corners.Min(corner => corner.At.Z);

    public IEnumerable<(Node, Node)> Edges => corners.Zip(corners.Skip(1).Append(corners[0]));
}
