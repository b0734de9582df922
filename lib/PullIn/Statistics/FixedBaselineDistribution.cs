using MathNet.Numerics.Distributions;

namespace PullIn;

/// <summary>
/// The distribution of the error in one component of the fixed baseline, wrong fixes included: a narrow normal peak for
/// each integer error, as heavy as that error is probable. It is exact if the integer distribution is. Immutable.
/// </summary>
public sealed class FixedBaselineDistribution
{
    private readonly Peak[] peaks;

    // The width of every peak: the standard deviation of the component when the integers are known.
    private readonly double sigma;

    /// <summary>The distribution for a model, given that of its fixed ambiguities.</summary>
    /// <param name="model">The model, which says how far a wrong integer moves the baseline.</param>
    /// <param name="integers">The distribution of the errors in the fixed ambiguities.</param>
    /// <param name="component">Which component of the baseline is meant, counting from 0.</param>
    /// <exception cref="InvalidInputException">
    /// There is no such component, or the integer distribution has another dimension.
    /// </exception>
    public FixedBaselineDistribution(MixedModel model, IntegerDistribution integers, int component = 0)
    {
        Require.AtLeast(component, 0, "component");
        var ambiguityCount = model.AmbiguityCovariance.Dimension;
        var componentCount = model.JointCovariance.Dimension - ambiguityCount;
        Require.AtLeast(componentCount, component + 1, "number of baseline components");
        Require.Length(integers.Mode.Length, ambiguityCount, "integers");

        var gain = model.Gain.Row(component).ToArray();
        peaks = Array.ConvertAll(integers.Masses, mass => new Peak(Shift(gain, mass.Offset), mass.Probability.Value));
        sigma = model.FixedBaselineCovariance.StandardDeviations[component];
    }

    /// <summary>
    /// The mean squared error: the variance of a peak, plus the mean squared shift that wrong fixes cause.
    /// </summary>
    public double MeanSquaredError => sigma * sigma + peaks.Sum(peak => peak.Mass * peak.Centre * peak.Centre);

    /// <summary>The probability density at this error.</summary>
    public double Density(double error) => peaks.Sum(peak => peak.Mass * Normal.PDF(peak.Centre, sigma, error));

    /// <summary>The probability that the error is at most this, either way.</summary>
    public double Within(double limit)
    {
        if (limit <= 0)
        {
            return 0;
        }

        return peaks.Sum(peak => peak.Mass * ShareWithin(peak, limit));
    }

    /// <summary>
    /// How far an integer error moves the component. The gain holds the move per cycle of each ambiguity.
    /// </summary>
    private static double Shift(double[] gain, long[] integerError)
    {
        var shift = 0.0;
        for (var i = 0; i < gain.Length; i++)
        {
            shift += gain[i] * integerError[i];
        }

        return shift;
    }

    /// <summary>The share of one peak that lies between −limit and limit.</summary>
    private double ShareWithin(Peak peak, double limit)
    {
        var low = (-limit - peak.Centre) / sigma;
        var high = (limit - peak.Centre) / sigma;
        return Math.Exp(Gauss.LogBetween(low, high));
    }

    /// <summary>Where one integer error puts the component, and how probable that error is.</summary>
    private readonly record struct Peak(double Centre, double Mass);
}
