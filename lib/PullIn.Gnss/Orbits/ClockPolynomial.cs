namespace PullIn.Gnss;

/// <summary>How far a satellite's clock is ahead of its system's time, as a parabola around an epoch.</summary>
/// <param name="Bias">The offset at the epoch, in seconds.</param>
/// <param name="Drift">The coefficient of the time since the epoch, in seconds per second.</param>
/// <param name="DriftRate">The coefficient of that time's square.</param>
internal readonly record struct ClockPolynomial(double Bias, double Drift, double DriftRate)
{
    /// <summary>The offset this many seconds after the epoch, in seconds.</summary>
    public double OffsetAfter(double seconds) => Bias + seconds * (Drift + seconds * DriftRate);
}
