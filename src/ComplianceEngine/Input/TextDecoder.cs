using System.Text;
using System.Text.Unicode;

namespace ComplianceEngine.Input;

/// <summary>Turns a text file, as Windows programs save it, into UTF-8.</summary>
internal static class TextDecoder
{
    private const char Unreadable = '\uFFFD';

    /// <summary>Null if the bytes are no text that we know.</summary>
    /// <param name="bytes">The file.</param>
    /// <param name="guess">The code page, if it had to be guessed.</param>
    /// <param name="codePage">What text is in when it is not Unicode, if that is known; CP949 is the guess.</param>
    public static ReadOnlyMemory<byte>? ToUtf8(byte[] bytes, out string? guess, Encoding? codePage = null)
    {
        guess = null;
        var (encoding, mark) = WideEncoding(bytes);
        if (encoding is null && Utf8.IsValid(bytes))
        {
            return bytes.AsMemory(mark);
        }

        if (encoding is null && mark == 0)
        {
            guess = codePage is null ? "CP949" : null;
            encoding = codePage ?? CodePages.Strict(CodePages.Korean);
        }

        try
        {
            return encoding is null
                ? (ReadOnlyMemory<byte>?)null
                : Encoding.UTF8.GetBytes(encoding.GetString(bytes.AsSpan(mark)));
        }
        catch (DecoderFallbackException)
        {
            return null;
        }
    }

    /// <summary>Text in a code page is hardly ever valid UTF-8, so text that mostly is has been damaged.</summary>
    public static bool IsMostlyUtf8(byte[] bytes)
    {
        var text = Encoding.UTF8.GetString(bytes);
        return text.Count(c => !char.IsAscii(c)) > 5 * text.Count(Unreadable);
    }

    /// <summary>The first line that cannot be decoded; null if all can.</summary>
    public static int? DamagedLine(byte[] bytes, Encoding? codePage)
    {
        var (wide, mark) = WideEncoding(bytes);
        var strict = wide
            ?? (mark > 0 || IsMostlyUtf8(bytes) ? Encoding.UTF8 : codePage ?? CodePages.Strict(CodePages.Korean));
        var lenient = (Encoding)strict.Clone();
        lenient.DecoderFallback = new DecoderReplacementFallback($"{Unreadable}");
        var text = lenient.GetString(bytes);
        return text.IndexOf(Unreadable) is >= 0 and var at ? text.AsSpan(0, at).Count('\n') + 1 : null;
    }

    /// <summary>UTF-16 or UTF-32 if the first bytes show it, and the length of any byte-order mark.</summary>
    public static (Encoding? Encoding, int Mark) WideEncoding(byte[] bytes) => bytes switch
    {
        [0xEF, 0xBB, 0xBF, ..] => (null, 3),
        [0xFF, 0xFE, 0, 0, ..] => (new UTF32Encoding(false, false, true), 4),
        [0xFF, 0xFE, ..] => (new UnicodeEncoding(false, false, true), 2),
        [0xFE, 0xFF, ..] => (new UnicodeEncoding(true, false, true), 2),
        [not 0, 0, ..] => (new UnicodeEncoding(false, false, true), 0),
        [0, not 0, ..] => (new UnicodeEncoding(true, false, true), 0),
        _ => (UnmarkedUtf16(bytes), 0),
    };

    /// <summary>
    /// Text that begins with Hangul shows its encoding only later, by the zeros of its ASCII characters.
    /// </summary>
    private static UnicodeEncoding? UnmarkedUtf16(byte[] bytes)
    {
        var zeros = bytes.Take(400).Index().Where(one => one.Item == 0).Select(one => one.Index % 2).ToList();
        var odd = zeros.Sum();
        return zeros.Count > 4 && Math.Min(odd, zeros.Count - odd) * 10 < zeros.Count
            ? new(bigEndian: odd * 2 < zeros.Count, false, true)
            : null;
    }
}
