using System.Globalization;

namespace PullIn.Formats;

/// <summary>
/// Some columns of a line. RINEX is laid out as punched cards were: each value has its fixed columns.
/// </summary>
/// <param name="Start">The first column, counted from 0.</param>
/// <param name="Width">How many columns it has.</param>
internal readonly record struct RinexField(int Start, int Width)
{
    /// <summary>The first column after the field.</summary>
    public int End => Start + Width;

    /// <summary>A number as Fortran writes it, such as 1.5D-03. Blanks give zero, and other text gives NaN.</summary>
    public static double ParseNumber(ReadOnlySpan<char> text)
    {
        text = text.Trim();
        if (text.IsEmpty)
        {
            return 0;
        }

        if (text.ContainsAny('D', 'd'))
        {
            text = text.ToString().Replace('D', 'E').Replace('d', 'E');
        }

        var isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value);
        return isNumber && double.IsFinite(value) ? value : double.NaN;
    }

    /// <summary>
    /// What a line has in these columns. That is less than the width, or nothing, if the line is short.
    /// </summary>
    public ReadOnlySpan<char> TextIn(string line)
    {
        if (Start >= line.Length)
        {
            return [];
        }

        return line.AsSpan(Start, Math.Min(Width, line.Length - Start));
    }

    public bool IsBlankIn(string line) => TextIn(line).IsWhiteSpace();

    /// <summary>The number in these columns: zero if they are blank, and NaN if they hold something else.</summary>
    public double NumberIn(string line) => ParseNumber(TextIn(line));

    /// <summary>What stands between the spaces in these columns.</summary>
    public string[] WordsIn(string line) => TextIn(line).ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries);
}
