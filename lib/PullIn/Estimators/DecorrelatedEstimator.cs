namespace PullIn;

/// <summary>
/// Another estimator, applied to the decorrelated ambiguities ẑ = Zᵀâ. Its integers z are transformed back to those of
/// the original ambiguities, a = Z⁻ᵀz.
/// </summary>
internal sealed class DecorrelatedEstimator(Estimator inner) : Estimator($"{inner.Name} after decorrelation")
{
    /// <summary>The estimator that fixes the decorrelated ambiguities.</summary>
    public Estimator Inner => inner;

    /// <summary>Maps corners from the decorrelated plane to the original one, by multiplying each by Z⁻ᵀ.</summary>
    public static PlaneVector[] RestoreCorners(Decorrelation decorrelation, PlaneVector[] corners)
    {
        var inverseZ = decorrelation.InverseZ;
        return Array.ConvertAll(corners, Restore);

        PlaneVector Restore(PlaneVector corner)
        {
            var x = inverseZ[0, 0] * corner.X + inverseZ[1, 0] * corner.Y;
            var y = inverseZ[0, 1] * corner.X + inverseZ[1, 1] * corner.Y;
            return new PlaneVector(x, y);
        }
    }

    public override long[] Fix(double[] ambiguities, Covariance covariance)
    {
        // Only the fractions make the round trip. The whole cycles wait, and the answer is added to them.
        var decorrelation = covariance.Decorrelate();
        var (integers, decorrelatedFractions) = decorrelation.TransformFractions(ambiguities);

        var decorrelatedAnswer = inner.Fix(decorrelatedFractions, decorrelation.Covariance);
        var answer = decorrelation.Restore(decorrelatedAnswer);
        for (var i = 0; i < integers.Length; i++)
        {
            integers[i] += answer[i];
        }

        return integers;
    }

    internal override PlaneVector[]? Corners(Covariance covariance)
    {
        var decorrelation = covariance.Decorrelate();
        var decorrelatedCorners = inner.Corners(decorrelation.Covariance);
        return decorrelatedCorners is null ? null : RestoreCorners(decorrelation, decorrelatedCorners);
    }
}
