namespace PullIn.Benchmarks;

/// <summary>PullIn's two races against RTKLIB on one float solution. A race that was not run is null.</summary>
/// <param name="Name">The name of the file.</param>
/// <param name="N">The number of ambiguities.</param>
/// <param name="RtklibFinishes">Whether RTKLIB solves the file's own float vector. If not, there are no races.</param>
/// <param name="Solve">The times to solve from the raw covariance.</param>
/// <param name="Simulation">The times for one sample of a simulation.</param>
internal sealed record CaseResult(string Name, int N, bool RtklibFinishes, Timing? Solve, Timing? Simulation);
