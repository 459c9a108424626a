using static System.FormattableString;

namespace ComplianceEngine.Benchmarks.Engine;

/// <summary>The installed tool as a whole process, against processes that do nothing or only deserialize.</summary>
internal static class ProcessBenchmark
{
    private const int Tower = 100_000;

    public static int Run(string[] args)
    {
        var folder = Directory.CreateTempSubdirectory().FullName;
        try
        {
            var tool = Install(folder);
            var baseline = Path.ChangeExtension(
                Measurement.Beside("ComplianceEngine.Baseline"), OperatingSystem.IsWindows() ? "exe" : null);

            var one = ModelGenerator.Write(folder, 1);
            var start =
                Measurement.Medians(11, () => Measurement.Of(tool, ["check", one]), () => Measurement.Of(baseline, []));
            Print("One member, against an empty process", start[0], start[1]);

            var model = ModelGenerator.Write(folder, Tower);
            var whole = Measurement.Medians(
                5, () => Measurement.Of(tool, ["check", model]), () => Measurement.Of(baseline, [model]));
            Print("100,000 members, against deserializing them", whole[0], whole[1]);
            if (args is ["short"])
            {
                return 0;
            }

            var portfolio = ModelGenerator.Write(folder, 10 * Tower);
            Print("1,000,000 members, against 100,000", Measurement.Of(tool, ["check", portfolio]), whole[0]);
            foreach (var format in (string[])["csv", "json"])
            {
                var results = Path.Combine(folder, $"results.{format}");
                Print(
                    $"100,000 members to {format}, against the summary alone",
                    Measurement.Of(tool, ["check", model, "--output", results]),
                    whole[0]);
                File.Delete(results);
            }

            return 0;
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    private static string Install(string folder)
    {
        const string Tool = "ComplianceEngine.Cli";
        Measurement.Of("dotnet", ["pack", Path.Combine("src", Tool), "--output", folder, "--disable-build-servers"]);
        Measurement.Of("dotnet", ["tool", "install", Tool, "--tool-path", folder, "--source", folder]);
        return Path.Combine(folder, "compliance");
    }

    private static void Print(string what, Measurement ours, Measurement theirs)
    {
        var (own, other) = (ours.Seconds, theirs.Seconds);
        var peak = ours.PeakMegabytes > 0 ? Invariant($", peak {ours.PeakMegabytes:0} MB") : "";
        Console.WriteLine(Invariant($"{what}: {own:0.000} s / {other:0.000} s = {own / other:0.0}{peak}"));
    }
}
