using System.Globalization;
using System.Text.RegularExpressions;

namespace PullIn.Formats;

/// <summary>Reads one number as programs and spreadsheets write it.</summary>
internal static partial class NumberField
{
    private const char UnicodeMinus = '−';
    private const char EnDash = '–';

    // Groups of three digits are set apart by an apostrophe, by a plain or a no-break space,
    // or by whichever of point and comma is not the decimal mark.
    private const string GroupsThenPoint = @"(?:[,' \u00A0\u202F’][0-9]{3})+\.";
    private const string GroupsThenComma = @"(?:[.' \u00A0\u202F’][0-9]{3})+,";

    /// <summary>The value, which may be NaN or infinite, or null if the field is no number.</summary>
    /// <param name="field">The text, such as "−3.1", "1.0D-03", "1,234.5" or "NA".</param>
    /// <param name="decimalComma">Whether a comma is the decimal mark in a number that has no other.</param>
    public static double? Parse(string field, bool decimalComma = false)
    {
        var text = field.Replace(UnicodeMinus, '-').Replace(EnDash, '-');
        if (GroupedNumber().IsMatch(text))
        {
            text = Ungrouped(text);
        }
        else if (decimalComma)
        {
            text = text.Replace(',', '.');
        }

        // Fortran writes the exponent of a double with a D.
        var withUsualExponent = text.Replace('D', 'E').Replace('d', 'e');
        if (double.TryParse(withUsualExponent, NumberStyles.Float, CultureInfo.InvariantCulture, out var value))
        {
            return value;
        }

        return StandsForMissingNumber(text) ? double.NaN : null;
    }

    /// <summary>Turns "1.234,5" into "1234.5". The last point or comma is the decimal mark.</summary>
    private static string Ungrouped(string number)
    {
        var decimalMark = number.LastIndexOfAny(['.', ',']);
        var wholePart = string.Concat(number[..decimalMark].Where(c => c == '-' || char.IsAsciiDigit(c)));
        var decimals = number[(decimalMark + 1)..];
        return $"{wholePart}.{decimals}";
    }

    /// <summary>
    /// Whether a word is one that programs write where they have no finite number.
    /// It is read as NaN, so that it is refused rather than passed over as a note.
    /// </summary>
    private static bool StandsForMissingNumber(string text) =>
        text.TrimStart('+', '-').ToUpperInvariant() is "INF" or "NA" or "N/A" or "NULL" or "NONE";

    /// <summary>
    /// A number with grouped digits and a decimal mark: <c>1,234.5</c>, <c>1.234,5</c> or <c>1'234.5</c>.
    /// Without the decimals, <c>1,234</c> would have two readings.
    /// </summary>
    [GeneratedRegex("^[-+]?[0-9]{1,3}(?:" + GroupsThenPoint + "|" + GroupsThenComma + ")[0-9]+$")]
    private static partial Regex GroupedNumber();
}
