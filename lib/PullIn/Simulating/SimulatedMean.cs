namespace PullIn;

/// <summary>The mean of a simulated quantity.</summary>
/// <param name="Value">The mean of the samples.</param>
/// <param name="StandardError">
/// Its standard error, as the samples show it. It knows nothing of failures too rare to have occurred.
/// </param>
public readonly record struct SimulatedMean(double Value, double StandardError);
