namespace PullIn;

/// <summary>
/// One wave of a <see cref="DualSeries"/>: the Fourier series, in the float ambiguities μ, of the total weight of all
/// integer vectors. Q is the covariance of those ambiguities.
/// </summary>
/// <param name="Frequency">The integer vector k of the wave cos(2π kᵀμ). It stands for −k as well.</param>
/// <param name="Weight">The height of the wave: 1 for k = 0, and 2 exp(−2π² kᵀQk) for a pair ±k.</param>
/// <param name="Pull">The vector 2πQk, along which the wave moves the mean.</param>
internal readonly record struct DualTerm(double[] Frequency, double Weight, double[] Pull);
