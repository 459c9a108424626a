using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace ComplianceEngine.Import.Ifc.Step;

/// <summary>
/// Decodes a quoted text: the standard's escapes, and the raw bytes that exporters write in spite of it.
/// </summary>
internal static partial class StepText
{
    private static readonly Encoding Korean = CodePagesEncodingProvider.Instance.GetEncoding(949) ?? Encoding.Latin1;

    /// <param name="bytes">From the opening quotation mark onward.</param>
    public static string Decode(ReadOnlySpan<byte> bytes)
    {
        var end = 0;
        while (bytes[end] == '\'')
        {
            end = StepSyntax.After(bytes, end);
        }

        var text = Raw(bytes[1..(end - 1)]).Replace("''", "'", StringComparison.Ordinal).ReplaceLineEndings("");
        if (!text.Contains('\\'))
        {
            return text;
        }

        var page = Encoding.Latin1;
        return Escape().Replace(text, match =>
        {
            if (match.Groups["page"] is { Success: true, Value: [var letter] })
            {
                // Pages A to I are parts 1 to 9 of ISO 8859.
                page = CodePagesEncodingProvider.Instance.GetEncoding(28591 + letter - 'A') ?? Encoding.Latin1;
                return "";
            }

            return match.Groups["upper"] is { Success: true, Value: [var low] }
                ? page.GetString([(byte)(low + 128)])
                : Unescape(match);
        });
    }

    /// <summary>Characters written as one, two or four bytes in hexadecimal, or else a backslash.</summary>
    private static string Unescape(Match match)
    {
        byte[]? Bytes(string group) =>
            match.Groups[group] is { Success: true } digits ? Convert.FromHexString(digits.Value) : null;

        return Bytes("one") is { } one ? Encoding.Latin1.GetString(one)
            : Bytes("two") is { } two ? Encoding.BigEndianUnicode.GetString(two)
            : Bytes("four") is { } four ? new UTF32Encoding(bigEndian: true, byteOrderMark: false).GetString(four)
            : "\\";
    }

    /// <summary>Bytes that are not UTF-8 are CP949 if that gives common Hangul, and otherwise Latin-1.</summary>
    private static string Raw(ReadOnlySpan<byte> bytes)
    {
        if (Utf8.IsValid(bytes))
        {
            return Encoding.UTF8.GetString(bytes);
        }

        // Common Hangul is two bytes from 0xA1 up, whereas a European accent usually stands alone.
        for (var i = 0; i < bytes.Length; i++)
        {
            if (bytes[i] >= 0x80 && (bytes[i] < 0xA1 || ++i == bytes.Length || bytes[i] < 0xA1))
            {
                return Encoding.Latin1.GetString(bytes);
            }
        }

        var korean = Korean.GetString(bytes);
        return korean.AsSpan().ContainsAnyInRange('가', '힣') ? korean : Encoding.Latin1.GetString(bytes);
    }

    [GeneratedRegex(
        @"\\(\\|[Xx]2\\(?<two>([0-9A-Fa-f]{4})*)\\[Xx]0\\|[Xx]4\\(?<four>([0-9A-Fa-f]{8})*)\\[Xx]0\\"
        + @"|[Xx]\\(?<one>[0-9A-Fa-f]{2})|S\\(?<upper>[ -~])|P(?<page>[A-I])\\)")]
    private static partial Regex Escape();
}
