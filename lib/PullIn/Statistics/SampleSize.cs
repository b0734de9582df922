using MathNet.Numerics.Distributions;

namespace PullIn;

/// <summary>
/// How many samples a simulation needs for its frequency to be within a deviation of the probability, except with a
/// given risk. Teunissen, "On the integer normal distribution of the GPS ambiguities", section 5.1.
/// </summary>
/// <remarks>
/// Among N samples, the frequency of an event with probability P has the variance P(1 − P)/N. For the deviation ε to
/// span k standard deviations, N must be k² P(1 − P)/ε². The two methods differ in the k that a risk calls for.
/// </remarks>
public static class SampleSize
{
    // This factor keeps a whole number from being rounded up by its own rounding error.
    private const double JustBelowOne = 1 - 1e-12;

    /// <summary>A size that is certain to be enough, by Chebyshev's inequality (18).</summary>
    /// <param name="probability">The probability that is to be estimated, as far as it is known beforehand.</param>
    /// <param name="deviation">How far the frequency may be from it.</param>
    /// <param name="risk">The accepted chance that the frequency is further off than that.</param>
    /// <exception cref="InvalidInputException">An argument is not between 0 and 1.</exception>
    public static long Chebyshev(double probability, double deviation, double risk)
    {
        RequireProbabilities(probability, deviation, risk);

        // Whatever the distribution, at most 1/k² of it lies more than k standard deviations from the mean.
        var squaredSigmas = 1 / risk;
        return SamplesNeeded(probability, deviation, squaredSigmas);
    }

    /// <summary>
    /// The smaller size that the normal approximation of the count suggests. It is too small when only a few failures
    /// are expected.
    /// </summary>
    /// <param name="probability">The probability that is to be estimated, as far as it is known beforehand.</param>
    /// <param name="deviation">How far the frequency may be from it.</param>
    /// <param name="risk">The accepted chance that the frequency is further off than that.</param>
    /// <exception cref="InvalidInputException">An argument is not between 0 and 1.</exception>
    public static long Gaussian(double probability, double deviation, double risk)
    {
        RequireProbabilities(probability, deviation, risk);

        // Half of the risk lies in each tail of the normal distribution.
        var startOfLowerTail = Normal.InvCDF(mean: 0, stddev: 1, risk / 2);
        var squaredSigmas = Math.Pow(startOfLowerTail, 2);
        return SamplesNeeded(probability, deviation, squaredSigmas);
    }

    private static void RequireProbabilities(double probability, double deviation, double risk)
    {
        Require.Probability(probability, "probability");
        Require.Probability(deviation, "deviation");
        Require.Probability(risk, "risk");
    }

    /// <summary>k² P(1 − P)/ε², rounded up.</summary>
    private static long SamplesNeeded(double probability, double deviation, double squaredSigmas)
    {
        var unrounded = squaredSigmas * probability * (1 - probability) / (deviation * deviation);
        var size = Math.Ceiling(unrounded * JustBelowOne);

        var isCountable = size < long.MaxValue;
        if (!isCountable)
        {
            Require.Fail($"That would take {size:G3} samples, more than can be counted.");
        }

        return (long)size;
    }
}
