namespace PullIn.Formats;

/// <summary>
/// The rules for the fields in a block's rows of data. A word is passed over only as a label or as a note,
/// and an empty field only where no number belongs. Anything else may be a number that was lost, and is refused.
/// </summary>
internal sealed class FieldRules
{
    // The last row of an upper triangle has its variance, and may have its float ambiguity and a row number.
    private const int MostNumbersAtTipOfTriangle = 3;

    private readonly List<TableRow> rows;
    private readonly UsualRow usual;
    private readonly bool hasColumns;
    private readonly HashSet<int> numberColumns;
    private readonly bool everyRowHasNote;
    private readonly bool isUpperTriangle;

    /// <summary>Surveys the rows, since what a field means depends on the fields above and below it.</summary>
    /// <param name="rows">The rows of data. There is at least one, and each has a number.</param>
    /// <param name="usual">What most rows of the block look like.</param>
    /// <param name="hasColumns">Whether fields line up in columns, which they need not between spaces.</param>
    public FieldRules(List<TableRow> rows, UsualRow usual, bool hasColumns)
    {
        this.rows = rows;
        this.usual = usual;
        this.hasColumns = hasColumns;

        numberColumns = ColumnsWithNumbers(rows);
        everyRowHasNote = rows.All(row => row.WordCount > row.LabelCount);
        IsFlushRight = hasColumns && rows.All(row => row.LastNumberColumn == rows[0].LastNumberColumn);
        isUpperTriangle = IsFlushRight && NarrowsToTip(rows);
    }

    /// <summary>Whether the numbers of every row end in the same column.</summary>
    public bool IsFlushRight { get; }

    /// <summary>Refuses the first field that is not a finite number, a label, a note or rightly empty.</summary>
    public void RequireEveryFieldExplained()
    {
        foreach (var row in rows)
        {
            for (var column = 0; column < row.Fields.Length; column++)
            {
                if (!IsExplained(row, column))
                {
                    throw FaultAt(row, column).Refusal();
                }
            }
        }
    }

    /// <summary>
    /// Whether a word labels its row, as "G05" does. A label comes before the numbers, and a row may have as many as
    /// the usual row. One more is likelier a mistyped number, unless it is a known name such as "a".
    /// </summary>
    public bool IsLabel(TableRow row, int column)
    {
        if (column >= row.FirstNumberColumn)
        {
            return false;
        }

        var isAmongUsualLabels = row.FilledFieldsBefore(column) < usual.LabelCount;
        return isAmongUsualLabels || ArrayNames.IsKnown(row.Fields[column]);
    }

    /// <summary>
    /// Whether a word is a note on its row, as "just risen" is. A note begins with a letter, comes after a number,
    /// and stands where the other rows show that no number belongs. So a single row can have none.
    /// </summary>
    public bool IsNote(TableRow row, int column)
    {
        var looksLikeNote = column > row.FirstNumberColumn && char.IsLetter(row.Fields[column][0]);
        if (!looksLikeNote || rows.Count == 1)
        {
            return false;
        }

        if (hasColumns)
        {
            return !numberColumns.Contains(column);
        }

        // Without columns, the only sign is that all rows go on in words.
        return everyRowHasNote && column > row.LastNumberColumn;
    }

    /// <summary>
    /// Whether an empty field is a gap: other rows have a number there, and this row has more to come.
    /// </summary>
    public bool IsGap(TableRow row, int column)
    {
        // An upper triangle is empty below its diagonal, and a row with more or fewer labels is out of line anyway.
        if (isUpperTriangle || row.LabelCount != usual.LabelCount)
        {
            return false;
        }

        return numberColumns.Contains(column) && column < row.LastNumberColumn;
    }

    private bool IsExplained(TableRow row, int column)
    {
        if (row.ValueAt(column) is { } number)
        {
            return double.IsFinite(number);
        }

        if (row.Fields[column] == "")
        {
            return !IsGap(row, column);
        }

        return IsLabel(row, column) || IsNote(row, column);
    }

    private static InputFault FaultAt(TableRow row, int column)
    {
        var text = row.Fields[column];
        return text == ""
            ? new TextFault.EmptyField(row.Line, Field: column + 1)
            : new TextFault.FieldIsNoNumber(row.Line, Field: column + 1, text);
    }

    private static HashSet<int> ColumnsWithNumbers(List<TableRow> rows)
    {
        var columns = new HashSet<int>();
        foreach (var row in rows)
        {
            for (var column = 0; column < row.Fields.Length; column++)
            {
                if (row.ValueAt(column) is not null)
                {
                    columns.Add(column);
                }
            }
        }

        return columns;
    }

    /// <summary>
    /// Whether the rows narrow as an upper triangle does, by one number from each row to the next, down to its tip.
    /// Only the first and the last row are compared.
    /// </summary>
    private static bool NarrowsToTip(List<TableRow> rows)
    {
        var firstLength = rows[0].Numbers.Length;
        var lastLength = rows[^1].Numbers.Length;
        var steps = rows.Count - 1;
        return steps > 0 && lastLength == firstLength - steps && lastLength <= MostNumbersAtTipOfTriangle;
    }
}
