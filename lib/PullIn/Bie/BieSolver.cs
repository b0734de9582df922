namespace PullIn;

/// <summary>
/// The best integer equivariant estimator: the mean of all integer vectors, each weighted by exp(−‖â − z‖²/2), summed
/// until what is left out is proven to matter less than a tolerance. Verhagen and Teunissen, "Performance comparison of
/// the BIE estimator with the float and fixed GNSS ambiguity estimators", (6). Safe to share between threads.
/// </summary>
public sealed class BieSolver
{
    // The sum is infinite, and three ideas make it short.
    //
    // 1. It is split (BieSplit). A precise, "strong" ambiguity gives weight to one or two integers, which a search
    //    lists quickly. An imprecise, "weak" one spreads its weight over many, and the numbers multiply from one
    //    ambiguity to the next. So only the strong ones are searched.
    // 2. For each candidate of the strong ambiguities, the sum over the weak ones is rewritten as a Fourier series
    //    (DualSeries). The weaker they are, the fewer terms it needs.
    // 3. The search and the series both drop whatever weighs less than exp(−margin/2) times their heaviest term, and
    //    both keep a proven bound on all that they drop. BieSum turns these into a bound on the mean. If that is above
    //    the tolerance, the sum is done again, in a new round with a wider margin.
    //
    // A margin is a squared distance: a vector whose squared distance is 20 above the best has exp(−10) of its weight.

    /// <summary>Weights about as small as the tolerance must be computed, and doubles underflow at 10⁻³⁰⁸.</summary>
    private const double LeastTolerance = 1e-200;

    /// <summary>The guess at the margin is never below this, however loose the tolerance.</summary>
    private const int LeastExpectedMargin = 8;

    /// <summary>
    /// Many dropped terms add up, so the guess at the margin allows each only exp(−5) of what a single one could weigh.
    /// Too low a guess costs another round, and too high a guess costs needless terms.
    /// </summary>
    private const int MarginForManyTerms = 10;

    /// <summary>A sum of fewer terms than this is cheap enough to try at the full margin at once.</summary>
    private const double ShortSumTerms = 1e3;

    // The margin grows by enough to gain something, and by little enough that the cost does not leap.
    private const int LeastMarginStep = 2;
    private const int MostMarginStep = 6;

    private readonly Decorrelation decorrelation;
    private readonly double tolerance;
    private readonly double largestSigma;
    private readonly BieSplit split;
    private readonly int firstMargin;

    /// <summary>A solver for float ambiguities with this covariance.</summary>
    /// <param name="covariance">The covariance of the float ambiguities.</param>
    /// <param name="tolerance">
    /// The most, in cycles, by which cutting the infinite sum short may change any ambiguity.
    /// </param>
    /// <exception cref="InvalidInputException">The tolerance is not a positive number of at least 10⁻²⁰⁰.</exception>
    public BieSolver(Covariance covariance, double tolerance = 1e-6)
    {
        Require.Positive(tolerance, "tolerance");
        if (tolerance < LeastTolerance)
        {
            Require.Fail($"The tolerance must be at least 1e-200, not {tolerance}.");
        }

        this.tolerance = tolerance;
        decorrelation = covariance.Decorrelate();
        largestSigma = covariance.StandardDeviations.Max();

        // A dropped term moves the mean by roughly exp(−margin/2) times σ, the largest standard deviation. This guess
        // needs no proof, as the rounds check it.
        var marginForOneTerm = 2 * Math.Log(largestSigma / tolerance);
        var expectedMargin = (int)Math.Max(LeastExpectedMargin, marginForOneTerm + MarginForManyTerms);
        split = new BieSplit(decorrelation.Basis, expectedMargin);

        // A long sum is approached in rounds, so that there is an answer to give when the budget ends.
        var isShortSum = split.LogExpectedTerms < Math.Log(ShortSumTerms);
        firstMargin = isShortSum ? expectedMargin : LeastMarginStep;
    }

    /// <summary>The BIE ambiguities, with a bound on their truncation error.</summary>
    /// <param name="ambiguities">The float ambiguities, in cycles.</param>
    /// <param name="budget">
    /// When to stop short of the tolerance. A term of the sum counts as a node. By default there is no limit.
    /// </param>
    /// <exception cref="InvalidInputException">The ambiguities have another length or are not finite.</exception>
    /// <exception cref="OperationCanceledException">The budget's token was cancelled.</exception>
    public BieSolution Solve(ReadOnlySpan<double> ambiguities, SearchBudget budget = default)
    {
        var (wholeCycles, floats) = decorrelation.TransformFractions(ambiguities);
        var rounds = new BieRounds(split, floats, budget);

        BieSum? sum = null;
        var errorBound = double.PositiveInfinity;
        for (var margin = firstMargin; errorBound > tolerance; margin += MarginStep(errorBound))
        {
            var nextSum = rounds.SumWithin(margin);
            if (nextSum is null)
            {
                break;
            }

            // By Cauchy and Schwarz, entry i of a vector is at most σᵢ times its length in the metric of the
            // covariance.
            var nextBound = largestSigma * nextSum.ErrorNorm();
            if (nextBound <= errorBound)
            {
                sum = nextSum;
                errorBound = nextBound;
            }
        }

        // If no round gave a bound, the best candidate stands alone, and nothing is claimed for it.
        if (sum is null || double.IsPositiveInfinity(errorBound))
        {
            sum = rounds.BestCandidateAlone();
        }

        var meetsTolerance = errorBound <= tolerance;
        return new BieSolution(decorrelation, ambiguities, wholeCycles, sum, errorBound, meetsTolerance, rounds.Nodes);
    }

    /// <summary>
    /// How much to widen the margin after a round. The error bound falls about as exp(−margin/2), which tells how much
    /// margin is missing. One least step is added to that, so that the next round is unlikely to fall just short.
    /// </summary>
    private int MarginStep(double errorBound)
    {
        var missingMargin = 2 * Math.Log(errorBound / tolerance);
        return (int)Math.Clamp(missingMargin + LeastMarginStep, LeastMarginStep, MostMarginStep);
    }
}
