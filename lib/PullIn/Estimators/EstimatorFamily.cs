namespace PullIn;

/// <summary>The rule at the heart of an estimator, whatever its order and whether or not it decorrelates.</summary>
public enum EstimatorFamily
{
    /// <summary>An estimator of your own.</summary>
    Custom,

    /// <summary>Each entry is rounded on its own.</summary>
    Rounding,

    /// <summary>Entries, or blocks of them, are fixed in turn, each conditioned on those before.</summary>
    Bootstrapping,

    /// <summary>The nearest integer vector is searched for.</summary>
    LeastSquares,
}
