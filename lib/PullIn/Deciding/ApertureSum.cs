using MathNet.Numerics.Distributions;

namespace PullIn;

/// <summary>
/// The failure rate of aperture bootstrapping: the sum, over all wrong integer vectors, of the probability that the
/// floats fall in that vector's aperture. The true vector is taken to be zero.
/// <para>
/// Bootstrapping takes the ambiguities in turn, corrects each for those before it, and rounds it. The aperture is a
/// width of at most one cycle. An ambiguity accepts an integer if its corrected value is within half that width of it.
/// </para>
/// <para>
/// The conditional errors are independent, so a vector's probability is a product with a factor for each ambiguity.
/// The sum is therefore a walk down a tree, in which level i chooses the integer of ambiguity i. The tree is infinite,
/// but a branch need not be followed to be bounded: a level accepts most often when its mean is an integer, and least
/// often when it is halfway between two. Light branches are bracketed in that way, and the result is an interval.
/// </para>
/// </summary>
internal sealed class ApertureSum
{
    /// <summary>Beyond this σ, in cycles, a residual is uniform over the cycle to all digits.</summary>
    private const double UniformSigma = 2;

    /// <summary>Integers this many σ further out add less than 10⁻¹⁴ of what the nearest neighbours do.</summary>
    private const double ReachInSigmas = 8;

    /// <summary>Below this half-width, in σ, the difference of two normal integrals would lose its digits.</summary>
    private const double NarrowHalfWidth = 1e-5;

    /// <summary>Ends the refinement of a bracket that does not narrow, however much budget is left.</summary>
    private const double LeastNegligibleShare = 1e-30;

    private readonly Factor factor;
    private readonly double halfAperture;

    // The standard deviation σ of each level's corrected value, in cycles.
    private readonly double[] sigmas;

    // For the levels from i on, the least and the greatest probability that all of them accept some integer.
    private readonly double[] leastAcceptance;
    private readonly double[] mostAcceptance;

    // For each level above the current node, its integer less its conditional mean.
    private readonly double[] offsets;

    // The state of a walk: the bracket so far, the doubt that one branch may leave, and the budget. A branch's doubt is
    // the width that it adds to the bracket if it is not followed, and a node is one integer tried at one level.
    private double low;
    private double high;
    private double negligibleDoubt;
    private long nodesLeft;

    /// <summary>Prepares the sum for ambiguities with this factored covariance.</summary>
    public ApertureSum(Factor factor, double aperture)
    {
        this.factor = factor;
        halfAperture = aperture / 2;
        sigmas = Array.ConvertAll(factor.D, Math.Sqrt);
        offsets = new double[factor.N];

        leastAcceptance = new double[factor.N + 1];
        mostAcceptance = new double[factor.N + 1];
        leastAcceptance[factor.N] = 1;
        mostAcceptance[factor.N] = 1;
        for (var level = factor.N - 1; level >= 0; level--)
        {
            leastAcceptance[level] = leastAcceptance[level + 1] * AcceptsAnyInteger(level, mean: 0.5);
            mostAcceptance[level] = mostAcceptance[level + 1] * AcceptsAnyInteger(level, mean: 0);
        }
    }

    /// <summary>
    /// Brackets the failure rate. The tree is walked again and again, each time into branches ten times lighter, until
    /// the bracket is narrow enough or the budget is spent.
    /// </summary>
    /// <param name="maxNodes">The budget for all the walks together.</param>
    /// <param name="tolerance">The width to reach, as a share of the failure rate.</param>
    public Bracket FailureRate(long maxNodes, double tolerance)
    {
        nodesLeft = maxNodes;
        var bracket = new Bracket(Low: 0, High: 1);

        // A walk neglects doubt below a share of the answer's size, as far as that is known. At first it is not, so the
        // first walk follows no wrong branch at all.
        var size = double.PositiveInfinity;
        var share = 1.0;
        while (nodesLeft > 0 && share > LeastNegligibleShare && bracket.IsWiderThan(tolerance))
        {
            var walked = Walk(negligible: share * size);
            bracket = new Bracket(Math.Max(bracket.Low, walked.Low), Math.Min(bracket.High, walked.High));
            size = bracket.High;
            share /= 10;
        }

        // Rounding can make the ends of a very narrow bracket cross.
        return bracket with
        {
            Low = Math.Min(bracket.Low, bracket.High),
        };
    }

    /// <summary>One walk, which brackets each wrong branch that leaves no more than this much doubt.</summary>
    private Bracket Walk(double negligible)
    {
        low = 0;
        high = 0;
        negligibleDoubt = negligible;
        Descend(level: 0, mass: 1, isWrong: false);
        return new Bracket(low, high);
    }

    /// <summary>Adds the wrong vectors of one branch to the bracket.</summary>
    /// <param name="level">The first ambiguity whose integer is not chosen yet.</param>
    /// <param name="mass">The probability that the levels above accept the integers chosen for them.</param>
    /// <param name="isWrong">Whether one of those integers is not zero, so that the whole branch is wrong.</param>
    private void Descend(int level, double mass, bool isWrong)
    {
        var isLeaf = level == factor.N;
        if (isWrong && (isLeaf || IsNotWorthFollowing(level, mass)))
        {
            low += mass * leastAcceptance[level];
            high += mass * mostAcceptance[level];
            return;
        }

        if (isLeaf)
        {
            // This is the true vector, which is no failure.
            return;
        }

        // A wrong branch whose next level has more integers than the budget has nodes left is bracketed as well.
        var reach = Reach(level);
        var isTooWideForBudget = reach > nodesLeft;
        if (isTooWideForBudget && isWrong)
        {
            low += mass * leastAcceptance[level];
            high += mass * AcceptsAnyInteger(level, mean: 0) * mostAcceptance[level + 1];
            return;
        }

        // The path of the true vector is followed to its end, budget or no budget. A narrow level on it has few
        // integers, and they are listed anyway. Of a wide level, all but zero are bracketed as one branch.
        if (isTooWideForBudget && sigmas[level] > UniformSigma)
        {
            var acceptsWrongInteger = AcceptsAnyInteger(level, mean: 0) - AcceptsInteger(level, offset: 0);
            low += mass * (acceptsWrongInteger * leastAcceptance[level + 1]);
            high += mass * acceptsWrongInteger * mostAcceptance[level + 1];
            reach = 0;
        }

        // Wrong integers above push this level's conditional estimate off centre.
        var mean = Rows.Dot(factor.Row(level), offsets);
        var nearest = Math.Round(mean);
        for (var integer = nearest - reach; integer <= nearest + reach; integer++)
        {
            nodesLeft--;
            offsets[level] = integer - mean;
            Descend(level + 1, mass * AcceptsInteger(level, offsets[level]), isWrong || integer != 0);
        }
    }

    private bool IsNotWorthFollowing(int level, double mass)
    {
        var doubt = mass * (mostAcceptance[level] - leastAcceptance[level]);
        return nodesLeft <= 0 || doubt <= negligibleDoubt;
    }

    /// <summary>How many integers on either side of a level's mean have a mass worth counting.</summary>
    private double Reach(int level) => Math.Ceiling(1 + ReachInSigmas * sigmas[level]);

    /// <summary>The probability that a level accepts the integer that lies this far from its mean.</summary>
    private double AcceptsInteger(int level, double offset)
    {
        var sigma = sigmas[level];
        if (halfAperture < NarrowHalfWidth * sigma)
        {
            // Across so narrow an aperture, the density is as good as constant.
            return 2 * halfAperture * Normal.PDF(mean: 0, sigma, offset);
        }

        var from = (offset - halfAperture) / sigma;
        var to = (offset + halfAperture) / sigma;
        return Math.Exp(Gauss.LogBetween(from, to));
    }

    /// <summary>The probability that a level accepts some integer, for a mean between 0 and 1/2.</summary>
    private double AcceptsAnyInteger(int level, double mean)
    {
        if (sigmas[level] > UniformSigma)
        {
            return 2 * halfAperture;
        }

        var reach = (int)Reach(level);
        var probability = 0.0;
        for (var integer = -reach; integer <= reach; integer++)
        {
            probability += AcceptsInteger(level, integer - mean);
        }

        return probability;
    }

    /// <summary>A lower and an upper bound on the failure rate.</summary>
    public readonly record struct Bracket(double Low, double High)
    {
        /// <summary>Whether the bounds differ by more than this share of the upper one.</summary>
        public bool IsWiderThan(double share) => High - Low > share * High;
    }
}
