namespace PullIn.Formats;

/// <summary>
/// Tells which defect made <see cref="Covariance"/> refuse a matrix, since its exception says so only in words.
/// It looks at the entries in the same order and with the same limits, and a test holds the two together.
/// </summary>
internal static class CovarianceDiagnosis
{
    /// <summary>The most by which Qᵢⱼ and Qⱼᵢ may differ in a covariance, relative to √(Qᵢᵢ Qⱼⱼ).</summary>
    public const double Asymmetry = 1e-6;

    // The range of variances that a Covariance accepts, within which its factorisation cannot overflow.
    private const double SmallestVariance = 1e-100;
    private const double LargestVariance = 1e100;

    /// <summary>The first defect of a square matrix that is known to have been refused.</summary>
    public static CovarianceDefect OfRefused(double[][] q)
    {
        for (var i = 0; i < q.Length; i++)
        {
            var defect = DefectOfVariance(q[i][i]) ?? DefectLeftOfDiagonal(q, i);
            if (defect is not null)
            {
                return defect.Value;
            }
        }

        // Every entry is in order, so it must be the factorisation that failed.
        return CovarianceDefect.NotPositiveDefinite;
    }

    private static CovarianceDefect? DefectOfVariance(double variance) =>
        variance switch
        {
            _ when !double.IsFinite(variance) => CovarianceDefect.NotFinite,
            <= 0 => CovarianceDefect.NotPositiveDefinite,
            < SmallestVariance or > LargestVariance => CovarianceDefect.VarianceOutOfRange,
            _ => null,
        };

    /// <summary>Compares the entries of row i, up to the diagonal, with their mirror images.</summary>
    private static CovarianceDefect? DefectLeftOfDiagonal(double[][] q, int i)
    {
        for (var j = 0; j < i; j++)
        {
            if (!double.IsFinite(q[i][j]) || !double.IsFinite(q[j][i]))
            {
                return CovarianceDefect.NotFinite;
            }

            // Both sides of |Qᵢⱼ − Qⱼᵢ| > Asymmetry √(Qᵢᵢ Qⱼⱼ) are squared.
            var difference = q[i][j] - q[j][i];
            if (difference * difference > Asymmetry * Asymmetry * q[i][i] * q[j][j])
            {
                return CovarianceDefect.NotSymmetric;
            }
        }

        return null;
    }
}
