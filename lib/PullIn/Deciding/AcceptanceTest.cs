namespace PullIn;

/// <summary>
/// A rule that accepts an integer solution or keeps the float one: an integer aperture estimator. Immutable, and safe
/// to share between threads.
/// </summary>
/// <remarks>
/// The candidates are the integer vectors z, ranked by their squared distance (â − z)ᵀQ⁻¹(â − z) from the floats â,
/// whose covariance is Q. The ratio test and the difference test compare the two nearest.
/// </remarks>
public abstract class AcceptanceTest
{
    private protected AcceptanceTest(string name, double threshold)
    {
        Name = name;
        Threshold = threshold;
    }

    /// <summary>What tables and charts call this test.</summary>
    public string Name { get; }

    /// <summary>The least ratio, the least difference, or the largest aperture that is accepted.</summary>
    public double Threshold { get; }

    /// <summary>
    /// Accepts the best candidate if the second squared distance is at least this many times the first, as RTKLIB does.
    /// </summary>
    /// <exception cref="InvalidInputException">The threshold is below 1.</exception>
    public static AcceptanceTest Ratio(double threshold = 3)
    {
        if (threshold is < 1 or double.NaN)
        {
            Require.Fail(
                $"The threshold of the ratio test is second over best, so it is at least 1, not {threshold}.",
                $"Delft's μ is its inverse."
            );
        }

        return new RunnerUpTest(isRatio: true, threshold);
    }

    /// <summary>
    /// Accepts the best candidate if the second squared distance exceeds the first by at least this much.
    /// </summary>
    /// <exception cref="InvalidInputException">The threshold is negative.</exception>
    public static AcceptanceTest Difference(double threshold)
    {
        if (threshold is < 0 or double.NaN)
        {
            Require.Fail($"The threshold of the difference test must be at least 0, not {threshold}.");
        }

        return new RunnerUpTest(isRatio: false, threshold);
    }

    /// <summary>
    /// Bootstraps the decorrelated ambiguities, and accepts if every conditional residual is within half the aperture.
    /// That residual is what rounding takes from an ambiguity, after it has been corrected for those before it.
    /// </summary>
    /// <exception cref="InvalidInputException">The aperture is not above 0 and at most 1.</exception>
    public static AcceptanceTest ApertureBootstrapping(double aperture)
    {
        if (aperture is <= 0 or > 1 or double.NaN)
        {
            Require.Fail($"The aperture must be above 0 and at most 1, not {aperture}.");
        }

        return new ApertureTest(aperture);
    }

    /// <summary>
    /// The ratio test with a threshold found by simulating this covariance, so that wrong integers are accepted at most
    /// this often. The threshold errs on the safe side by three standard errors. It is infinite if no finite one could
    /// be shown to be safe.
    /// </summary>
    /// <param name="covariance">The covariance of the float ambiguities that will be tested.</param>
    /// <param name="failureRate">The largest share of all float solutions for which wrong integers may pass.</param>
    /// <param name="seed">Fixes the random samples, and so the threshold.</param>
    /// <param name="cancellation">Ends the simulation.</param>
    /// <exception cref="InvalidInputException">The failure rate is not between 0 and 1.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static AcceptanceTest RatioForFailureRate(
        Covariance covariance,
        double failureRate,
        long seed = 1,
        CancellationToken cancellation = default
    )
    {
        Require.Probability(failureRate, "failure rate");

        var threshold = RatioThreshold.For(covariance, failureRate, seed, cancellation);
        return Ratio(threshold);
    }

    /// <summary>
    /// Aperture bootstrapping with the widest aperture that accepts wrong integers at most this often.
    /// </summary>
    /// <exception cref="InvalidInputException">The failure rate is not between 0 and 1.</exception>
    public static AcceptanceTest ApertureForFailureRate(Covariance covariance, double failureRate)
    {
        Require.Probability(failureRate, "failure rate");

        var aperture = ApertureTest.WidestSafeAperture(covariance.Decorrelate().Basis, failureRate);
        return new ApertureTest(aperture);
    }

    /// <summary>Tests one float solution.</summary>
    /// <exception cref="InvalidInputException">
    /// The ambiguities do not match the covariance, or are not finite.
    /// </exception>
    /// <exception cref="OperationCanceledException">The budget's token was cancelled.</exception>
    public abstract Decision Decide(double[] ambiguities, Covariance covariance, SearchBudget budget = default);

    /// <summary>
    /// How often each outcome occurs: exactly for aperture bootstrapping, and otherwise by simulation, with 95 %
    /// intervals.
    /// </summary>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public abstract DecisionRates Rates(Covariance covariance, long seed = 1, CancellationToken cancellation = default);

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"{Name} at {Threshold:G4}");
}
