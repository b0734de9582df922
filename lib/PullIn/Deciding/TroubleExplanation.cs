namespace PullIn;

/// <summary>What a diagnosis concludes: one case for each <see cref="Trouble"/>, with the figures behind it.</summary>
/// <param name="Cause">The case, as callers see it.</param>
/// <param name="LeaveOut">The ambiguities that are to blame, if a few are, counting from 0.</param>
internal abstract record TroubleExplanation(Trouble Cause, int[] LeaveOut)
{
    /// <summary>The model is strong, and the best candidate fits it.</summary>
    public sealed record None() : TroubleExplanation(Trouble.None, []);

    /// <summary>The model as a whole is too weak.</summary>
    /// <param name="FixableCount">How many integer combinations could still be fixed safely.</param>
    public sealed record WeakModel(int FixableCount) : TroubleExplanation(Trouble.WeakModel, []);

    /// <summary>The model would be strong without a few imprecise ambiguities.</summary>
    /// <param name="Rest">The fit without them.</param>
    public sealed record WeakAmbiguities(SubsetFit Rest) : TroubleExplanation(Trouble.WeakAmbiguities, Rest.LeftOut);

    /// <summary>The best candidate would fit without a few ambiguities that are far from any integer.</summary>
    /// <param name="Rest">The fit without them.</param>
    public sealed record BiasedAmbiguities(SubsetFit Rest)
        : TroubleExplanation(Trouble.BiasedAmbiguities, Rest.LeftOut);

    /// <summary>The ambiguities do not fit, but the differences between them do.</summary>
    public sealed record CommonOffset() : TroubleExplanation(Trouble.CommonOffset, []);

    /// <summary>The ambiguities cluster at integers, but less closely than the covariance claims.</summary>
    /// <param name="SigmaFactor">By how much the standard deviations would have to grow to fit.</param>
    /// <param name="FailureBound">A bound on the failure rate once they have.</param>
    public sealed record OptimisticCovariance(double SigmaFactor, double FailureBound)
        : TroubleExplanation(Trouble.OptimisticCovariance, []);

    /// <summary>The ambiguities are no nearer to integers than arbitrary numbers would be.</summary>
    /// <param name="SigmaFactor">By how much the standard deviations would have to grow to fit.</param>
    public sealed record NotInteger(double SigmaFactor) : TroubleExplanation(Trouble.NotInteger, []);
}
