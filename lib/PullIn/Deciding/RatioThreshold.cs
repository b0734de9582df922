namespace PullIn;

/// <summary>
/// Finds the threshold of the fixed-failure-rate ratio test, by simulating float solutions whose best candidate is
/// wrong.
/// <para>
/// A threshold accepts the wrong fixes whose ratio reaches it. So the samples are sorted from the highest ratio down,
/// and the threshold is lowered past one after another until their probability uses up the failure rate. For a low
/// failure rate that happens after a few samples, which is too few to be precise. But they do show a floor that the
/// threshold lies above, and the next round spends its samples where such high ratios occur.
/// </para>
/// </summary>
internal static class RatioThreshold
{
    /// <summary>How far the estimated failure rate must stay below the one that is promised.</summary>
    private const double StandardErrors = 3;

    /// <summary>
    /// With this many samples above the threshold, the safety margin costs about a tenth of the failure rate.
    /// </summary>
    private const int EnoughSamples = 1000;

    /// <summary>Each round reaches failures several times rarer than the last. This many end the search.</summary>
    private const int MostRounds = 12;

    /// <summary>
    /// The lowest threshold that is shown to be safe. It is 1 if the model needs no test, and infinite if no threshold
    /// can be shown to be safe.
    /// </summary>
    public static double For(Covariance covariance, double failureRate, long seed, CancellationToken cancellation)
    {
        if (covariance.Decorrelate().FailureBound <= failureRate)
        {
            return 1;
        }

        var negligible = failureRate / 100;
        var failures = FailureSamples.Of(covariance, seed, RunnerUpTest.Patience, negligible, cancellation);

        var floor = 1.0;
        var threshold = double.PositiveInfinity;
        for (var round = 0; round < MostRounds; round++)
        {
            var wrongFixes = WrongFixesFrom(floor, failures);
            var count = CountThatUsesUp(failureRate, wrongFixes, failures);
            if (count is not int accepted)
            {
                // It is safe to accept every wrong fix above the floor.
                return floor;
            }

            if (accepted > 0)
            {
                threshold = wrongFixes[accepted - 1].Ratio;
            }

            var wanted = Math.Min(EnoughSamples, wrongFixes.Length / 4);
            if (accepted >= wanted)
            {
                break;
            }

            floor = wrongFixes[wanted].Ratio;
        }

        return threshold;
    }

    /// <summary>Samples of the wrong fixes whose ratio is at least the floor, from the highest ratio down.</summary>
    private static WrongFix[] WrongFixesFrom(double floor, FailureSamples failures)
    {
        var samples = failures.Contracted(FailureSamples.ContractionFor(floor));
        return samples
            .Select(sample => new WrongFix(Ratio: sample.Second / sample.Best, sample.Weight))
            .Where(fix => fix.Ratio >= floor)
            .OrderByDescending(fix => fix.Ratio)
            .ToArray();
    }

    /// <summary>
    /// How many of the wrong fixes, taken in order, it takes before a cautious estimate of their probability exceeds
    /// the failure rate. Null if all of them together stay within it.
    /// </summary>
    private static int? CountThatUsesUp(double failureRate, WrongFix[] wrongFixes, FailureSamples failures)
    {
        var probability = 0.0;
        var variance = 0.0;
        var heaviest = wrongFixes.Length == 0 ? failures.LargestWeight : wrongFixes[0].Weight;

        bool IsSafe()
        {
            // Few samples understate their own variance, so there is room for heavy ones that happened not to turn up.
            var samplingError = StandardErrors * Math.Sqrt(variance);
            var unseenSamples = 2 * StandardErrors * heaviest;
            return probability + samplingError + unseenSamples + failures.Omitted <= failureRate;
        }

        var count = 0;
        while (IsSafe())
        {
            if (count == wrongFixes.Length)
            {
                return null;
            }

            var weight = wrongFixes[count].Weight;
            probability += weight;
            variance += weight * weight;
            heaviest = Math.Max(heaviest, weight);
            count++;
        }

        return count;
    }

    /// <summary>A simulated wrong fix: its ratio of second over best, and the probability that it stands for.</summary>
    private readonly record struct WrongFix(double Ratio, double Weight);
}
