namespace PullIn.Formats;

/// <summary>
/// The arrays that add p baseline values to n ambiguities, with the right shapes but not yet validated.
/// </summary>
/// <param name="Values">The p float values of the baseline.</param>
/// <param name="Covariance">Their covariance, p × p.</param>
/// <param name="CovarianceWithAmbiguities">Their covariance with the ambiguities, p × n.</param>
internal sealed record ChosenBaseline(double[] Values, double[][] Covariance, double[][] CovarianceWithAmbiguities);
