namespace ComplianceEngine.Tests.Support;

/// <summary>
/// Fully described members of every kind, many of which fail something. The same seed gives the same ones.
/// </summary>
internal sealed class RandomMembers(int seed)
{
    private readonly Random _random = new(seed);

    public List<JsonObject> Take(int count) => [.. Enumerable.Range(1, count).Select(number => Member($"M{number}"))];

    private T Pick<T>(params T[] values) => values[_random.Next(values.Length)];

    private double Between(double least, double most) => Math.Round(least + (most - least) * _random.NextDouble(), 3);

    private bool OneIn(int chances) => _random.Next(chances) == 0;

    private JsonObject Member(string id)
    {
        var kind = Pick("beam", "beam", "beam", "one-way-slab", "two-way-slab", "wall", "column");
        var isPlanar = kind is not ("beam" or "column");
        var support = Pick("simple", "one-end-continuous", "both-ends-continuous", "cantilever");
        var h = isPlanar ? Pick(240, 250, 400) : Pick(450, 600, 800, 1100);
        var section = new JsonObject { ["h"] = h, ["b"] = isPlanar ? 1000 : Pick(350, 400, 600) };
        if (kind == "beam" && OneIn(3))
        {
            section["flange"] = new JsonObject { ["width"] = Pick(900, 1600), ["thickness"] = Pick(60, 150) };
        }

        var isTwisted = kind == "beam" && OneIn(4);
        var moment = (isPlanar ? 8e-4 : 6e-4) * h * h;
        return new()
        {
            ["id"] = id,
            ["kind"] = kind,
            ["concrete"] = Concrete(),
            ["steel"] = new JsonObject { ["fy"] = Pick(300, 400, 450, 500) },
            ["section"] = section,
            ["cover"] = new JsonObject
            {
                ["top"] = Pick(20, 40, 50),
                ["bottom"] = Pick(20, 40, 50),
                ["side"] = Pick(30, 40, 50),
            },
            ["span"] = new JsonObject
            {
                ["length"] = Between(8, support == "cantilever" ? 12 : 30) * h,
                ["support"] = support,
                ["finishes"] = Pick("none", "tolerant", "fragile"),
            },
            ["panel"] = Panel(),
            ["exposure"] = Exposure(),
            ["sustainedLive"] = Between(0, 1),
            ["fatigue"] = OneIn(3) ? new JsonObject { ["impact"] = Between(0, 0.4) } : null,
            ["restraint"] = OneIn(isPlanar ? 2 : 6) ? Restraint() : null,
            ["torsion"] = isTwisted
                ? new JsonObject { ["bars"] = Pick("6-D16", "8-D22"), ["prestress"] = Pick(0, 0, 3) }
                : null,
            ["longTerm"] = LongTerm(),
            ["stations"] = new JsonArray(
                Station("start", isPlanar, isTwisted, support == "simple" ? 0 : -moment),
                Station("mid", isPlanar, isTwisted, support == "cantilever" ? -moment / 4 : moment),
                Station("end", isPlanar, isTwisted, support == "both-ends-continuous" ? -moment : 0)),
        };
    }

    private JsonObject Concrete() => new()
    {
        ["fck"] = Pick(21, 24, 27, 35, 45, 60),
        ["waterBinderRatio"] = Between(0.35, 0.6),
        ["airContent"] = Between(3, 8),
        ["maxAggregate"] = Pick(20, 25, 40),
        ["chloride"] = Between(0, 0.5),
        ["calciumChloride"] = OneIn(2),
        ["cement"] = Pick("type-1", "type-2", "type-5", "slag"),
        ["binders"] = new JsonObject { ["flyAsh"] = Pick(0, 20, 30), ["slag"] = Pick(0, 40) },
    };

    private JsonObject Panel() => new()
    {
        ["clearLong"] = Between(7000, 11_000),
        ["clearShort"] = Between(5000, 7000),
        ["position"] = Pick("interior", "exterior"),
        ["edgeBeams"] = OneIn(2),
        ["dropPanels"] = OneIn(2),
        ["alphaM"] = Pick(0, 1, 3),
    };

    private JsonObject Exposure() => new()
    {
        ["environment"] = Pick("dry", "humid", "corrosive", "highly-corrosive"),
        ["classes"] = new JsonArray(
            Pick("F0", "F1", "F3"),
            Pick("S0", "S1", "S2", "S3"),
            Pick("C0", "C1", "C2"),
            Pick("X0", "XC1", "XC3", "XC4", "XD3", "XS1"),
            Pick("XC2", "XF1", "XF4", "XA1")),
        ["contact"] = Pick("interior", "interior", "weather", "cast-against-earth"),
        ["retains"] = OneIn(5) ? "clean-water" : null,
    };

    private JsonObject Restraint()
    {
        var restraint = OneIn(2)
            ? new JsonObject { ["fcEff"] = Between(8, 20) }
            : new JsonObject { ["cementClass"] = Pick("Z25", "Z35F", "Z55") };
        restraint["mode"] = Pick("axial", "bending");
        return restraint;
    }

    private JsonObject LongTerm() => OneIn(2)
        ? new() { ["creep"] = Between(1, 3), ["shrinkage"] = Between(2, 7) / 1e4 }
        : new() { ["humidity"] = Between(40, 90), ["ageAtLoading"] = Pick(7, 28, 90), ["curingDays"] = Pick(3, 7) };

    private JsonObject Station(string at, bool isPlanar, bool isTwisted, double moment)
    {
        string Bars() => isPlanar
            ? Pick("D13@150", "D10+D13@200", "D16@125", "D19@300", "D16@200/D13@200")
            : Pick("2-D25", "4-D22", "5/2-D22", "2-D25+2-D22", "7-D25", "4-D29/2-D19");
        return new()
        {
            ["at"] = at,
            ["top"] = Bars(),
            ["bottom"] = Bars(),
            ["side"] = isPlanar ? null : Pick("none", "2-D13", "D13@200", "D13@450"),
            ["stirrups"] = isPlanar ? null : Pick("D10@200", "D13@150"),
            ["moment"] = new JsonObject { ["dead"] = moment * Between(0.2, 0.9), ["live"] = moment * Between(0, 0.5) },
            ["axial"] = OneIn(4) ? new JsonObject { ["dead"] = Between(-400, 250), ["live"] = Between(-50, 50) } : null,
            ["torque"] = isTwisted ? new JsonObject { ["dead"] = Between(5, 50), ["live"] = Between(0, 25) } : null,
            ["skew"] = isPlanar && OneIn(4)
                ? new JsonObject { ["angle"] = Between(0, 90), ["top"] = "D13@150", ["bottom"] = "D16@200" }
                : null,
        };
    }
}
