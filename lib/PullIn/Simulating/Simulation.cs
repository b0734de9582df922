namespace PullIn;

/// <summary>
/// Draws float solutions around the true integers and counts how often an estimator misses them.
/// Teunissen, "On the integer normal distribution of the GPS ambiguities", section 5.1.
/// </summary>
public static class Simulation
{
    /// <summary>
    /// Runs a simulation. The seed fixes the counts, whatever the number of threads or the processor's vector width.
    /// </summary>
    /// <exception cref="InvalidInputException">There is not at least one sample and one thread.</exception>
    /// <exception cref="OperationCanceledException">The budget's token was cancelled.</exception>
    public static SimulationResult Run(
        Estimator estimator,
        Covariance covariance,
        long samples,
        long seed,
        SimulationOptions? options = null
    )
    {
        options ??= new SimulationOptions();
        var bias = CheckedBias(options, covariance.Dimension);

        ISampler CreateSampler()
        {
            if (estimator is not LeastSquaresEstimator)
            {
                return new EstimatorSampler(estimator, covariance, seed, bias);
            }

            // Integer least squares has a far quicker sampler, which works in the decorrelated ambiguities.
            var decorrelation = covariance.Decorrelate();
            return new LeastSquaresSampler(decorrelation.Basis, seed, options.Budget)
            {
                WhitenedBias = Whiten(bias, decorrelation),
            };
        }

        var tally = SampleRanges.Run(samples, options, CreateSampler);
        return new SimulationResult(seed, options.FirstSample, samples, tally.Failures, tally.Undecided);
    }

    /// <summary>A copy of the bias in the options, or an empty array if there is none.</summary>
    private static double[] CheckedBias(SimulationOptions options, int dimension)
    {
        if (options.Bias is null)
        {
            return [];
        }

        var bias = options.Bias.ToArray();
        Require.Finite(bias, dimension, "biases");
        return bias;
    }

    /// <summary>
    /// The bias of each decorrelated ambiguity, conditioned on those before it and in units of its σ.
    /// </summary>
    private static double[] Whiten(double[] bias, Decorrelation decorrelation)
    {
        if (bias.Length == 0)
        {
            return [];
        }

        var whitened = decorrelation.Transform(bias);
        decorrelation.Basis.Whiten(whitened);
        return whitened;
    }
}
