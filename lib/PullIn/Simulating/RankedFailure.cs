namespace PullIn;

/// <summary>
/// A failure of integer least squares as an acceptance test sees it: by its two nearest integer vectors.
/// </summary>
/// <param name="Best">The squared distance from the floats to the nearest integer vector, which is a wrong one.</param>
/// <param name="Second">The squared distance to the second nearest.</param>
/// <param name="Weight">The probability that this sample stands for.</param>
internal readonly record struct RankedFailure(double Best, double Second, double Weight);
