using MathNet.Numerics;

namespace PullIn;

/// <summary>Looks for a few ambiguities that spoil a float solution, by trying it without them.</summary>
internal static class SubsetSearch
{
    /// <summary>
    /// The most ambiguities that are blamed for a misfit. Three cover one satellite on three frequencies, and each one
    /// more would multiply the sets to try.
    /// </summary>
    private const int MostOutliers = 3;

    /// <summary>
    /// All sets of a size are tried if that takes fewer operations than this. Each set costs about n³, for n
    /// ambiguities.
    /// </summary>
    private const double MostOperations = 2e8;

    /// <summary>
    /// The fit without the fewest ambiguities that explain a misfit, or null if no few do. It tries all sets of one,
    /// two and three ambiguities, but never leaves out more than half. Where the sets of a size are too many, it tries
    /// only those that extend the best smaller set.
    /// </summary>
    /// <param name="solution">The float solution.</param>
    /// <param name="all">The fit of all its ambiguities.</param>
    public static SubsetFit? WithoutOutliers(FloatSolution solution, SubsetFit all)
    {
        var n = solution.Covariance.Dimension;
        var mostLeftOut = Math.Min(MostOutliers, n / 2);

        var best = all;
        for (var size = 1; size <= mostLeftOut; size++)
        {
            var canTryAll = Combinatorics.Combinations(n, size) * Math.Pow(n, 3) < MostOperations;
            var sets = canTryAll ? AllSets(n, size).ToArray() : Extensions(best.LeftOut, solution).ToArray();

            var fits = sets.Select(set => SubsetFit.Without(solution, set, fitsSharingBudget: sets.Length));
            best = fits.MinBy(fit => fit.SquaredNorm)!;
            if (best.Explains(all))
            {
                return best;
            }
        }

        return null;
    }

    /// <summary>
    /// The fit without the ambiguities that make a model weak, or null if that takes more than half of them.
    /// <para>
    /// The likeliest wrong fix differs from the truth by the shortest integer vector. That vector stays a rival, and
    /// only gets shorter, unless every ambiguity in which it is not zero is left out. So they all go, and then those of
    /// the next shortest vector, until the rest is strong.
    /// </para>
    /// </summary>
    /// <param name="solution">The float solution.</param>
    /// <param name="all">The fit of all its ambiguities.</param>
    /// <param name="failureRate">How often the rest may fail.</param>
    public static SubsetFit? WithoutWeakest(FloatSolution solution, SubsetFit all, double failureRate)
    {
        var rest = all;
        while (true)
        {
            var shortest = new IntegerSolver(rest.Covariance).ShortestVectors(count: 1, SubsetFit.Budget).Best;
            var weakest = SubsetFit.Kept(solution, rest.LeftOut).Where((_, position) => shortest[position] != 0);
            int[] leftOut = [.. rest.LeftOut, .. weakest];
            if (2 * leftOut.Length > solution.Covariance.Dimension)
            {
                return null;
            }

            rest = SubsetFit.Without(solution, leftOut);
            if (rest.FailureBound <= failureRate)
            {
                return rest;
            }
        }
    }

    /// <summary>Every set of this many indices below a limit, each in rising order.</summary>
    private static IEnumerable<int[]> AllSets(int limit, int size)
    {
        if (size == 0)
        {
            yield return [];
            yield break;
        }

        for (var highest = 0; highest < limit; highest++)
        {
            foreach (var lower in AllSets(limit: highest, size - 1))
            {
                yield return [.. lower, highest];
            }
        }
    }

    /// <summary>Every set that is this one with one more ambiguity.</summary>
    private static IEnumerable<int[]> Extensions(int[] set, FloatSolution solution)
    {
        foreach (var added in SubsetFit.Kept(solution, set))
        {
            yield return [.. set, added];
        }
    }
}
