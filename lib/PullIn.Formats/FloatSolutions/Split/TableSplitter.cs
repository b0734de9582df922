namespace PullIn.Formats;

/// <summary>Splits the text of a table into lines and fields, and finds out how it writes its numbers.</summary>
internal static class TableSplitter
{
    // How far into a line a name may reach. It leaves room for the longest known name, of 27 letters, and some spaces.
    private const int LongestName = 39;

    private const char ZeroWidthSpace = '\u200B';

    /// <summary>The fields of every line. Nothing is decided yet about which lines are data.</summary>
    /// <exception cref="InvalidInputException">The table is too large, or mixes decimal marks.</exception>
    public static SplitText.Table Split(string text)
    {
        var lines = TextLines.Of(text).SelectMany(WithNameOnItsOwnLine).ToList();
        var separator = FieldSeparator.Of(lines.Select(line => line.Text));
        var splitLines = lines.ConvertAll(line => new SplitLine(line.Number, line.Text, Fields(line.Text, separator)));

        return new SplitText.Table(splitLines, separator, DecimalMark.IsComma(splitLines));
    }

    /// <summary>
    /// A log may go on with the numbers on the line that names them. So "a: 3.38 -1.42" becomes the two lines
    /// "a =" and "3.38 -1.42", both with the same number. Any other line stays as it is.
    /// </summary>
    private static TextLine[] WithNameOnItsOwnLine(TextLine line)
    {
        var nameLength = line.Text.AsSpan().IndexOfAny('=', ':');
        if (nameLength is < 1 or > LongestName)
        {
            return [line];
        }

        var name = line.Text[..nameLength].Trim();
        if (!ArrayNames.IsKnown(name))
        {
            return [line];
        }

        // In a spreadsheet's "a =,3.38,-1.42", the name is a field of its own and labels the row.
        var rest = line.Text[(nameLength + 1)..].TrimStart();
        if (rest == "" || rest[0] is ',' or ';')
        {
            return [line];
        }

        return [new TextLine(line.Number, name + " ="), new TextLine(line.Number, rest)];
    }

    /// <summary>Cuts a line at every separator that is not between double quotes.</summary>
    private static string[] Fields(string wholeLine, char separator)
    {
        // Between spaces, a semicolon or comma that ends the line is only punctuation.
        var isSpaced = separator == FieldSeparator.WhiteSpace;
        var line = isSpaced ? wholeLine.Trim().TrimEnd(';', ',') : wholeLine;
        var fields = new List<string>();

        var start = 0;
        while (start <= line.Length)
        {
            var end = EndOfField(line, start, separator);

            // Two commas have an empty field between them, but a run of spaces is one separator.
            if (end > start || !isSpaced)
            {
                fields.Add(Unwrapped(line[start..end]));
            }

            if (fields.Count > SolutionLimits.MostFieldsInLine)
            {
                throw new TextFault.TooManyNumbers().Refusal();
            }

            start = end + 1;
        }

        return [.. fields];
    }

    /// <summary>The position of the next separator outside quotes, or the end of the line.</summary>
    private static int EndOfField(string line, int start, char separator)
    {
        var isSpaced = separator == FieldSeparator.WhiteSpace;
        var isInQuotes = false;
        for (var i = start; i < line.Length; i++)
        {
            var isSeparator = isSpaced ? char.IsWhiteSpace(line[i]) : line[i] == separator;
            if (isSeparator && !isInQuotes)
            {
                return i;
            }

            if (line[i] == '"')
            {
                isInQuotes = !isInQuotes;
            }
        }

        return line.Length;
    }

    /// <summary>A field without its spaces, its quotes, and the semicolon that ends a row in MATLAB.</summary>
    private static string Unwrapped(string field) => field.Trim().TrimEnd(';').Trim('"', '\'', ZeroWidthSpace).Trim();
}
