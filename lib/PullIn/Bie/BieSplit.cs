using System.Collections.Concurrent;
using MathNet.Numerics;

namespace PullIn;

/// <summary>
/// The decorrelated ambiguities, divided for the BIE sum. The first, "strong" ones are precise, so few integers have
/// any weight and a search lists them. The remaining, "weak" ones would need many integers each, so they are summed by
/// a <see cref="DualSeries"/>, which is short for just that reason. Either part may be empty.
/// <para>
/// The place of the split affects the cost, not the sum. It depends on the covariance alone, as does all that is kept
/// here, so one split serves any number of float solutions. Safe to share between threads.
/// </para>
/// </summary>
/// <remarks>
/// The best integer equivariant (BIE) estimate is a weighted mean of all integer vectors. A margin says where that sum
/// is cut off: terms that weigh less than exp(−margin/2) times the heaviest are left out. So it is roughly the squared
/// radius of the ellipsoid that a search must cover.
/// </remarks>
internal sealed class BieSplit
{
    /// <summary>
    /// The least conditional variance of a weak ambiguity, in cycles². The dual series of a more precise one cancels
    /// to almost nothing between the integers, and so loses its digits.
    /// </summary>
    private const double LeastWeakVariance = 0.08;

    private static readonly DualSeries SeriesOfNoAmbiguities = DualSeries.FirstTerm(dimension: 0);

    private readonly ConcurrentDictionary<int, DualSeries> seriesByMargin = [];

    /// <summary>Splits the ambiguities where a sum with this margin is expected to have the fewest terms.</summary>
    public BieSplit(Basis basis, double margin)
    {
        var cheapest = Choices(basis.D, margin).MinBy(choice => choice.LogTerms);

        Basis = basis;
        Strong = basis.Block(0, cheapest.StrongCount);
        Weak = basis.Block(cheapest.StrongCount, basis.N - cheapest.StrongCount);
        LogExpectedTerms = cheapest.LogTerms;
        StrongLogCounts = GaussianTail.LogCounts(Strong);
    }

    /// <summary>The factored covariance of all the ambiguities.</summary>
    public Basis Basis { get; }

    /// <summary>The factored covariance of the strong ambiguities.</summary>
    public Factor Strong { get; }

    /// <summary>The factored covariance of the weak ambiguities, conditioned on the strong ones.</summary>
    public Factor Weak { get; }

    /// <summary>The logarithm of the number of terms to expect: candidates times terms of the dual series.</summary>
    public double LogExpectedTerms { get; }

    /// <summary>What a <see cref="GaussianTail"/> needs to bound the candidates that a search leaves out.</summary>
    public double[] StrongLogCounts { get; }

    /// <summary>The dual series of the weak ambiguities for this margin, or null if it takes too many nodes.</summary>
    public DualSeries? WeakSeries(int margin, long maxNodes, CancellationToken cancellation)
    {
        if (Weak.N == 0)
        {
            return SeriesOfNoAmbiguities;
        }

        var series = seriesByMargin.GetValueOrDefault(margin) ?? DualSeries.Of(Weak, margin, maxNodes, cancellation);

        // A remembered series must fit the budget too, or a result would depend on what was solved before it.
        if (series is null || series.Nodes > maxNodes)
        {
            return null;
        }

        return seriesByMargin.GetOrAdd(margin, series);
    }

    /// <summary>Every allowed place for the split, with its cost, beginning with no weak ambiguity at all.</summary>
    private static IEnumerable<Choice> Choices(double[] variances, double margin)
    {
        // The terms of a dual series are found by a search too. It starts from the last ambiguity, and sees the
        // variance 1/(4π²d) in the place of each conditional variance d.
        var weakVariances = variances.Reverse().TakeWhile(variance => variance >= LeastWeakVariance);
        double[] dualVariances = [.. weakVariances.Select(variance => 1 / (4 * Math.PI * Math.PI * variance))];

        var logCandidates = LogSearchSizes(variances, margin);
        var logDualTerms = LogSearchSizes(dualVariances, margin);
        for (var weakCount = 0; weakCount <= dualVariances.Length; weakCount++)
        {
            var strongCount = variances.Length - weakCount;
            yield return new Choice(strongCount, logCandidates[strongCount] + logDualTerms[weakCount]);
        }
    }

    /// <summary>
    /// Entry k is the logarithm of the number of vectors to expect from a search of the first k levels. A level is one
    /// ambiguity, with its conditional variance σ².
    /// <para>
    /// An ellipsoid holds about as many integer vectors as its volume, which is that of a ball times the conditional
    /// σ of each level. But a very precise level shrinks the volume while it still keeps its one integer. So the count
    /// is taken over the run of neighbouring levels whose volume is largest.
    /// </para>
    /// </summary>
    private static double[] LogSearchSizes(double[] variances, double squaredRadius)
    {
        var logBallVolumes = LogBallVolumes(variances.Length, squaredRadius);
        var logSigmas = Array.ConvertAll(variances, variance => 0.5 * Math.Log(variance));

        var logSizes = new double[variances.Length + 1];
        for (var end = 1; end < logSizes.Length; end++)
        {
            // The largest run either ends before the newest level, or is one of those that end with it.
            logSizes[end] = logSizes[end - 1];
            var logSigmaProduct = 0.0;
            for (var start = end - 1; start >= 0; start--)
            {
                logSigmaProduct += logSigmas[start];
                var logVolume = logBallVolumes[end - start] + logSigmaProduct;
                logSizes[end] = Math.Max(logSizes[end], logVolume);
            }
        }

        return logSizes;
    }

    /// <summary>
    /// Entry k is the logarithm of (πr²)^(k/2) / Γ(k/2 + 1), the volume of a ball of radius r in k dimensions.
    /// </summary>
    private static double[] LogBallVolumes(int mostDimensions, double squaredRadius)
    {
        var logVolumes = new double[mostDimensions + 1];
        for (var k = 1; k <= mostDimensions; k++)
        {
            logVolumes[k] = k / 2.0 * Math.Log(Math.PI * squaredRadius) - SpecialFunctions.GammaLn(k / 2.0 + 1);
        }

        return logVolumes;
    }

    /// <summary>A place for the split, and the logarithm of the number of terms that the sum would then have.</summary>
    private readonly record struct Choice(int StrongCount, double LogTerms);
}
