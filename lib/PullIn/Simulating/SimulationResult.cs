namespace PullIn;

/// <summary>The counts from one range of a seed's stream of samples.</summary>
/// <param name="Seed">The seed of the stream.</param>
/// <param name="FirstSample">Where the range starts.</param>
/// <param name="Samples">How many samples it has.</param>
/// <param name="Failures">How many of them gave wrong integers.</param>
/// <param name="Unfinished">
/// How many were neither proven right nor wrong, because the budget ended their search.
/// </param>
public sealed record SimulationResult(long Seed, long FirstSample, long Samples, long Failures, long Unfinished = 0)
{
    /// <summary>
    /// The success rate, with Clopper and Pearson's interval. The interval allows for unfinished
    /// samples going either way.
    /// </summary>
    /// <param name="confidence">The probability that the interval holds the true rate.</param>
    /// <exception cref="InvalidInputException">
    /// The confidence level is not between 0 and 1, or the counts contradict each other.
    /// </exception>
    public Probability SuccessRate(double confidence = 0.95)
    {
        Require.AtLeast(Math.Min(Failures, Unfinished), 0, "counts");
        Require.AtLeast(Samples, Math.Max(1, Failures + Unfinished), "number of samples");

        var failureRate = Binomial.Estimate(Failures, Unfinished, Samples, confidence);
        return failureRate.Complement;
    }

    /// <summary>
    /// The counts of this range and an adjoining one, for the same estimator and covariance: exactly those of one run
    /// over both.
    /// </summary>
    /// <exception cref="InvalidInputException">The seeds differ, or the ranges overlap or leave a gap.</exception>
    public SimulationResult Merge(SimulationResult other)
    {
        var thisComesFirst = FirstSample <= other.FirstSample;
        var earlier = thisComesFirst ? this : other;
        var later = thisComesFirst ? other : this;

        var rangesAdjoin = earlier.FirstSample + earlier.Samples == later.FirstSample;
        if (Seed != other.Seed || !rangesAdjoin)
        {
            Require.Fail(
                $"Only adjoining ranges of one seed can be merged,",
                $"not {earlier.Samples} samples from {earlier.FirstSample} of seed {earlier.Seed}",
                $"with those from {later.FirstSample} of seed {later.Seed}."
            );
        }

        return earlier with
        {
            Samples = earlier.Samples + later.Samples,
            Failures = earlier.Failures + later.Failures,
            Unfinished = earlier.Unfinished + later.Unfinished,
        };
    }
}
