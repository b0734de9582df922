namespace PullIn.Cli;

/// <summary>The plain simulations of <c>pullin rates</c>, with its options and with progress.</summary>
internal sealed record RatesSimulator(TextWriter Error, long? Samples, long Seed, SimulationOptions Options)
{
    public SimulationResult Run(Estimator estimator, Covariance q, double[]? bias = null)
    {
        var count = Samples ?? 100_000;
        using var meter = new ProgressMeter(Error, $"simulating {estimator.Name}");
        return Simulation.Run(estimator, q, count, Seed, Options with { Bias = bias, Progress = done => meter.Count(done, count) });
    }
}
