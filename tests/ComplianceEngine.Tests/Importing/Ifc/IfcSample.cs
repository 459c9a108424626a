namespace ComplianceEngine.Tests.Importing.Ifc;

/// <summary>Writes an IFC file. Every length is given in mm, and written in the file's own unit.</summary>
internal sealed class IfcSample
{
    public const string BeamId = "0Beam00000000000000001";

    private readonly List<string> _entities = [];
    private readonly string _schema;
    private readonly double _unit;

    /// <param name="unit">mm, m or ft.</param>
    /// <param name="schema">The file's schema.</param>
    /// <param name="turn">
    /// The angle in plan of the whole model, degrees; a turned one also lies far from the origin.
    /// </param>
    public IfcSample(string unit = "mm", string schema = "IFC4", double turn = 0)
    {
        (_schema, _unit) = (schema, unit == "mm" ? 1 : unit == "m" ? 1000 : 304.8);
        var length = Add($"IFCSIUNIT(*,.LENGTHUNIT.,{(unit == "mm" ? ".MILLI." : "$")},.METRE.)");
        if (unit == "ft")
        {
            var factor = Add($"IFCMEASUREWITHUNIT(IFCLENGTHMEASURE(0.3048),{length})");
            length = Add($"IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'FOOT',{factor})");
        }

        Add($"IFCPROJECT('project',$,$,$,$,$,$,$,{Add($"IFCUNITASSIGNMENT(({length}))")})");
        var (sin, cos) = Math.SinCos(turn * Math.PI / 180);
        var origin = turn == 0 ? Point(0, 0, 0) : Point(200_000_000, 550_000_000, 30_000);
        Site = Add($"IFCLOCALPLACEMENT($,{Add($"IFCAXIS2PLACEMENT3D({origin},$,{Direction(cos, sin, 0)})")})");
    }

    public string Site { get; }

    public string Text => $"ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('{_schema}'));\nENDSEC;\nDATA;\n"
        + string.Concat(_entities.Select((entity, i) => $"#{i + 1}={entity};\n")) + "ENDSEC;\nEND-ISO-10303-21;\n";

    /// <summary>The reference that the entity added after <paramref name="skipped"/> others will have.</summary>
    public string Next(int skipped = 0) => $"#{_entities.Count + 1 + skipped}";

    public string Add(FormattableString entity)
    {
        _entities.Add(FormattableString.Invariant(entity));
        return $"#{_entities.Count}";
    }

    public double Length(double mm) => mm / _unit;

    public string Point(double x, double y, double z) =>
        Add($"IFCCARTESIANPOINT(({Length(x)},{Length(y)},{Length(z)}))");

    public string Direction(double x, double y, double z) => Add($"IFCDIRECTION(({x},{y},{z}))");

    public string Polyline(params (double X, double Y, double Z)[] points) =>
        Add($"IFCPOLYLINE(({string.Join(',', points.Select(point => Point(point.X, point.Y, point.Z)))}))");

    public string Rectangle(double x, double y) => Add($"IFCRECTANGLEPROFILEDEF(.AREA.,$,$,{Length(x)},{Length(y)})");

    public string Polygon(params (double X, double Y)[] corners) => Add(
        $"IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{Polyline([.. corners.Select(p => (p.X, p.Y, 0.0))])})");

    /// <summary>A profile, whose Y is up, extruded along X.</summary>
    public string Lying(string profile, double length, double from = 0) => Extruded(
        profile, $"{Point(from, 0, 0)},{Direction(1, 0, 0)},{Direction(0, 1, 0)}", length);

    /// <summary>A profile in plan, extruded upward.</summary>
    public string Standing(string profile, double height, double x = 0, double y = 0, double z = 0) =>
        Extruded(profile, $"{Point(x, y, z)},$,$", height);

    public string Shape(params string[] items) =>
        Add($"IFCSHAPEREPRESENTATION($,'Body','SolidModel',({string.Join(',', items)}))");

    public string Mapped(string item, string transformation)
    {
        var origin = Add($"IFCAXIS2PLACEMENT3D({Point(0, 0, 0)},$,$)");
        return Add($"IFCMAPPEDITEM({Add($"IFCREPRESENTATIONMAP({origin},{Shape(item)})")},{transformation})");
    }

    public string Shift(double x, double y, double z) =>
        Add($"IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,{Point(x, y, z)},$,$)");

    public string Element(string type, string id, string item, string? material = "C30/37", string? placement = null)
    {
        var element = Add($"{type}('{id}',$,'G1',$,$,{placement ?? Site},{Body(item)},$,$)");
        if (material is not null)
        {
            Add($"IFCRELASSOCIATESMATERIAL('m',$,$,$,({element}),{Add($"IFCMATERIAL('{material}')")})");
        }

        return element;
    }

    public string Disk(double diameter, string curve) =>
        Add($"IFCSWEPTDISKSOLID({curve},{Length(diameter / 2)},$,$,$)");

    public string Steel(params string[] items) =>
        Add($"IFCREINFORCINGBAR('bar',$,$,$,$,{Site},{Body(items)},$,'SD400',$,$,$,$,$)");

    public string Bar(double diameter, params (double X, double Y, double Z)[] points) =>
        Steel(Disk(diameter, Polyline(points)));

    /// <summary>A bar along the beam.</summary>
    public string Main(double diameter, double y, double z, double from = 50, double to = 5950) =>
        Bar(diameter, (from, y, z), (to, y, z));

    /// <summary>400 × 600 × 6000, along X from the origin, with its axis at z = 0.</summary>
    public string Beam(string id = BeamId, double from = 0) =>
        Element("IFCBEAM", id, Lying(Rectangle(400, 600), 6000, from));

    /// <summary>Ø10 at 200 from x = 100, with 40 of cover unless the top is moved.</summary>
    public string Stirrups(double top = 255, double from = 100, int count = 30)
    {
        var shape = Disk(10, Polyline((0, -155, top), (0, 155, top), (0, 155, -255), (0, -155, -255), (0, -155, top)));
        return Steel([.. Enumerable.Range(0, count).Select(i => Mapped(shape, Shift(from + 200 * i, 0, 0)))]);
    }

    /// <summary>The stirrups, with 2 Ø16 at the top and 3 Ø20 at the bottom that touch them.</summary>
    public string[] Cage() =>
        [
            Stirrups(),
            Main(16, -142, 242),
            Main(16, 142, 242),
            Main(20, -140, -240),
            Main(20, 0, -240),
            Main(20, 140, -240),
        ];

    public IfcSample WithReinforcedBeam()
    {
        Beam();
        Cage();
        return this;
    }

    public void Aggregate(string whole, params string[] parts) =>
        Add($"IFCRELAGGREGATES('a',$,$,$,{whole},({string.Join(',', parts)}))");

    public void State(string element, string property, string value)
    {
        var single = Add($"IFCPROPERTYSINGLEVALUE('{property}',$,{value},$)");
        var set = Add($"IFCPROPERTYSET('p',$,'Pset_ConcreteElementGeneral',$,({single}))");
        Add($"IFCRELDEFINESBYPROPERTIES('r',$,$,$,({element}),{set})");
    }

    public JoinedModel Import() => Engine.Checker.Join([InputFile.FromText("model.ifc", Text)], new());

    public Member Member() => Assert.Single(Import().Members);

    /// <summary>Checks it with a project file under which 40 mm of cover is just enough for a beam.</summary>
    public Review Check(params InputFile[] more) => Engine.Checker.Check(
        [
            InputFile.FromText("model.ifc", Text),
            InputFile.FromText("project.json", """
                { "codes": ["kci-2012"],
                  "defaults": [ { "set": { "concrete": { "maxAggregate": 25 },
                    "exposure": { "environment": "dry", "classes": ["C0"], "contact": "interior" } } } ] }
                """),
            .. more,
        ],
        new());

    private string Body(params string[] items) => Add($"IFCPRODUCTDEFINITIONSHAPE($,$,({Shape(items)}))");

    private string Extruded(string profile, string axes, double depth)
    {
        var position = Add($"IFCAXIS2PLACEMENT3D({axes})");
        return Add($"IFCEXTRUDEDAREASOLID({profile},{position},{Direction(0, 0, 1)},{Length(depth)})");
    }
}
