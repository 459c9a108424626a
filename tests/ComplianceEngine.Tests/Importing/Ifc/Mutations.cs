using System.Text.RegularExpressions;

namespace ComplianceEngine.Tests.Importing.Ifc;

/// <summary>Damages a STEP file in its syntax, its references or its numbers.</summary>
internal static partial class Mutations
{
    private static readonly string[] Pieces =
        ["(", ")", ",", "'", ";", "#", "$", "/*", "*/", "\\", ".", "=", "\0", "é", "A(", ""];
    private static readonly string[] Numbers =
        ["0", "-1", "1E308", "1E-308", "99999999999", "0.001", "$", "()", "'a'", "300"];

    public static string Apply(string text, Random random)
    {
        for (var left = random.Next(1, 4); left > 0 && Value().Matches(text) is { Count: > 0 } values; left--)
        {
            var value = values[random.Next(values.Count)];
            var (at, length, piece) = random.Next(4) switch
            {
                0 => (random.Next(text.Length - 3), random.Next(3), Pieces[random.Next(Pieces.Length)]),
                1 => (value.Index, value.Length, values[random.Next(values.Count)].Value),
                _ => (value.Index, value.Length, Numbers[random.Next(Numbers.Length)]),
            };
            text = text.Remove(at, length).Insert(at, piece);
        }

        return text;
    }

    [GeneratedRegex("(?<=[(,])[#-]?[0-9.]+")]
    private static partial Regex Value();
}
