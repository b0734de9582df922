namespace PullIn;

/// <summary>Integer rounding: each ambiguity goes to its nearest integer, whatever the covariance says.</summary>
internal sealed class RoundingEstimator() : Estimator("rounding")
{
    /// <summary>The corners of the unit square around zero, anticlockwise, in a new array.</summary>
    public static PlaneVector[] UnitSquare => [new(0.5, 0.5), new(-0.5, 0.5), new(-0.5, -0.5), new(0.5, -0.5)];

    public override long[] Fix(double[] ambiguities, Covariance covariance)
    {
        var (nearestIntegers, _) = Cycles.Split(ambiguities, covariance.Dimension);
        return nearestIntegers;
    }

    internal override PlaneVector[] Corners(Covariance covariance) => UnitSquare;
}
