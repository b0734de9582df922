namespace PullIn.Formats;

/// <summary>What keeps a square matrix from being a covariance.</summary>
internal enum CovarianceDefect
{
    /// <summary>An entry is NaN or infinite.</summary>
    NotFinite,

    /// <summary>A variance is positive, but too small or too large to compute with.</summary>
    VarianceOutOfRange,

    /// <summary>Two mirrored entries differ by more than rounding can explain.</summary>
    NotSymmetric,

    /// <summary>A variance, or a conditional variance, is not positive.</summary>
    NotPositiveDefinite,
}
