namespace PullIn;

/// <summary>Why a float solution should not be fixed as it stands.</summary>
public enum Trouble
{
    /// <summary>Nothing: the model is strong, and the best candidate fits it.</summary>
    None,

    /// <summary>The model as a whole is too weak.</summary>
    WeakModel,

    /// <summary>A few imprecise ambiguities spoil the rest, as a newly risen satellite does.</summary>
    WeakAmbiguities,

    /// <summary>A few ambiguities are off an integer by far more than their precision allows.</summary>
    BiasedAmbiguities,

    /// <summary>
    /// All ambiguities are off an integer by the same fraction, which points at the reference satellite.
    /// </summary>
    CommonOffset,

    /// <summary>The ambiguities cluster at integers, but less closely than the covariance claims.</summary>
    OptimisticCovariance,

    /// <summary>The ambiguities are no nearer to integers than arbitrary numbers would be.</summary>
    NotInteger,
}
