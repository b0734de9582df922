namespace PullIn;

/// <summary>A float vector on which integer least squares fails.</summary>
/// <param name="Floats">The decorrelated float ambiguities. The true integers are zero.</param>
/// <param name="Weight">
/// The probability that this sample stands for. All the weights add up to the failure rate.
/// </param>
internal readonly record struct FailureSample(double[] Floats, double Weight);
