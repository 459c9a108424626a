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
            Console.WriteLine(
                Invariant($"{rule.Id}, one thread: {Rate(() => Evaluate([rule], review.Members)):N0} checks a second"));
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

        var ours = Rate(() => Evaluate(rules, members));
        var fromMembers = Rate(() => members.Sum(member => peer.Evaluate(PeerRules.InputOf(member)).Count));
        var fromNumbers = Rate(() => inputs.Sum(input => peer.Evaluate(input).Count));
        Print("Closed-form rules, against RulesEngine on the same members", ours, fromMembers);
        Print("The same, with RulesEngine's inputs worked out beforehand", ours, fromNumbers);
        Console.WriteLine($"Same verdicts: {agree}");
        return agree;
    }

    private static bool CompareCores()
    {
        string[] On(int cores) =>
            Measurement.Of(
                "dotnet",
                [Measurement.Beside("ComplianceEngine.Benchmarks"), "evaluation", "cores"],
                cores).Output.Split();
        var (one, two) = (On(1), On(2));
        var (slow, fast) =
            (double.Parse(one[0], CultureInfo.InvariantCulture), double.Parse(two[0], CultureInfo.InvariantCulture));
        Print("Results on two cores, against one", fast, slow);
        Console.WriteLine($"Same output: {one[1] == two[1]}");
        return one[1] == two[1];
    }

    private static void Print(string what, double ours, double theirs) =>
        Console.WriteLine(Invariant($"{what}: {ours:N0} / {theirs:N0} a second = {ours / theirs:0.00}"));

    private static void PrintRateOnAllCores(Review review)
    {
        var rules = review.Rules.ToArray();
        var rate = Rate(() => new ResultList(review.Members, member => Routes.Judge(member, rules), null).Count);
        using var hash = SHA256.Create();
        using (var sink = new CryptoStream(Stream.Null, hash, CryptoStreamMode.Write))
        {
            Report.Write(review, ReportFormat.Json, sink);
        }

        Console.WriteLine(Invariant($"{rate:0} {Convert.ToHexString(hash.Hash ?? [])}"));
    }

    /// <summary>The best of several rounds, which is warm and the least disturbed by other work.</summary>
    private static double Rate(Func<int> round)
    {
        var (best, total) = (0.0, Stopwatch.StartNew());
        for (var i = 0; i < 5 || total.Elapsed.TotalSeconds < 2; i++)
        {
            var clock = Stopwatch.StartNew();
            best = Math.Max(best, round() / clock.Elapsed.TotalSeconds);
        }

        return best;
    }

    private static int Evaluate(Rule[] rules, IReadOnlyList<Member> members) =>
        members.Sum(member => Routes.Judge(member, rules).Count);
}
