namespace PullIn.Formats;

/// <summary>
/// The rule for a first column that numbers the rows or names their satellites. Whole numbers could be float
/// ambiguities too, so it takes the heading above the column to tell.
/// </summary>
internal static class IndexColumn
{
    private static readonly string[] Headings = ["index", "i", "row", "no", "id", "prn", "sat", "satellite", "sv"];

    /// <summary>Whether the first column of the data is an index, and so no part of the array.</summary>
    /// <param name="block">The whole block, with its headings.</param>
    /// <param name="data">Its rows of data. There is at least one.</param>
    /// <param name="hasColumns">Whether fields line up in columns, which they need not between spaces.</param>
    public static bool IsPresent(TableBlock block, List<TableRow> data, bool hasColumns)
    {
        if (!data.All(MayStartWithIndex))
        {
            return false;
        }

        var heading = HeadingOfFirstColumn(block, data[0]);
        if (heading == "")
        {
            // pandas leaves the heading of its index empty.
            double[] firstColumn = [.. data.Select(row => row.Numbers[0])];
            return hasColumns && RowNumbers.AreCounting(firstColumn);
        }

        return heading is not null && Headings.Contains(heading.ToLowerInvariant());
    }

    /// <summary>Whether the first field is a whole number, and other numbers follow it.</summary>
    private static bool MayStartWithIndex(TableRow row) =>
        row.ValueAt(0) is { } first && double.IsInteger(first) && row.Numbers.Length > 1;

    /// <summary>The first field of the row just above the data, or null if there is no such row.</summary>
    private static string? HeadingOfFirstColumn(TableBlock block, TableRow firstDataRow)
    {
        var rowAbove = block.Rows.FindLast(row => row.Line < firstDataRow.Line);
        return rowAbove?.Fields.FirstOrDefault();
    }
}
