namespace PullIn.Gnss;

/// <summary>What the numbers in a navigation message or an almanac can be, and what its health word means.</summary>
internal static class Broadcast
{
    // √a is the root of an orbit's semi-major axis, and e its eccentricity. The satellites of the four systems have a
    // √a between 5100 and 6500 √m, and the most eccentric an e of about 0.17. These limits leave a wide margin.
    private const double LeastRootAxis = 3000;
    private const double MostRootAxis = 8000;
    private const double MostEccentricity = 0.5;

    // Nodes drift at about 1e-8 radians per second.
    private const double MostNodeRate = 1e-6;

    // Clocks are kept within some milliseconds of their system's time. This limit is in seconds.
    private const double MostClockBias = 1;

    /// <summary>Whether an ellipse of this √a, in √m, and eccentricity could be a navigation satellite's.</summary>
    public static bool IsPlausibleEllipse(double rootAxis, double eccentricity) =>
        rootAxis is > LeastRootAxis and < MostRootAxis && eccentricity is >= 0 and < MostEccentricity;

    /// <summary>Whether an orbit's node could drift at this rate, in radians per second.</summary>
    public static bool IsPlausibleNodeRate(double nodeRate) => Math.Abs(nodeRate) < MostNodeRate;

    /// <summary>Whether a satellite's clock could be this many seconds off.</summary>
    public static bool IsPlausibleClockBias(double bias) => Math.Abs(bias) <= MostClockBias;

    /// <summary>Whether the health word of a navigation message allows the satellite's use.</summary>
    public static bool IsHealthy(SatelliteSystem system, double healthWord)
    {
        // Each bit reports a fault, but the lowest bit of QZSS's word is about a signal that we do not use.
        var onlyUnusedSignalFails = system == SatelliteSystem.Qzss && healthWord == 1;
        return healthWord == 0 || onlyUnusedSignalFails;
    }
}
