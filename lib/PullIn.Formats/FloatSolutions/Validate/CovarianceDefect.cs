namespace PullIn.Formats;

/// <summary>What keeps a square matrix from being a covariance.</summary>
internal enum CovarianceDefect
{
    /// <summary>An entry is NaN or infinite.</summary>
    NotFinite,

    /// <summary>A variance is positive, but too small or too large to compute with.</summary>
    VarianceOutOfRange,

    /// <summary>Mirrored entries differ by more than <see cref="CovarianceDiagnosis.Asymmetry"/> allows.</summary>
    NotSymmetric,

    /// <summary>
    /// A variance is not positive, or nothing of it but rounding error is left once the entries before it are known.
    /// </summary>
    NotPositiveDefinite,
}
