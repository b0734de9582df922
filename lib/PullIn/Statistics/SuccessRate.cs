namespace PullIn;

/// <summary>
/// The probability that an estimator returns the true integers.
/// <see cref="Probability.Complement"/> is the failure rate.
/// </summary>
public static class SuccessRate
{
    // Doubles end near 10⁻³⁰⁸. A failure rate below this leaves no room to compute with, and is only bounded.
    private const double SmallestFailureRate = 1e-280;

    /// <summary>
    /// The most ambiguities for which <see cref="Exact"/> knows the rates of rounding and integer least squares. Up to
    /// here a pull-in region is an interval or a polygon.
    /// </summary>
    public static int LargestExactDimension => 2;

    /// <summary>
    /// The exact success rate of bootstrapping in the covariance's own order; decorrelate first for a better one.
    /// It is Π (2Φ(1/(2σᵢ)) − 1), where σᵢ is the standard deviation of ambiguity i conditioned on those before it, and
    /// Φ is the standard normal distribution function.
    /// Teunissen, "On the integer normal distribution of the GPS ambiguities", (22).
    /// </summary>
    public static Probability Bootstrapped(Covariance covariance) =>
        Bootstrapped(conditionalVariances: covariance.Factor.D);

    /// <summary>
    /// The exact success rate: of bootstrapping in any dimension, and of rounding and integer least
    /// squares in one and two.
    /// </summary>
    /// <exception cref="InvalidInputException">No exact rate is known for this estimator and dimension.</exception>
    public static Probability Exact(Estimator estimator, Covariance covariance)
    {
        var noError = new long[covariance.Dimension];
        return IntegerDistribution.Mass(estimator, covariance, noError);
    }

    /// <summary>
    /// The exact success rate when the float ambiguities have this mean error, in cycles, wherever <see cref="Exact"/>
    /// is known.
    /// </summary>
    /// <exception cref="InvalidInputException">
    /// The bias has another length or is not finite, or no exact rate is known.
    /// </exception>
    public static Probability Biased(Estimator estimator, Covariance covariance, params ReadOnlySpan<double> bias)
    {
        Require.Finite(bias, covariance.Dimension, "biases");

        // Moving the floats by the bias comes to the same as moving the pull-in region the other way.
        var centre = Array.ConvertAll(bias.ToArray(), entry => -entry);
        return ExactMass.Around(centre, estimator, covariance);
    }

    /// <summary>
    /// The success rate of integer least squares by the best method for this covariance: quadrature, importance
    /// sampling where failures are rare, plain simulation where they are not, or a bound. It takes a second or two at
    /// most, and the seed fixes it.
    /// </summary>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static Probability LeastSquares(
        Covariance covariance,
        long seed = 1,
        CancellationToken cancellation = default
    )
    {
        // The failure bound is the rate of bootstrapping after decorrelation, which least squares never exceeds.
        var decorrelation = covariance.Decorrelate();
        if (decorrelation.FailureBound < SmallestFailureRate)
        {
            return new Probability(value: 1, complement: SmallestFailureRate, ResultKind.LowerBound, "bootstrapping");
        }

        if (covariance.Dimension <= LargestExactDimension)
        {
            return Exact(Estimator.LeastSquares, covariance);
        }

        // A plain simulation may take about two seconds. No absolute limit is put on the probability that the samples
        // leave out, since the interval of their total allows for it.
        var failures = FailureSamples.Of(covariance, seed, patience: 2, negligible: 1, cancellation);
        return CombineWithBootstrapping(failures.Total, decorrelation);
    }

    /// <summary>
    /// Π (2Φ(1/(2σᵢ)) − 1) over these variances σᵢ². It is summed in logarithms, to keep the failure rate.
    /// </summary>
    internal static Probability Bootstrapped(IEnumerable<double> conditionalVariances)
    {
        var logSuccessRate = conditionalVariances.Sum(Gauss.LogRoundsToZero);
        return Gauss.FromLog(logSuccessRate, ResultKind.Exact, "bootstrapping");
    }

    /// <summary>
    /// The success rate from a sampled failure rate. Bootstrapping does no better than integer least squares, so its
    /// failure rate is a ceiling on the interval.
    /// </summary>
    private static Probability CombineWithBootstrapping(Probability sampledFailure, Decorrelation decorrelation)
    {
        var ceiling = decorrelation.FailureBound;

        var hasUsefulLowEnd = sampledFailure.Low > 0 && sampledFailure.Low < ceiling;
        if (hasUsefulLowEnd)
        {
            return CappedAt(ceiling, sampledFailure).Complement;
        }

        if (sampledFailure.High < ceiling)
        {
            return sampledFailure.Complement;
        }

        // Neither end of the interval adds anything to what the ceiling says.
        return decorrelation.SuccessBound;
    }

    private static Probability CappedAt(double ceiling, Probability estimate)
    {
        var value = Math.Min(estimate.Value, ceiling);
        var high = Math.Min(estimate.High, ceiling);
        return Probability.Between(
            value,
            estimate.Low,
            high,
            ResultKind.Estimate,
            estimate.Method,
            estimate.Confidence
        );
    }
}
