namespace PullIn.Gnss;

/// <summary>Where the fixed positions of a rover that stood still lie, taken together.</summary>
/// <param name="Position">Their mean.</param>
/// <param name="BaselineLength">How far the mean is from the base, in metres.</param>
/// <param name="Scatter">The root mean square of their distances from the mean, in metres.</param>
internal sealed record MeanFix(Ecef Position, double BaselineLength, double Scatter);
