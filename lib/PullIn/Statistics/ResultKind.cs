namespace PullIn;

/// <summary>What a computed probability is, relative to the true one.</summary>
public enum ResultKind
{
    /// <summary>The true value, to rounding and quadrature error.</summary>
    Exact,

    /// <summary>The true value is at least this.</summary>
    LowerBound,

    /// <summary>The true value is at most this.</summary>
    UpperBound,

    /// <summary>Usually near the true value, on either side.</summary>
    Approximation,

    /// <summary>From random samples, with a confidence interval.</summary>
    Estimate,
}
