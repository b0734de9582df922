namespace PullIn.Formats;

/// <summary>
/// The rules that tell the rows of data from the rows above and below them. A row without any number is never data,
/// so these rules are for the hard cases: titles, headings and footers that have numbers in them.
/// </summary>
internal static class TitleRules
{
    // Of two rows, the first is needed as data, even if it reads "1 2 3".
    private const int FewestRowsWithHeading = 3;

    /// <summary>The rows that remain without the titles, a heading that numbers the columns, and the footers.</summary>
    /// <param name="rows">The rows of a block that have at least one number.</param>
    /// <param name="usual">What most of them look like.</param>
    public static List<TableRow> DataRows(List<TableRow> rows, UsualRow usual)
    {
        var data = rows.SkipWhile(row => IsTitle(row, usual)).ToList();

        var mayHaveHeading = rows.Count >= FewestRowsWithHeading && data.Count > 0;
        if (mayHaveHeading && NumbersTheColumns(data[0]))
        {
            data.RemoveAt(0);
        }

        while (data.Count > 0 && IsFooter(data[^1], usual))
        {
            data.RemoveAt(data.Count - 1);
        }

        return data;
    }

    /// <summary>Whether a row above the data is a title, such as "Float solution of 3 June 2026".</summary>
    public static bool IsTitle(TableRow row, UsualRow usual) =>
        IsAtLeastHalfWords(row) && IsWordedUnusually(row, usual) && !IsNamedValue(row);

    /// <summary>
    /// Whether a row below the data is a footer, such as "Elapsed time is 0.2 seconds". Half words is not
    /// enough here, as it is for a title, because the last row of an upper triangle may be a label and one number.
    /// </summary>
    public static bool IsFooter(TableRow row, UsualRow usual) =>
        row.WordCount > row.Numbers.Length && IsTitle(row, usual);

    /// <summary>Whether a row is a heading that numbers the columns, such as pandas' ",0,1,2".</summary>
    public static bool NumbersTheColumns(TableRow row)
    {
        var hasDecimals = row.Fields.Any(field => field.Contains('.') || field.Contains(','));
        if (hasDecimals || !RowNumbers.AreCounting(row.Numbers))
        {
            return false;
        }

        // A bare "1" or "1 2" may well be data, or the dimension of the matrix.
        var isBare = row.WordCount == 0 && row.Fields[0] != "";
        var mayBeData = isBare && row.Numbers is [1] or [1, _];
        return !mayBeData;
    }

    private static bool IsAtLeastHalfWords(TableRow row) => row.WordCount >= row.Numbers.Length;

    /// <summary>
    /// Whether a row has another number of labels than the usual row, or has words after a number and more words
    /// than usual. The first row of a lower triangle, such as "G05 6.29", is half words too, but is worded as the rest.
    /// </summary>
    private static bool IsWordedUnusually(TableRow row, UsualRow usual)
    {
        var hasUnusualLabels = row.LabelCount != usual.LabelCount;
        var hasExtraWords = row.WordCount > row.LabelCount && row.WordCount > usual.WordCount;
        return hasUnusualLabels || hasExtraWords;
    }

    /// <summary>Whether the only word of a row is a known name at its start, as in "a 3.38". That is data.</summary>
    private static bool IsNamedValue(TableRow row) => row.WordCount <= 1 && ArrayNames.IsKnown(row.Fields[0]);
}
