namespace PullIn.Formats;

/// <summary>
/// What most rows of a block look like. Most rows are data, so a title or a stray word shows by differing from this.
/// </summary>
/// <param name="LabelCount">The commonest number of words before the first number.</param>
/// <param name="WordCount">The commonest number of words in all.</param>
internal sealed record UsualRow(int LabelCount, int WordCount)
{
    /// <summary>The usual row among those that have numbers.</summary>
    public static UsualRow Of(IReadOnlyList<TableRow> rows)
    {
        var labelCount = Commonest(rows.Select(row => row.LabelCount));
        var wordCount = Commonest(rows.Select(row => row.WordCount));
        return new UsualRow(labelCount, wordCount);
    }

    /// <summary>
    /// The value that occurs most often, or 0 if there is none. In a tie the one that turns up later wins,
    /// because titles come before the data.
    /// </summary>
    private static int Commonest(IEnumerable<int> values)
    {
        var commonest = 0;
        var mostOccurrences = 0;
        foreach (var (value, occurrences) in values.CountBy(value => value))
        {
            if (occurrences >= mostOccurrences)
            {
                commonest = value;
                mostOccurrences = occurrences;
            }
        }

        return commonest;
    }
}
