namespace PullIn.Gnss;

/// <summary>
/// The orbits that satellites broadcast, each good for some hours, and the path of a signal from one of them to
/// a receiver.
/// </summary>
internal sealed class Ephemerides
{
    // A broadcast orbit is fitted to a few hours around its epoch, and soon goes wrong outside them.
    private const double LongestAgeInSeconds = 4 * 3600;

    // Each satellite's orbits, the earliest first.
    private readonly Dictionary<Satellite, Orbit[]> bySatellite = [];

    public Ephemerides(IEnumerable<Orbit> orbits)
    {
        foreach (var ofOneSatellite in orbits.GroupBy(orbit => orbit.Satellite))
        {
            bySatellite[ofOneSatellite.Key] = [.. ofOneSatellite.OrderBy(orbit => orbit.Epoch)];
        }
    }

    /// <summary>Where the satellite was, and how far its clock was off, when it sent a signal.</summary>
    /// <param name="orbit">The satellite's orbit.</param>
    /// <param name="received">When the signal arrived, by the receiver's clock.</param>
    /// <param name="code">The code range, in metres.</param>
    public static SatelliteState Sending(Orbit orbit, DateTime received, double code)
    {
        // A code range is the receiver's clock at arrival less the satellite's clock at sending. Taking it off the time
        // of arrival leaves the satellite's clock, however wrong the receiver's is.
        var apparentTravelTime = code / Signal.SpeedOfLight;

        // That reading is then corrected for the error of the satellite's clock, which gives the true time of sending.
        var drifted = orbit.Clock.Drift * (received - orbit.ClockEpoch).TotalSeconds;
        return orbit.At(received, seconds: -apparentTravelTime - orbit.Clock.Bias - drifted);
    }

    /// <summary>The range and direction from a receiver to the satellite that sent it a signal.</summary>
    /// <param name="sender">The satellite at the time of sending.</param>
    /// <param name="receiver">The receiver's antenna.</param>
    /// <param name="zenithDelay">The troposphere's delay straight above the receiver, in metres.</param>
    public static SignalPath Path(SatelliteState sender, Site receiver, double zenithDelay)
    {
        // The Earth turns while the signal travels, so the sender's position is put into the axes of the arrival.
        var roughDistance = (sender.Position - receiver.Position).Length;
        var turnDuringTravel = Earth.RotationRate * roughDistance / Signal.SpeedOfLight;
        var position = sender.Position.Turned(turnDuringTravel);

        var direction = receiver.DirectionOf(position);
        var distance = (position - receiver.Position).Length;
        var troposphere = zenithDelay * Troposphere.Mapping(direction);
        var satelliteClock = Signal.SpeedOfLight * sender.Clock;
        return new SignalPath(distance + troposphere - satelliteClock, direction);
    }

    /// <summary>The orbit nearest in time, unless it is too old or says that the satellite is unhealthy.</summary>
    public Orbit? For(Satellite satellite, DateTime time)
    {
        if (!bySatellite.TryGetValue(satellite, out var orbits))
        {
            return null;
        }

        var nearest = Nearest(orbits, time);
        var age = Math.Abs((time - nearest.Epoch).TotalSeconds);
        return nearest.IsHealthy && age <= LongestAgeInSeconds ? nearest : null;
    }

    /// <summary>Bisects sorted orbits down to the two around a time, and takes the nearer, or the earlier.</summary>
    private static Orbit Nearest(Orbit[] orbits, DateTime time)
    {
        var low = 0;
        var high = orbits.Length - 1;
        while (high - low > 1)
        {
            var middle = (low + high) / 2;
            if (orbits[middle].Epoch <= time)
            {
                low = middle;
            }
            else
            {
                high = middle;
            }
        }

        var earlier = orbits[low];
        var later = orbits[high];
        return time - earlier.Epoch <= later.Epoch - time ? earlier : later;
    }
}
