namespace PullIn.Formats;

/// <summary>The ways in which people write a covariance: in full, as one triangle, or as one long list.</summary>
internal static class CovarianceLayouts
{
    // With two rows, a single zero would make a triangle of zeros, and that is as likely a mistake.
    private const int FewestRowsForZeroTriangle = 3;

    /// <summary>The full square matrix, from an array that holds the covariance and nothing else.</summary>
    /// <exception cref="InvalidInputException">The array has none of the layouts, or is too large.</exception>
    public static double[][] Read(NumberArray array, Action<ReadingWarning> warn)
    {
        var square = AsSquare(array.Rows, array.IsFlushRight);
        if (square is not null)
        {
            return WithZeroTriangleFilled(square, warn);
        }

        if (!array.IsVector)
        {
            var oddRow = OddRow.Of(array, expectedLength: array.Rows.Length);
            throw new ChoiceFault.CovarianceIsNotSquare(oddRow).Refusal();
        }

        // A symmetric matrix reads the same by rows and by columns, so a list of n² numbers has only one reading.
        var side = Math.Sqrt(array.Count);
        if (!double.IsInteger(side))
        {
            throw new ChoiceFault.CovarianceIsList(array.Count).Refusal();
        }

        return [.. array.Flatten().Chunk((int)side)];
    }

    /// <summary>The rows if they are square, the whole matrix if they are one triangle of it, or else null.</summary>
    /// <param name="rows">The rows of numbers.</param>
    /// <param name="isFlushRight">Whether the file shows that all of them end in the same column.</param>
    /// <exception cref="InvalidInputException">There are more rows than a covariance may have.</exception>
    public static double[][]? AsSquare(double[][] rows, bool isFlushRight)
    {
        // A single column may be longer, since it can list all the entries of a matrix.
        var n = rows.Length;
        if (n > SolutionLimits.MostAmbiguities && rows.Any(row => row.Length > 1))
        {
            throw new TextFault.TooManyNumbers().Refusal();
        }

        if (HasLengths(rows, _ => n))
        {
            return rows;
        }

        // The rows of a lower triangle end on the diagonal, so they cannot all end in the same column.
        var isLowerTriangle = HasLengths(rows, i => i + 1) && !isFlushRight;
        if (isLowerTriangle)
        {
            return SymmetricMatrix.FromLowerTriangle(n, (i, j) => rows[i][j]);
        }

        // Rows of 2 and 1 numbers are likelier a file cut short than a triangle, unless their columns say otherwise.
        var isUpperTriangle = HasLengths(rows, i => n - i) && (n > 2 || isFlushRight);
        if (isUpperTriangle)
        {
            // Row j of an upper triangle begins on the diagonal, so it has column i at index i − j.
            return SymmetricMatrix.FromLowerTriangle(n, (i, j) => rows[j][i - j]);
        }

        return null;
    }

    /// <summary>
    /// A binary file can hold a triangle only by filling the other with zeros. If exactly one triangle of a square
    /// matrix is all zeros, this fills it from the other, with a warning. Any other matrix is returned as it is.
    /// </summary>
    public static double[][] WithZeroTriangleFilled(double[][] square, Action<ReadingWarning> warn)
    {
        var n = square.Length;
        var isLowerZero = IsZeroBelowDiagonal(n, (i, j) => square[i][j]);
        var isUpperZero = IsZeroBelowDiagonal(n, (i, j) => square[j][i]);
        if (n < FewestRowsForZeroTriangle || isLowerZero == isUpperZero)
        {
            return square;
        }

        warn(new ReadingWarning.TriangleOfZeros());

        // One of each pair of mirrored entries is zero, so their sum is the other.
        return SymmetricMatrix.FromLowerTriangle(n, (i, j) => i == j ? square[i][i] : square[i][j] + square[j][i]);
    }

    /// <summary>Whether each row has the length that the function gives for its index, counting from 0.</summary>
    private static bool HasLengths(double[][] rows, Func<int, int> lengthOfRow) =>
        Enumerable.Range(0, rows.Length).All(i => rows[i].Length == lengthOfRow(i));

    private static bool IsZeroBelowDiagonal(int n, Func<int, int, double> entry)
    {
        for (var i = 0; i < n; i++)
        {
            for (var j = 0; j < i; j++)
            {
                if (entry(i, j) != 0)
                {
                    return false;
                }
            }
        }

        return true;
    }
}
