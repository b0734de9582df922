namespace PullIn.Gnss;

/// <summary>What stays the same for as long as a simulated receiver tracks one signal of one satellite.</summary>
/// <param name="Ambiguity">The whole cycles by which the phase is off.</param>
/// <param name="FirstMultipathAngle">Where in its cycle the multipath is at the first epoch, in radians.</param>
/// <param name="MultipathPeriod">The seconds that one cycle of the multipath takes.</param>
internal readonly record struct SimulatedChannel(double Ambiguity, double FirstMultipathAngle, double MultipathPeriod)
{
    // In cycles. Any integers would do, since they are to be found again.
    private const double AmbiguitySigma = 100;

    // A σ of several turns makes all angles about equally likely.
    private const double AngleSigma = 10;

    // A reflection's detour changes as the satellite moves, and each wavelength of change is one cycle of the
    // multipath. The simulation gives such a cycle about ten minutes. These are in seconds.
    private const double MeanPeriod = 600;
    private const double PeriodSigma = 100;

    /// <summary>A random channel, from three standard normal numbers.</summary>
    public static SimulatedChannel From(double[] normals) =>
        new(
            Ambiguity: Math.Round(AmbiguitySigma * normals[0]),
            FirstMultipathAngle: AngleSigma * normals[1],
            MultipathPeriod: MeanPeriod + PeriodSigma * normals[2]
        );

    /// <summary>Where in its cycle the multipath is this many seconds after the first epoch, in radians.</summary>
    public double MultipathAngleAfter(double seconds) => FirstMultipathAngle + seconds * Math.Tau / MultipathPeriod;
}
