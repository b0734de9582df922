namespace PullIn;

/// <summary>
/// Finds the threshold of the fixed-failure-rate ratio test, by simulating float solutions whose best candidate is
/// wrong. The ratio is the squared distance of the second-best integer vector over that of the best.
/// <para>
/// A threshold accepts the wrong fixes whose ratio reaches it. So the samples are sorted from the highest ratio down,
/// and the threshold is lowered past one after another until their probability uses up the failure rate. For a low
/// failure rate that happens after a few samples, which is too few to be precise. But they do show a floor that the
/// threshold lies above, and the next round spends its samples where such high ratios occur.
/// </para>
/// </summary>
internal static class RatioThreshold
{
    /// <summary>By how many standard errors the estimated failure rate must stay below the promised one.</summary>
    private const double StandardErrors = 3;

    /// <summary>
    /// With this many samples above the threshold, the safety margin costs about a tenth of the failure rate.
    /// </summary>
    private const int EnoughSamples = 1000;

    /// <summary>The next floor keeps at most one in this many of a round's samples above it.</summary>
    private const int Thinning = 4;

    /// <summary>After this many rounds the threshold stands, even if few samples lie above it.</summary>
    private const int MostRounds = 12;

    /// <summary>
    /// The lowest threshold that is shown to be safe. It is 1 if the model needs no test, and infinite if no threshold
    /// can be shown to be safe.
    /// </summary>
    public static double For(Covariance covariance, double failureRate, long seed, CancellationToken cancellation)
    {
        // A threshold of 1 accepts every fix, which is safe if even a bound on all the failures is within the rate.
        if (covariance.Decorrelate().FailureBound <= failureRate)
        {
            return 1;
        }

        // Failures that the samples leave out are all counted as accepted, so they should use little of the rate.
        var negligible = failureRate / 100;
        var failures = FailureSamples.Of(covariance, seed, RunnerUpTest.Patience, negligible, cancellation);

        var floor = 1.0;
        var threshold = double.PositiveInfinity;
        for (var round = 0; round < MostRounds; round++)
        {
            var wrongFixes = WrongFixesFrom(floor, failures);
            var count = CountThatUsesUp(failureRate, wrongFixes, failures);
            if (count is null)
            {
                // It is safe to accept every wrong fix above the floor.
                return floor;
            }

            // The threshold is the ratio of the fix at which the failure rate was used up.
            var accepted = count.Value;
            if (accepted > 0)
            {
                threshold = wrongFixes[accepted - 1].Ratio;
            }

            // If too few samples lie above the threshold, the next round looks only at the highest ratios.
            var wanted = Math.Min(EnoughSamples, wrongFixes.Length / Thinning);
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
        // High ratios occur only near an integer vector, so the samples are drawn in towards theirs and weighted again.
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
            // A few samples can understate their own variance. So room is also left for six more as heavy as the
            // heaviest, which may have happened not to turn up.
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
