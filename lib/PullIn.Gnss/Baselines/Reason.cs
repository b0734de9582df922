namespace PullIn.Gnss;

/// <summary>
/// Why an epoch has no position, why something was left out of it, or why its integers were not all accepted. The
/// stages give reasons as these values, and <see cref="EpochNote"/> alone puts them into words.
/// </summary>
internal abstract record Reason
{
    /// <summary>There is no position, because the base recorded nothing at this time.</summary>
    internal sealed record NoBaseEpoch : Reason;

    /// <summary>There is no position, because the satellites are too few to determine one.</summary>
    /// <param name="Usable">How many satellites both receivers could use.</param>
    /// <param name="WithoutOrbit">How many more both observed, but had no healthy, recent orbit.</param>
    internal sealed record TooFewSatellites(int Usable, int WithoutOrbit) : Reason;

    /// <summary>There is no position, because the iteration for one from the codes did not settle.</summary>
    internal sealed record CodeDoesNotConverge : Reason;

    /// <summary>There is no position, because no signal has the two phases that make a double difference.</summary>
    internal sealed record NoAmbiguities : Reason;

    /// <summary>There is no position, because an estimator refused the observations.</summary>
    /// <param name="Refusal">The estimator's own message.</param>
    internal sealed record Unsolvable(string Refusal) : Reason;

    /// <summary>One code was left out, because it disagrees with the others.</summary>
    internal sealed record CodeOutlier(Satellite Satellite, Signal Signal) : Reason;

    /// <summary>The phases of one satellite were left out, because the rest fit far better without them.</summary>
    internal sealed record FaultyPhase(Satellite Satellite) : Reason;

    /// <summary>The fix was not accepted, because even the best integers fit the observations badly.</summary>
    /// <param name="TimesStatedNoise">The size of the residuals, over that which the stated noise would give.</param>
    internal sealed record LargeResiduals(double TimesStatedNoise) : Reason;

    /// <summary>The fix was not accepted, because its ambiguities are too few to check each other.</summary>
    internal sealed record TooFewAmbiguities : Reason;

    /// <summary>The fix was not accepted, because other integers fit nearly as well.</summary>
    internal sealed record TooMuchDoubt : Reason;

    /// <summary>No integers were accepted, because even the right ones would give a poor position.</summary>
    internal sealed record PoorGeometry : Reason;
}
