namespace ComplianceEngine.Reports.Views;

/// <summary>Orders names as people do, so that 2G1 comes before 10G1.</summary>
internal static class NaturalOrder
{
    public static Comparer<string> Comparer { get; } = Comparer<string>.Create(Compare);

    private static int Compare(string first, string second)
    {
        ReadOnlySpan<char> a = first, b = second;
        while (!a.IsEmpty && !b.IsEmpty)
        {
            var (left, right) = (Digits(a), Digits(b));
            var order = left == 0 || right == 0 ? a[0] - b[0] : CompareNumbers(a[..left], b[..right]);
            if (order != 0)
            {
                return order;
            }

            a = a[Math.Max(left, 1)..];
            b = b[Math.Max(right, 1)..];
        }

        return a.Length != b.Length ? a.Length - b.Length : string.CompareOrdinal(first, second);
    }

    private static int Digits(ReadOnlySpan<char> text) =>
        text.IndexOfAnyExceptInRange('0', '9') is >= 0 and var end ? end : text.Length;

    /// <summary>By length and then by digit, so that no number is too large.</summary>
    private static int CompareNumbers(ReadOnlySpan<char> a, ReadOnlySpan<char> b)
    {
        a = a.TrimStart('0');
        b = b.TrimStart('0');
        return a.Length != b.Length ? a.Length - b.Length : a.SequenceCompareTo(b);
    }
}
