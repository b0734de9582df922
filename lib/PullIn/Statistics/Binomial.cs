using MathNet.Numerics;
using static System.FormattableString;

namespace PullIn;

/// <summary>
/// Estimates a probability from a count of hits among independent samples. The interval is that of Clopper and Pearson,
/// which keeps its level even when nothing was counted.
/// </summary>
internal static class Binomial
{
    /// <summary>The level of an interval for which the caller has not chosen one.</summary>
    public const double UsualConfidence = 0.95;

    // A quantile is sought between e⁻¹⁰⁰ and 1. Fifty halvings of that range of logarithms leave 13 digits.
    private const double SmallestLogQuantile = -100;
    private const int Bisections = 50;

    /// <summary>The probability of a hit, with its confidence interval.</summary>
    /// <param name="hits">How many samples were hits for certain.</param>
    /// <param name="undecided">
    /// How many may have gone either way. The interval allows for both, and the estimate counts half of them.
    /// </param>
    /// <param name="samples">How many samples there were in all.</param>
    /// <param name="confidence">The probability that the interval holds the true value.</param>
    public static Probability Estimate(long hits, long undecided, long samples, double confidence)
    {
        Require.Probability(confidence, "confidence level");

        var misses = samples - hits - undecided;
        var rareCount = Math.Min(hits, misses);
        var commonCount = Math.Max(hits, misses);

        // A Probability has two sides: that of the event, and that of its opposite. A tiny probability would lose its
        // digits if it were found as 1 − x. So the rarer side is computed directly, and the commoner from it.
        var rare = ClopperPearson(rareCount, undecided, samples, confidence);
        var commonFrequency = Frequency(commonCount, undecided, samples);
        var common = new Probability.Side(commonFrequency, Low: 1 - rare.High, High: 1 - rare.Low);

        var method = DescribeSimulation(samples, undecided);
        return hits <= misses
            ? new Probability(self: rare, other: common, ResultKind.Estimate, method, confidence)
            : new Probability(self: common, other: rare, ResultKind.Estimate, method, confidence);
    }

    /// <summary>
    /// The interval of all probabilities under which the count is not surprising. For k hits in N samples it runs from
    /// the α/2 quantile of Beta(k, N − k + 1) to the 1 − α/2 quantile of Beta(k + 1, N − k), with α = 1 − confidence.
    /// </summary>
    private static Probability.Side ClopperPearson(long count, long undecided, long samples, double confidence)
    {
        var riskAtEachEnd = (1 - confidence) / 2;

        // The low end supposes that none of the undecided samples counts, and the high end that they all do.
        var mostCount = count + undecided;
        var low = count == 0 ? 0 : BetaQuantile(count, samples - count + 1, riskAtEachEnd);
        var high = mostCount == samples ? 1 : BetaQuantile(mostCount + 1, samples - mostCount, 1 - riskAtEachEnd);

        return new Probability.Side(Frequency(count, undecided, samples), low, high);
    }

    private static double Frequency(long count, long undecided, long samples) => (count + undecided / 2.0) / samples;

    /// <summary>
    /// The value below which Beta(a, b) has the given share of its mass. It is found by bisection on the logarithm,
    /// because Math.NET's quantile has an absolute tolerance, which is too coarse for rare events.
    /// </summary>
    private static double BetaQuantile(double a, double b, double share)
    {
        var logLow = SmallestLogQuantile;
        var logHigh = 0.0;
        for (var i = 0; i < Bisections; i++)
        {
            var logMiddle = (logLow + logHigh) / 2;
            var massBelow = SpecialFunctions.BetaRegularized(a, b, Math.Exp(logMiddle));
            if (massBelow < share)
            {
                logLow = logMiddle;
            }
            else
            {
                logHigh = logMiddle;
            }
        }

        return Math.Exp((logLow + logHigh) / 2);
    }

    private static string DescribeSimulation(long samples, long undecided)
    {
        if (undecided > 0)
        {
            return Invariant($"simulation of {samples} samples, {undecided} of them cut short by the budget");
        }

        return Invariant($"simulation of {samples} samples");
    }
}
