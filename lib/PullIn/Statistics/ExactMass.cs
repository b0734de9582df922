namespace PullIn;

/// <summary>
/// The probability that float ambiguities with mean zero fall in a pull-in region, where a formula or a quadrature
/// gives it. The region may be moved to any centre. Around zero its mass is the success rate, around an integer vector
/// it is the chance of that error, and around minus a bias it is the success rate under that bias.
/// </summary>
/// <remarks>The pull-in region of an integer vector is the set of floats that the estimator fixes to it.</remarks>
internal static class ExactMass
{
    /// <summary>The mass of the estimator's pull-in region, moved to this centre.</summary>
    /// <exception cref="InvalidInputException">No exact mass is known for this estimator and dimension.</exception>
    public static Probability Around(double[] centre, Estimator estimator, Covariance covariance)
    {
        var mass = MassIfKnown(centre, estimator, covariance);
        if (mass is null)
        {
            Require.Fail(
                $"No exact probability is known for {estimator.Name} with {covariance.Dimension} ambiguities:",
                $"simulate it."
            );
        }

        return mass;
    }

    private static Probability? MassIfKnown(double[] centre, Estimator estimator, Covariance covariance)
    {
        switch (estimator)
        {
            case BootstrappingEstimator bootstrapping:
                var reordered = bootstrapping.InOrder(covariance);
                return BootstrappedMass(bootstrapping.Permute(centre), reordered.Factor);

            // Decorrelation only changes the coordinates, so the inner estimator's region has the same mass.
            case DecorrelatedEstimator decorrelated:
                var decorrelation = covariance.Decorrelate();
                return MassIfKnown(decorrelation.Transform(centre), decorrelated.Inner, decorrelation.Covariance);

            // With one ambiguity, rounding, bootstrapping and integer least squares are the same.
            case RoundingEstimator when centre.Length == 1:
            case LeastSquaresEstimator when centre.Length == 1:
                return BootstrappedMass(centre, covariance.Factor);

            case RoundingEstimator when centre.Length == 2:
            case LeastSquaresEstimator when centre.Length == 2:
                return PolygonMass(centre, estimator, covariance);

            default:
                return null;
        }
    }

    /// <summary>
    /// Π (Φ((mᵢ + 1/2)/σᵢ) − Φ((mᵢ − 1/2)/σᵢ)), with m = L⁻¹ × centre and σᵢ² the conditional variances of Q = L D Lᵀ.
    /// Q is the covariance, and Φ the standard normal distribution function. Multiplying by L⁻¹ makes the entries
    /// independent, and turns the region into the unit cube around m.
    /// </summary>
    private static Probability BootstrappedMass(double[] centre, Factor factor)
    {
        var cubeCentre = centre.ToArray();
        factor.Condition(cubeCentre);

        var logMass = 0.0;
        for (var i = 0; i < cubeCentre.Length; i++)
        {
            var sigma = Math.Sqrt(factor.D[i]);
            logMass += Gauss.LogBetween((cubeCentre[i] - 0.5) / sigma, (cubeCentre[i] + 0.5) / sigma);
        }

        return Gauss.FromLog(logMass, ResultKind.Exact, "product over the conditional variances");
    }

    private static Probability PolygonMass(double[] centre, Estimator estimator, Covariance covariance)
    {
        var cornersAroundZero = estimator.Region(covariance).Polygon();
        var corners = Array.ConvertAll(cornersAroundZero, corner => (corner[0] + centre[0], corner[1] + centre[1]));
        return PolygonProbability.Of(corners, covariance.Factor);
    }
}
