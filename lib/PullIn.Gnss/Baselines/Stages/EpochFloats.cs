namespace PullIn.Gnss;

/// <summary>The float solution of an epoch, and how well it fits.</summary>
/// <param name="Screened">The observations that it comes from.</param>
/// <param name="Links">Their links, with the ambiguities numbered as in the solution.</param>
/// <param name="Solution">The ambiguities, and the baseline between the markers in east, north and up.</param>
/// <param name="Misfit">The weighted sum of the squared residuals.</param>
/// <param name="Redundancy">How many more observations than unknowns there are.</param>
internal sealed record EpochFloats(
    ScreenedEpoch Screened,
    Link[] Links,
    FloatSolution Solution,
    double Misfit,
    int Redundancy
)
{
    /// <summary>How many ambiguities there are.</summary>
    public int AmbiguityCount => Solution.Covariance.Dimension;
}
