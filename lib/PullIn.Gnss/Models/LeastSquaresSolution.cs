namespace PullIn.Gnss;

/// <summary>What <see cref="NormalEquations"/> say of the unknowns that matter.</summary>
/// <param name="Values">The tracked ambiguities, in cycles, followed by the baseline, in metres.</param>
/// <param name="Covariance">Their covariance, as its factors L and D.</param>
/// <param name="Misfit">The weighted sum of the squared residuals.</param>
/// <remarks>
/// Only precision passes from epoch to epoch, so the values and the misfit hold for a single epoch alone.
/// </remarks>
internal sealed record LeastSquaresSolution(double[] Values, Factor Covariance, double Misfit);
