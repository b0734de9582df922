namespace PullIn;

/// <summary>
/// Integer aperture bootstrapping. It accepts the bootstrapped integers if the floats lie in their pull-in region,
/// shrunk by the aperture. So an aperture of 1 accepts everything, and one of 0.4 only conditional residuals up to 0.2.
/// </summary>
/// <remarks>
/// Bootstrapping takes the ambiguities in turn, corrects each for those before it, and rounds it. What it rounds away
/// is the conditional residual. The pull-in region of an integer vector is the set of floats that lead to it.
/// </remarks>
internal sealed class ApertureTest(double aperture) : AcceptanceTest("aperture bootstrapping", aperture)
{
    // A failure rate is summed until its relative error is within a tolerance, or it has tried this many integers.
    // Choosing an aperture takes some twenty failure rates, so each gets less effort than one that is reported.
    // The aperture is chosen to the same relative tolerance as those rates.
    private const long NodesForChoosing = 300_000;
    private const double ToleranceForChoosing = 1e-6;
    private const long NodesForReporting = 2_000_000;
    private const double ToleranceForReporting = 1e-9;

    /// <summary>The widest aperture that is proven to accept wrong integers at most this often.</summary>
    /// <param name="factor">The factored covariance of the decorrelated ambiguities.</param>
    /// <param name="failureRate">How often wrong integers may be accepted.</param>
    public static double WidestSafeAperture(Factor factor, double failureRate)
    {
        bool IsSafe(double aperture) =>
            new ApertureSum(factor, aperture).FailureRate(NodesForChoosing, ToleranceForChoosing).High <= failureRate;

        if (IsSafe(aperture: 1))
        {
            return 1;
        }

        // The answer may be many powers of ten below 1, so the search works on logarithms. It first finds an aperture
        // that is safe, and then bisects between that and one that is too wide.
        var logTooWide = 0.0;
        var logSafe = -0.5;
        while (!IsSafe(Math.Exp(logSafe)))
        {
            logTooWide = logSafe;
            logSafe *= 2;
        }

        while (logTooWide - logSafe > ToleranceForChoosing)
        {
            var logMiddle = (logSafe + logTooWide) / 2;
            if (IsSafe(Math.Exp(logMiddle)))
            {
                logSafe = logMiddle;
            }
            else
            {
                logTooWide = logMiddle;
            }
        }

        return Math.Exp(logSafe);
    }

    /// <summary>The statistic is the narrowest aperture that would accept. There is no search to budget.</summary>
    public override Decision Decide(double[] ambiguities, Covariance covariance, SearchBudget budget = default)
    {
        var residuals = ConditionalResiduals(ambiguities, covariance.Decorrelate());
        var neededAperture = 2 * residuals.Max(Math.Abs);

        var integers = Estimator.Bootstrapping.AfterDecorrelation().Fix(ambiguities, covariance);
        return new Decision(accepted: neededAperture <= Threshold, integers, neededAperture, isOptimal: true);
    }

    /// <summary>The rates are exact, unless the sum is too long to finish. Then they err on the safe side.</summary>
    public override DecisionRates Rates(Covariance covariance, long seed = 1, CancellationToken cancellation = default)
    {
        const string Method = "sum over the apertures of all integer vectors";

        var basis = covariance.Decorrelate().Basis;
        var success = SuccessRateOf(basis);

        // The sum gives a bracket. If it is within the tolerance, its upper end is taken as the exact rate.
        var (low, high) = new ApertureSum(basis, Threshold).FailureRate(NodesForReporting, ToleranceForReporting);
        var failureKind = ResultKind.UpperBound;
        var undecidedKind = ResultKind.LowerBound;
        if (high - low <= ToleranceForReporting * high)
        {
            low = high;
            failureKind = ResultKind.Exact;
            undecidedKind = ResultKind.Exact;
        }

        // What is neither a success nor a failure is undecided.
        var leastUndecided = success.Complement.Value - high;
        var mostUndecided = success.Complement.Value - low;

        var failure = Probability.Between(value: high, low, high, failureKind, Method);
        var undecided = Probability.Between(
            value: leastUndecided,
            leastUndecided,
            mostUndecided,
            undecidedKind,
            Method
        );
        return new DecisionRates(success, failure, undecided);
    }

    /// <summary>What bootstrapping rounds away from each decorrelated ambiguity.</summary>
    private static double[] ConditionalResiduals(double[] ambiguities, Decorrelation decorrelation)
    {
        // Bootstrap replaces the floats by their residuals.
        var (_, values) = decorrelation.TransformFractions(ambiguities);
        decorrelation.Basis.Bootstrap(values, new long[values.Length]);
        return values;
    }

    /// <summary>
    /// An error lies within half the aperture just when that error, divided by the aperture, rounds to zero. So the
    /// success rate is that of plain bootstrapping, with each σ divided by the aperture.
    /// </summary>
    private Probability SuccessRateOf(Factor factor)
    {
        var scaledVariances = factor.D.Select(variance => variance / (Threshold * Threshold));
        return SuccessRate.Bootstrapped(scaledVariances).As(ResultKind.Exact, "product over the conditional variances");
    }
}
