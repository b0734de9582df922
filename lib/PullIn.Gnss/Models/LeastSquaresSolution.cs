namespace PullIn.Gnss;

/// <summary>What <see cref="NormalEquations"/> say of the unknowns that matter.</summary>
/// <param name="Values">The tracked ambiguities, in cycles, followed by the baseline, in metres.</param>
/// <param name="Covariance">Their covariance, as its factors L D Lᵀ.</param>
/// <param name="Misfit">The weighted sum of the squared residuals.</param>
/// <remarks>
/// Only precision passes from epoch to epoch, and not what was observed. So after several epochs the covariance is
/// right, but the values and the misfit are not.
/// </remarks>
internal sealed record LeastSquaresSolution(double[] Values, Factor Covariance, double Misfit);
