namespace PullIn;

/// <summary>
/// What a square matrix must be before it can be factored as L D Lᵀ: finite, symmetric and positive definite.
/// The messages speak of a covariance, because that is what the user handed in, and count rows and columns from 1.
/// </summary>
/// <remarks>Each test is written as "not good" rather than as "bad", so that NaN fails it.</remarks>
internal static class MatrixChecks
{
    // How far Qᵢⱼ and Qⱼᵢ may differ, relative to √(Qᵢᵢ Qⱼⱼ). A Kalman update leaves far less than this, and a wrong
    // or missing entry far more.
    private const double LargestAsymmetry = 1e-6;

    // With the diagonal inside this range, no product or quotient of the factorisation overflows.
    private const double SmallestDiagonal = 1e-100;
    private const double LargestDiagonal = 1e100;

    // 2⁻⁵³, the largest relative error of one operation on doubles.
    private const double UnitRoundoff = 1.1102230246251565e-16;

    /// <summary>Checks the entries of a matrix Q, and writes its symmetric part (Q + Qᵀ)/2.</summary>
    /// <param name="entries">The n × n entries, row after row.</param>
    /// <param name="n">The number of rows.</param>
    /// <param name="symmetric">Receives the result. It may be the entries themselves, if the stride is n.</param>
    /// <param name="stride">How far apart the rows of the result start: n, or more if they are padded.</param>
    public static void Symmetrise(ReadOnlySpan<double> entries, int n, Span<double> symmetric, int stride)
    {
        for (var i = 0; i < n; i++)
        {
            var diagonal = entries[i * n + i];
            if (!(diagonal >= SmallestDiagonal && diagonal <= LargestDiagonal))
            {
                throw BadDiagonal(diagonal, i);
            }

            symmetric[i * stride + i] = diagonal;

            // Both sides of the test for symmetry are squared, which saves a square root for each entry.
            var rowTolerance = LargestAsymmetry * LargestAsymmetry * diagonal;
            for (var j = 0; j < i; j++)
            {
                var lower = entries[i * n + j];
                var upper = entries[j * n + i];
                var difference = lower - upper;
                if (!(difference * difference <= rowTolerance * entries[j * n + j]))
                {
                    throw BadPair(lower, upper, i, j);
                }

                var mean = 0.5 * (lower + upper);
                symmetric[j * stride + i] = mean;
                symmetric[i * stride + j] = mean;
            }
        }
    }

    /// <summary>
    /// The size below which a pivot, an entry of D, is only the rounding error of its own computation. A pivot is what
    /// remains of a diagonal entry of Q after up to n subtractions, each of which can leave a few roundoffs.
    /// </summary>
    public static double SmallestPivot(double diagonal, int n) => 4 * n * UnitRoundoff * diagonal;

    /// <summary>The refusal of a matrix whose pivot in this row is not above <see cref="SmallestPivot"/>.</summary>
    public static InvalidInputException NotPositiveDefinite(int row, double pivot)
    {
        var remark = pivot > 0 ? ", which is zero to working precision" : "";
        return Require.Refusal(
            $"The covariance is not positive definite:",
            $"pivot {row + 1}, the conditional variance of entry {row + 1}, is {pivot:G4}{remark}."
        );
    }

    private static InvalidInputException BadDiagonal(double diagonal, int row)
    {
        if (!double.IsFinite(diagonal))
        {
            return NotFinite(diagonal, row, row);
        }

        if (diagonal <= 0)
        {
            return Require.Refusal(
                $"The covariance is not positive definite:",
                $"the variance in row {row + 1}, column {row + 1} is {diagonal}."
            );
        }

        return Require.Refusal(
            $"The variance in row {row + 1}, column {row + 1} is {diagonal},",
            $"outside the range {SmallestDiagonal} to {LargestDiagonal}."
        );
    }

    /// <summary>Says why the entry in row i and column j, below the diagonal, does not match its mirror.</summary>
    private static InvalidInputException BadPair(double lower, double upper, int i, int j)
    {
        if (!double.IsFinite(upper))
        {
            return NotFinite(upper, row: j, column: i);
        }

        if (!double.IsFinite(lower))
        {
            return NotFinite(lower, row: i, column: j);
        }

        return Require.Refusal(
            $"The covariance is not symmetric:",
            $"row {j + 1}, column {i + 1} is {upper} but row {i + 1}, column {j + 1} is {lower}."
        );
    }

    private static InvalidInputException NotFinite(double entry, int row, int column) =>
        Require.Refusal($"Row {row + 1}, column {column + 1} of the covariance is {entry}, not a finite number.");
}
