namespace PullIn.Formats;

/// <summary>The size of a vector or matrix in a binary file, once it is known to be within the limit.</summary>
internal sealed record MatrixShape(int RowCount, int ColumnCount)
{
    /// <summary>How many numbers the array has.</summary>
    public int Count => RowCount * ColumnCount;

    /// <summary>
    /// The shape of an array with the sizes that a file declares, or null if it is empty, too large or no matrix.
    /// Dimensions of size 1 do not count, so that 3, 3 × 1 and 1 × 1 × 3 are all one row of three numbers.
    /// </summary>
    public static MatrixShape? Of(long[] declaredSizes)
    {
        var sizes = Array.FindAll(declaredSizes, size => size != 1);
        if (sizes.Length > 2 || sizes.Any(size => size is < 1 or > SolutionLimits.MostNumbers))
        {
            return null;
        }

        var rowCount = sizes.Length == 2 ? sizes[0] : 1;
        var columnCount = sizes.Length > 0 ? sizes[^1] : 1;
        if (rowCount * columnCount > SolutionLimits.MostNumbers)
        {
            return null;
        }

        return new MatrixShape((int)rowCount, (int)columnCount);
    }

    /// <summary>Arranges the numbers, which a file stores in one long sequence, into rows.</summary>
    /// <param name="storedAt">Gives the number at an index of that sequence.</param>
    /// <param name="isByColumns">Whether the sequence runs column after column, rather than row after row.</param>
    public double[][] ToRows(Func<int, double> storedAt, bool isByColumns)
    {
        var rows = new double[RowCount][];
        for (var row = 0; row < RowCount; row++)
        {
            rows[row] = new double[ColumnCount];
            for (var column = 0; column < ColumnCount; column++)
            {
                var index = isByColumns ? column * RowCount + row : row * ColumnCount + column;
                rows[row][column] = storedAt(index);
            }
        }

        return rows;
    }
}
