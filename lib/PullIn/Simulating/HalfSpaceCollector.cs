namespace PullIn;

/// <summary>
/// Visits the short integer vectors in a search around zero, and lists the half-space of each. It also keeps a bound on
/// the mass of all the half-spaces that the search passes over. The half-space of a vector c is the set of floats that
/// are nearer to c than to zero.
/// </summary>
/// <param name="halving">
/// The factor of 4Q, where Q is the covariance of the floats. In its metric a vector has half its length, which is the
/// distance from zero to its half-space.
/// </param>
/// <param name="logCounts">What <see cref="GaussianTail.LogCounts"/> gives for that factor.</param>
/// <param name="nearestSquaredDistance">The squared distance to the nearest half-space of all.</param>
/// <param name="margin">
/// How far to search. Let a half-space at the distance t weigh exp(−t²/2). A branch of the search is passed over if all
/// its half-spaces together are sure to weigh at most exp(−margin/2) times the nearest one.
/// </param>
internal struct HalfSpaceCollector(Factor halving, double[] logCounts, double nearestSquaredDistance, double margin)
    : ISearchVisitor
{
    // The list may take about 8 MB.
    private const int MostEntries = 1 << 20;

    // This is a struct that adds up what it refuses, so the field must not be readonly.
    private GaussianTail passedOver = new(logCounts, nearestSquaredDistance);

    private readonly double nearestSquaredDistance = nearestSquaredDistance;

    public static bool IsSymmetric => true;

    /// <summary>The half-spaces found, one for each pair ±c.</summary>
    public List<HalfSpace> Spaces { get; } = [];

    /// <summary>
    /// Whether the list has outgrown its memory. The search is then cut off, and its bound does not hold.
    /// </summary>
    public readonly bool IsFull => Spaces.Count * HalfSpace.Cost(halving.N) > MostEntries;

    /// <summary>A proven bound on the summed masses of the half-spaces that are not listed.</summary>
    /// <remarks>
    /// A half-space at a distance t has a mass of at most exp(−t²/2) times the lesser of 1/2 and 1/(t√(2π)). That
    /// second factor is largest at the nearest distance t₀. The search has bounded the sum of exp(−(t² − t₀²)/2) over
    /// what it passed over, and the 2 adds the mirror images.
    /// </remarks>
    public readonly double OmittedMass()
    {
        var nearestExponential = Math.Exp(-nearestSquaredDistance / 2);
        var largestTailFactor = Math.Min(0.5, 1 / Math.Sqrt(2 * Math.PI * nearestSquaredDistance));
        return 2 * passedOver.Mass * nearestExponential * largestTailFactor;
    }

    public bool Admits(int level, double partialNorm, double squaredRadius) =>
        !IsFull && passedOver.Admits(level, partialNorm, margin);

    public readonly double Visit(ReadOnlySpan<double> integers, double squaredNorm)
    {
        // Zero is the right answer, and has no half-space.
        if (squaredNorm > 0)
        {
            var whitened = integers.ToArray();
            halving.Whiten(whitened);

            var distance = Math.Sqrt(squaredNorm);
            var direction = Array.ConvertAll(whitened, entry => entry / distance);
            Spaces.Add(new HalfSpace(direction, distance));
        }

        // The margin takes the place of a squared radius, and never shrinks.
        return margin;
    }
}
