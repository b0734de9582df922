namespace PullIn;

/// <summary>Real-valued parameters, such as a baseline, with their covariance. Immutable.</summary>
public sealed class Estimate
{
    private readonly double[] values;

    internal Estimate(double[] values, Covariance covariance)
    {
        this.values = values;
        Covariance = covariance;
    }

    /// <summary>A copy of the estimated values.</summary>
    public double[] Values => [.. values];

    /// <summary>Their covariance.</summary>
    public Covariance Covariance { get; }
}
