using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using PullIn.Gnss;

namespace PullIn.Cli;

/// <summary>
/// A student's id as the name of a folder or a file, on any system. Characters that might mean something there are
/// written as in a URL, so that the id <c>a/b</c> gets the folder <c>a%2Fb</c>.
/// </summary>
internal static partial class StudentFolder
{
    /// <summary>In bytes of UTF-8. Encoding may triple them, and a file's name can have 255.</summary>
    private const int LongestId = 80;

    /// <summary>The name of the folder to hand out. An id that could not be read back from it is refused.</summary>
    public static string Name(string id)
    {
        var hasSpacesAtEnds = id.Trim() != id;
        if (id == "" || IsTooLong(id) || hasSpacesAtEnds || id.Any(char.IsControl))
        {
            throw new InvalidInputException(
                $"A student's id has 1 to {LongestId} bytes, with no control characters and no spaces at its ends, "
                    + $"unlike '{Names.Excerpt(id)}'."
            );
        }

        return Encode(id);
    }

    /// <summary>The id that a folder's name stands for.</summary>
    /// <param name="name">The name of the folder.</param>
    /// <param name="stamped">
    /// The id that the copy in the folder carries, if any. It counts where it differs from the name only because macOS
    /// has split the accents off their letters.
    /// </param>
    public static string Id(string name, string? stamped = null)
    {
        var id = Uri.UnescapeDataString(name);
        if (stamped is null || !id.Any(IsSplitAccent))
        {
            return id;
        }

        return MaskAccented(id) == MaskAccented(stamped) ? stamped : id;
    }

    /// <summary>
    /// A safe file name for any id. A submission may claim one that is too long for that, and gets its fingerprint.
    /// </summary>
    public static string Encode(string id)
    {
        if (IsTooLong(id))
        {
            return Notebook.Fingerprint(id);
        }

        var name = new StringBuilder();
        foreach (var character in id.EnumerateRunes())
        {
            // A dot at the start would hide the file, and Windows drops those at the end. If the id ends in a dot,
            // all its dots are encoded.
            var isHarmlessDot = character.Value == '.' && name.Length > 0 && !id.EndsWith('.');
            name.Append(IsPlain(character) || isHarmlessDot ? character.ToString() : PercentEncoded(character));
        }

        return name.ToString();
    }

    private static bool IsTooLong(string id) => Encoding.UTF8.GetByteCount(id) > LongestId;

    private static bool IsPlain(Rune character) =>
        Rune.IsLetterOrDigit(character) || character.Value is '-' or '_' or '@' or ' ';

    private static string PercentEncoded(Rune character)
    {
        var bytes = Encoding.UTF8.GetBytes(character.ToString());
        return string.Concat(bytes.Select(value => $"%{value:X2}"));
    }

    private static bool IsSplitAccent(char character) =>
        char.GetUnicodeCategory(character) == UnicodeCategory.NonSpacingMark;

    /// <summary>The text with a question mark for each accented letter: both forms of "josé" give "jos?".</summary>
    private static string MaskAccented(string text) => AccentedLetter().Replace(text, "?");

    // A letter with separate accents after it, such as "e\u0301", or one of the accented Latin letters, such as "é".
    [GeneratedRegex(@".\p{Mn}+|[\u00C0-\u024F\u1E00-\u1EFF]")]
    private static partial Regex AccentedLetter();
}
