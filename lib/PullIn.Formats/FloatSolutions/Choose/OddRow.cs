namespace PullIn.Formats;

/// <summary>The row to point the user to, when an array has no shape that can be read.</summary>
/// <param name="Number">Its place among the rows, from 1.</param>
/// <param name="RowCount">How many rows the array has.</param>
/// <param name="Length">How many numbers this row has.</param>
/// <param name="Line">Its line in the file, if the array comes from a table in a text.</param>
internal sealed record OddRow(int Number, int RowCount, int Length, int? Line)
{
    /// <summary>The first row whose length is not the commonest, or the very first if all have the same.</summary>
    /// <param name="array">An array with at least one row.</param>
    /// <param name="expectedLength">The length that the rows should have. It wins a tie for the commonest.</param>
    public static OddRow Of(NumberArray array, int expectedLength)
    {
        var rows = array.Rows;
        var rowsOfLength = rows.CountBy(row => row.Length).ToList();
        var mostRows = rowsOfLength.Max(tally => tally.Value);
        var commonestLengths = rowsOfLength.Where(tally => tally.Value == mostRows).Select(tally => tally.Key).ToList();
        var usualLength = commonestLengths.Contains(expectedLength) ? expectedLength : commonestLengths[0];

        var firstUnusual = Array.FindIndex(rows, row => row.Length != usualLength);
        var index = Math.Max(0, firstUnusual);
        return new OddRow(Number: index + 1, rows.Length, rows[index].Length, array.Lines?[index]);
    }
}
