using System.Text.RegularExpressions;

namespace ComplianceEngine.Tests.Support;

/// <summary>What the tests of damaged input share: their length, the damage and the outcomes allowed.</summary>
internal static partial class Damage
{
    private static readonly int Factor =
        int.TryParse(Environment.GetEnvironmentVariable("MUTATION_FACTOR"), out var factor) ? Math.Max(factor, 1) : 1;

    public static int Rounds(int quick) => quick * Factor;

    /// <summary>Cuts the text off, or puts one of the pieces in place of a few characters or of a whole word.</summary>
    public static string To(string text, string[] pieces, Random random)
    {
        var (at, piece, words) = (random.Next(text.Length), pieces[random.Next(pieces.Length)], Word().Matches(text));
        var word = words[random.Next(words.Count)];
        return random.Next(5) switch
        {
            0 => text[..at],
            1 => text[..at] + piece + text[Math.Min(text.Length, at + random.Next(4))..],
            _ => text[..word.Index] + piece + text[(word.Index + word.Length)..],
        };
    }

    /// <summary>True for results, none of them an error; false for problems that each name one of the files.</summary>
    public static bool AssertSurvives(Func<Review> check, string input, params string[] files)
    {
        List<Result> errors = [];
        var fault = Record.Exception(() => errors.AddRange(check().Results.Where(one => one.Status == Status.Error)));
        var isLocated = fault is InputException { Problems: var problems }
            && problems.All(problem => files.Contains(problem.File) && !problem.Message.Contains(" broke ("));

        Assert.True(fault is null || isLocated, $"{fault?.Message} {fault?.TargetSite}\n{input}");
        Assert.True(
            errors.Count == 0, $"{errors.FirstOrDefault()?.Rule.Id}: {errors.FirstOrDefault()?.Message}\n{input}");
        return fault is null;
    }

    [GeneratedRegex(@"-?[0-9][0-9.]*|[A-Za-z_]+")]
    private static partial Regex Word();
}
