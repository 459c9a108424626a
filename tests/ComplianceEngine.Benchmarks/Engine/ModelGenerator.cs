using static System.FormattableString;

namespace ComplianceEngine.Benchmarks.Engine;

/// <summary>
/// Writes beams and one-way slabs, two to one, each fully described and with moments: one station on a simple span and
/// three on a continuous one. The same count gives the same file.
/// </summary>
internal static class ModelGenerator
{
    private static readonly string[] BeamBars = ["3-D22", "4-D22", "5-D22", "4-D25", "4/2-D22", "2-D25+2-D22"];
    private static readonly string[] SlabBars = ["D10@150", "D13@200", "D13@150", "D10+D13@150"];
    private static readonly string[] Supports = ["simple", "one-end-continuous", "both-ends-continuous"];

    public static string Write(string folder, int count)
    {
        var path = Path.Combine(folder, $"model-{count}.json");
        var random = new Random(count);
        using var file = File.CreateText(path);
        file.Write("""{"codes":["kci-2012"],"members":[""");
        for (var i = 0; i < count; i++)
        {
            file.Write(i == 0 ? "\n" : ",\n");
            file.Write(Member(i, random).Replace('\'', '"'));
        }

        file.Write("\n]}\n");
        return path;
    }

    private static string Member(int number, Random random)
    {
        T Pick<T>(params T[] values) => values[random.Next(values.Length)];
        var isBeam = number % 3 != 2;
        var (b, h) = isBeam ? (Pick(400, 450, 500), Pick(600, 700, 800)) : (1000, Pick(150, 180, 210));
        var span = h * (isBeam ? random.Next(10, 18) : random.Next(16, 27));
        var support = Pick(Supports);
        var dead = (isBeam ? 0.15 : 0.045) * h * (0.6 + 0.6 * random.NextDouble());
        var (kind, bars) = isBeam ? ("beam", BeamBars) : ("one-way-slab", SlabBars);

        string Station(string at, double share) => $"{{'at':'{at}','top':'{Pick(bars)}','bottom':'{Pick(bars)}',"
            + Invariant($"'stirrups':'{(isBeam ? "D10@200" : "none")}',")
            + Invariant($"'moment':{{'dead':{dead * share:0.##},'live':{0.4 * dead * share:0.##}}}}}");
        string[] stations = support == "simple"
            ? [Station("mid", 1)]
            : [Station("start", support == "one-end-continuous" ? -0.3 : -1), Station("mid", 0.7), Station("end", -1)];

        var exposure = random.Next(4) == 0 ? "'humid','classes':['C1','P1']" : "'dry','classes':['C0']";
        return Invariant($"{{'id':'M{number}','kind':'{kind}','storey':'{number / 200}F',")
            + Invariant($"'concrete':{{'fck':{Pick(27, 27, 30, 35)},'waterBinderRatio':{Pick(0.45, 0.45, 0.5, 0.52)},")
            + Invariant($"'maxAggregate':25,'chloride':0.1}},'steel':'SD400','cover':{(isBeam ? 40 : 20)},")
            + Invariant($"'section':{{'b':{b},'h':{h}}},'span':{{'length':{span},'support':'{support}',")
            + $"'finishes':'{Pick("none", "tolerant", "tolerant", "fragile")}'}},"
            + $"'exposure':{{'environment':{exposure},'contact':'interior'}},"
            + $"'sustainedLive':0.3,'stations':[{string.Join(',', stations)}]}}";
    }
}
