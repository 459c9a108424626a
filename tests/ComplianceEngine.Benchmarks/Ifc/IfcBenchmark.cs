using System.Diagnostics;
using ComplianceEngine.Import;
using Microsoft.Extensions.DependencyInjection;
using static System.FormattableString;

namespace ComplianceEngine.Benchmarks.Ifc;

/// <summary>Times the import of generated models: reading, matching bars to hosts, measuring and joining.</summary>
internal static class IfcBenchmark
{
    private const int Seed = 1;

    public static int Run(string[] args)
    {
        if (args is ["measure", var model])
        {
            return Measure(model);
        }

        var folder = Directory.CreateTempSubdirectory("ifc-benchmark");
        try
        {
            Console.WriteLine(
                "                                  | the importer alone   | with loading and join | memory MB");
            Console.WriteLine(
                "model        bars members file MB | wall s  CPU s   MB/s |  wall s  CPU s   MB/s |  peak allowed");
            var exit = 0;
            foreach (var style in Enum.GetValues<BarStyle>())
            {
                foreach (var bars in (int[])[20_000, 200_000])
                {
                    var path = Path.Combine(folder.FullName, $"{style}.ifc");
                    using (var file = new StreamWriter(path))
                    {
                        new FrameGenerator(file, style, new Random(Seed)).Write(bars);
                    }

                    exit = Math.Max(exit, FreshProcess.Run("ifc", "measure", path));
                }
            }

            return exit;
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static int Measure(string path)
    {
        using var builtIn = new ServiceCollection().AddImporters().BuildServiceProvider();
        var importer = new TimedImporter(builtIn.GetServices<Importer>());
        using var services = new ServiceCollection().AddComplianceEngine().AddSingleton<Importer>(importer)
            .BuildServiceProvider();
        var checker = services.GetRequiredService<Checker>();
        JoinedModel model = null!;
        var whole = Timing.Of(() => model = checker.Join([InputFile.FromPath(path)], new()));

        using var process = Process.GetCurrentProcess();
        var (size, peak) = (new FileInfo(path).Length / 1e6, process.PeakWorkingSet64 / 1e6);
        var bars = model.Inventory.Where(entry => entry.What.EndsWith(" bars", StringComparison.Ordinal))
            .Sum(entry => entry.Count);
        string Columns(Timing time) => Invariant($"{time.Wall,6:0.00} {time.Cpu,6:0.00} {size / time.Wall,6:0.0}");
        Console.WriteLine(
            Invariant($"{Path.GetFileNameWithoutExtension(path),-9} {bars,7} {model.Members.Count,7} {size,7:0.0} | ")
            + Invariant($"{Columns(importer.Reading)} |  {Columns(whole)} | {peak,5:0} {6 * size + 150,7:0}"));

        // A fast reading counts for nothing if it is a wrong one.
        var isRight = model.Inventory.All(entry => entry.Status == InventoryStatus.Read) && model.Members.All(member =>
            member.Stations is [_, { Bottom.Layers: [{ Count: 4 }], Top.Layers: [{ Count: 4 }] } mid, _]
            && mid.MeasuredCover.Min(cover => cover.Side) == FrameGenerator.Cover);
        if (!isRight)
        {
            Console.Error.WriteLine("The members that were read are not those that were generated.");
        }

        return isRight ? 0 : 1;
    }
}
