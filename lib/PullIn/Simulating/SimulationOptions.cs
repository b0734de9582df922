namespace PullIn;

/// <summary>
/// How a simulation is carried out. Only <see cref="Bias"/>, <see cref="FirstSample"/> and a limit on nodes affect its
/// result.
/// </summary>
public sealed record SimulationOptions
{
    /// <summary>
    /// The mean error of the float ambiguities, in cycles, as multipath or an unmodelled ionosphere leaves it.
    /// By default none.
    /// </summary>
    public IReadOnlyList<double>? Bias { get; init; }

    /// <summary>
    /// Where in the seed's stream of samples to start. Adjoining ranges can be run apart and merged exactly.
    /// </summary>
    public long FirstSample { get; init; }

    /// <summary>How many threads to use. By default, one for each processor.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Cancels the simulation. Its limit on nodes applies to each sample of integer least squares.</summary>
    public SearchBudget Budget { get; init; }

    /// <summary>Is told now and then how many samples are done, from any thread.</summary>
    public Action<long>? Progress { get; init; }
}
