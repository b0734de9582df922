using System.Globalization;
using PullIn.Gnss;

namespace PullIn.Formats;

/// <summary>A line of an almanac file that says something.</summary>
/// <param name="Number">Its place in the file, counted from 1.</param>
/// <param name="Text">Its text, without the spaces at its ends.</param>
internal readonly record struct AlmanacLine(int Number, string Text)
{
    private bool IsBlankOrComment => Text is "" or ['#' or '*' or '%', ..];

    /// <summary>The lines of a text, without blank ones and comments.</summary>
    public static AlmanacLine[] AllOf(string text)
    {
        var texts = text.ReplaceLineEndings("\n").Split('\n');
        var lines = texts.Select((line, index) => new AlmanacLine(index + 1, line.Trim()));
        return [.. lines.Where(line => !line.IsBlankOrComment)];
    }

    /// <summary>The number in a field of this line. Anything else there refuses the file.</summary>
    public double ParseNumber(string field)
    {
        // Fortran writes D for the exponent, typesetting has a minus sign of its own, and many countries use a comma.
        var plain = field.Replace('D', 'E').Replace('d', 'e').Replace('−', '-').Replace(',', '.');
        var isNumber = double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out var value);
        if (!isNumber || !double.IsFinite(value))
        {
            Require.Fail($"Line {Number} has '{Names.Excerpt(field)}' where a YUMA or SEM almanac has a number.");
        }

        return value;
    }
}
