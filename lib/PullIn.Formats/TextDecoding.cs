using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using PullIn.Gnss;

namespace PullIn.Formats;

/// <summary>Turns bytes into text, in whichever encoding an editor or a spreadsheet saved them.</summary>
internal static partial class TextDecoding
{
    private const int WesternWindowsCodePage = 1252;
    private const char ByteOrderMark = '\uFEFF';
    private const char DosEndOfFile = '\u001A';

    // The mark of little-endian UTF-32 begins with that of UTF-16, so it must be tried first.
    private static readonly Encoding[] EncodingsWithMarks =
    [
        Encoding.UTF8,
        Encoding.UTF32,
        new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        Encoding.Unicode,
        Encoding.BigEndianUnicode,
    ];

    /// <summary>
    /// Decodes by the byte-order mark, or as UTF-16 if every other byte is zero, or as UTF-8,
    /// or failing those as Windows-1252.
    /// </summary>
    /// <param name="bytes">The whole file.</param>
    /// <param name="expected">What the file should have been, in words that can follow "This is not".</param>
    /// <exception cref="InvalidInputException">The bytes are not text.</exception>
    public static DecodedText Decode(ReadOnlySpan<byte> bytes, string expected = "a text file")
    {
        var decoded = DecodeAnyBytes(bytes);
        var trimmed = decoded.Text.TrimStart(ByteOrderMark).TrimEnd(DosEndOfFile, '\0');
        var text = WithoutCodeFences(trimmed);

        // Any bytes decode to something, but only a binary file has a zero in its midst.
        if (text.Contains('\0', StringComparison.Ordinal))
        {
            throw WhyNotText(bytes, expected).Refusal();
        }

        return decoded with
        {
            Text = text,
        };
    }

    /// <summary>Warns if a name that was decoded by guessing may have come out wrong.</summary>
    public static void DoubtNames(string path, bool isGuess, IEnumerable<string> names, Action<string> warn)
    {
        if (!isGuess)
        {
            return;
        }

        var doubtful = names.FirstOrDefault(name => !Ascii.IsValid(name));
        if (doubtful is not null)
        {
            var advice = $"If '{Names.Excerpt(doubtful)}' looks wrong, save it as UTF-8.";
            warn($"{path}: It is not UTF-8, so it is read as Windows-1252. {advice}");
        }
    }

    private static DecodedText DecodeAnyBytes(ReadOnlySpan<byte> bytes)
    {
        foreach (var encoding in EncodingsWithMarks)
        {
            var mark = encoding.Preamble;
            if (bytes.StartsWith(mark))
            {
                return new DecodedText(encoding.GetString(bytes[mark.Length..]), IsGuess: false);
            }
        }

        var unicode = UnmarkedUnicodeEncoding(bytes);
        if (unicode is not null)
        {
            return new DecodedText(unicode.GetString(bytes), IsGuess: false);
        }

        var western = CodePagesEncodingProvider.Instance.GetEncoding(WesternWindowsCodePage)!;
        return new DecodedText(western.GetString(bytes), IsGuess: true);
    }

    /// <summary>The Unicode encoding of bytes that have no byte-order mark, or null if they fit none.</summary>
    private static Encoding? UnmarkedUnicodeEncoding(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            // In UTF-16, one of the two bytes of an ASCII character is zero: the second in little-endian order,
            // which .NET calls Unicode, and the first in big-endian. Only the first two characters are looked at.
            [> 0, 0, _, 0, ..] => Encoding.Unicode,
            [0, > 0, 0, _, ..] => Encoding.BigEndianUnicode,
            _ => Utf8.IsValid(bytes) ? Encoding.UTF8 : null,
        };

    /// <summary>Removes the lines of backticks that come along when a block is copied from a Markdown page.</summary>
    private static string WithoutCodeFences(string text)
    {
        var isFenced = text.AsSpan().TrimStart().StartsWith("```");
        return isFenced ? CodeFence().Replace(text, "") : text;
    }

    private static InputFault WhyNotText(ReadOnlySpan<byte> bytes, string expected)
    {
        var isZipArchive = bytes.StartsWith("PK"u8);
        var isOldExcelWorkbook = bytes is [0xD0, 0xCF, ..];
        return isZipArchive || isOldExcelWorkbook ? new FileFault.WorkbookOrArchive() : new FileFault.NotText(expected);
    }

    /// <summary>Three backticks at the start of a line, with the language if there is one: <c>```text</c>.</summary>
    [GeneratedRegex(@"^ *```\w*", RegexOptions.Multiline | RegexOptions.NonBacktracking)]
    private static partial Regex CodeFence();
}
