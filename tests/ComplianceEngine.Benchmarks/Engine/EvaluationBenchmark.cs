using System.Diagnostics;
using System.Globalization;
using System.Security.Cryptography;
using ComplianceEngine.Reports;
using ComplianceEngine.Running;
using Microsoft.Extensions.DependencyInjection;
using static System.FormattableString;

namespace ComplianceEngine.Benchmarks.Engine;

/// <summary>How fast rules are evaluated on members that are already read.</summary>
internal static class EvaluationBenchmark
{
    private const int Members = 30_000;

    public static int Run(string[] args)
    {
        var folder = Directory.CreateTempSubdirectory();
        using var services = new ServiceCollection().AddComplianceEngine().BuildServiceProvider();
        var review = services.GetRequiredService<Checker>().Check(ModelGenerator.Write(folder.FullName, Members));
        folder.Delete(recursive: true);
        var catalog = services.GetRequiredService<Catalog>();
        if (args is ["cores"])
        {
            PrintRateOnAllCores(review);
            return 0;
        }

        foreach (var rule in args is ["rules"] ? review.Rules : catalog.FindRules("kci-2012/crack-width"))
        {
            var rate = Rates(() => Evaluate([rule], review.Members))[0];
            Console.WriteLine(Invariant($"{rule.Id}, one thread: {rate:N0} checks a second"));
        }

        return CompareWithPeer(catalog, review.Members) && CompareCores() ? 0 : 1;
    }

    private static bool CompareWithPeer(Catalog catalog, IReadOnlyList<Member> all)
    {
        // With no moments, the spacing rule is closed-form too.
        var members = all.Where(member => member is { Stations.Count: 1, Span.Finishes: not Finishes.Fragile })
            .Select(member => member with { Stations = new[] { member.Stations[0] with { Moment = null } } }).ToList();
        var rules = catalog.FindRules([.. PeerRules.Formulas.Select(rule => $"kci-2012/{rule.Name}")]).ToArray();
        var (peer, inputs) = (new PeerRules(), members.ConvertAll(PeerRules.InputOf));
        var agree = members.SelectMany(member => Routes.Judge(member, rules))
            .Select(result => result.Status != Status.Fail)
            .SequenceEqual(inputs.SelectMany(peer.Evaluate).Select(result => result.IsSuccess));

        var rates = Rates(
            () => Evaluate(rules, members),
            () => members.Sum(member => peer.Evaluate(PeerRules.InputOf(member)).Count),
            () => inputs.Sum(input => peer.Evaluate(input).Count));
        Print("Closed-form rules, against RulesEngine on the same members", rates[0], rates[1]);
        Print("The same, with RulesEngine's inputs worked out beforehand", rates[0], rates[2]);
        Console.WriteLine($"Same verdicts: {agree}");
        return agree;
    }

    private static bool CompareCores()
    {
        static (double Rate, string Hash) On(int cores)
        {
            string[] args = [Measurement.Beside("ComplianceEngine.Benchmarks"), "evaluation", "cores"];
            var words = Measurement.Of("dotnet", args, cores).Output.Split();
            return (double.Parse(words[0], CultureInfo.InvariantCulture), words[1]);
        }

        var runs = Enumerable.Range(0, 3).Select(_ => (One: On(1), Two: On(2))).ToList();
        var isSame = runs.TrueForAll(run => run.One.Hash == run.Two.Hash);
        Print("Results on two cores, against one", runs.Max(run => run.Two.Rate), runs.Max(run => run.One.Rate));
        Console.WriteLine($"Same output: {isSame}");
        return isSame;
    }

    private static void Print(string what, double ours, double theirs) =>
        Console.WriteLine(Invariant($"{what}: {ours:N0} / {theirs:N0} a second = {ours / theirs:0.00}"));

    private static void PrintRateOnAllCores(Review review)
    {
        var rules = review.Rules.ToArray();
        var rate = Rates(() => new ResultList(review.Members, member => Routes.Judge(member, rules), null).Count)[0];
        using var hash = SHA256.Create();
        using (var sink = new CryptoStream(Stream.Null, hash, CryptoStreamMode.Write))
        {
            Report.Write(review, ReportFormat.Json, sink);
        }

        Console.WriteLine(Invariant($"{rate:0} {Convert.ToHexString(hash.Hash ?? [])}"));
    }

    /// <summary>
    /// Each one's best round, which is warm and the least disturbed by other work. They take turns, so that a slow
    /// spell of the machine falls on all alike.
    /// </summary>
    private static double[] Rates(params Func<int>[] rivals)
    {
        var (best, total) = (new double[rivals.Length], Stopwatch.StartNew());
        for (var round = 0; round < 5 || total.Elapsed.TotalSeconds < 4 * rivals.Length; round++)
        {
            for (var i = 0; i < rivals.Length; i++)
            {
                var clock = Stopwatch.StartNew();
                best[i] = Math.Max(best[i], rivals[i]() / clock.Elapsed.TotalSeconds);
            }
        }

        return best;
    }

    private static int Evaluate(Rule[] rules, IReadOnlyList<Member> members) =>
        members.Sum(member => Routes.Judge(member, rules).Count);
}
