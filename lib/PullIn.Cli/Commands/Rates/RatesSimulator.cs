namespace PullIn.Cli;

/// <summary>
/// Runs the plain simulations of <c>pullin rates</c> with the user's options, and shows progress. A plain simulation
/// draws float ambiguities, fixes them, and counts how often the integers are wrong.
/// </summary>
/// <param name="progress">Where to show the progress.</param>
/// <param name="samples">The value of <c>--samples</c>, if it was given.</param>
/// <param name="seed">Fixes the random samples.</param>
/// <param name="options">The first sample and the number of threads.</param>
internal sealed class RatesSimulator(TextWriter progress, long? samples, long seed, SimulationOptions options)
{
    /// <summary>For a rate that can only be simulated, when the user has named no number.</summary>
    private const long DefaultSamples = 100_000;

    /// <summary>The number of samples that the user asked for, if any.</summary>
    public long? Samples => samples;

    /// <summary>Whether the user wants plain simulation even where the library has a better method.</summary>
    public bool WasAskedFor => samples is not null;

    /// <summary>Counts the failures of an estimator, on floats that have this covariance and perhaps a bias.</summary>
    public SimulationResult Run(Estimator estimator, Covariance covariance, double[]? bias = null)
    {
        var count = samples ?? DefaultSamples;
        using var meter = new ProgressMeter(progress, $"simulating {estimator.Name}");

        var optionsOfRun = options with { Bias = bias, Progress = done => meter.Count(done, count) };
        return Simulation.Run(estimator, covariance, count, seed, optionsOfRun);
    }
}
