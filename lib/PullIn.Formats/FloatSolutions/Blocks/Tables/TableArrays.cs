namespace PullIn.Formats;

/// <summary>Finds the arrays in a table: one for each block that has rows of data.</summary>
internal static class TableArrays
{
    /// <summary>The arrays, without their titles, headings, row labels, row numbers and notes.</summary>
    /// <exception cref="InvalidInputException">A field is not the number that it should be.</exception>
    public static List<NumberArray> Find(SplitText.Table table)
    {
        var arrays = new List<NumberArray>();
        foreach (var block in TableBlocks.Find(table))
        {
            var array = ArrayIn(block, table.HasColumns);
            if (array is not null)
            {
                arrays.Add(array);
            }
        }

        return arrays;
    }

    /// <summary>The numbers of a block, or null if it has nothing but titles.</summary>
    private static NumberArray? ArrayIn(TableBlock block, bool hasColumns)
    {
        var rowsWithNumbers = block.Rows.FindAll(row => row.Numbers.Length > 0);
        var usual = UsualRow.Of(rowsWithNumbers);
        var data = TitleRules.DataRows(rowsWithNumbers, usual);
        if (data.Count == 0)
        {
            return null;
        }

        var fieldRules = new FieldRules(data, usual, hasColumns);
        fieldRules.RequireEveryFieldExplained();

        var hasIndex = IndexColumn.IsPresent(block, data, hasColumns);
        var numbers = data.Select(row => hasIndex ? row.Numbers[1..] : row.Numbers);
        return new NumberArray(block.Name, [.. numbers])
        {
            Lines = [.. data.Select(row => row.Line)],
            IsFlushRight = fieldRules.IsFlushRight,
        };
    }
}
