namespace PullIn.Gnss;

/// <summary>
/// Two simulated static receivers, and the orbits under which they stand. The base is at the scenario's place, and the
/// rover north-east of it, at the scenario's distance.
/// </summary>
internal sealed class ReceiverSimulator
{
    // Metres above the ellipsoid.
    private const double BaseHeight = 50;
    private const double RoverHeight = 53;

    // The rover's direction is the long side of a triangle whose sides are as 3 to 4 to 5.
    private const double MetresEastPerKm = 800;
    private const double MetresNorthPerKm = 600;

    private const double MetresPerMillimetre = 1e-3;

    // Seconds ahead of GPS time. Receivers commonly let their clocks stray by up to a millisecond.
    private const double BaseClockBias = -1e-4;
    private const double RoverClockBias = 2e-4;

    // Both draw from one stream of random numbers. The rover starts so far along it that the base never gets there.
    private const long FirstSampleOfRover = 1L << 40;

    private readonly StaticReceiver baseReceiver;
    private readonly StaticReceiver roverReceiver;

    /// <summary>Sets up both receivers. Nothing is drawn until their epochs are taken.</summary>
    /// <param name="scenario">Gives the place, the signals, the epochs, the noise and the baseline.</param>
    /// <param name="multipath">The amplitude of the multipath on the code, in metres.</param>
    /// <param name="seed">Chooses the stream of random numbers.</param>
    public ReceiverSimulator(Scenario scenario, double multipath, long seed)
    {
        Orbits = HourlyOrbits.For(scenario);
        Base = new Site(scenario.Latitude, scenario.Longitude, BaseHeight);
        Rover = RoverSite(Base, scenario.BaselineKm);

        // Only the difference between the receivers' ionospheric delays matters, so the rover gets all of it.
        baseReceiver = new StaticReceiver(scenario, Base, Orbits)
        {
            ClockBias = BaseClockBias,
            IonosphereSigma = 0,
            Multipath = multipath,
            Seed = seed,
            FirstSample = 0,
        };
        roverReceiver = new StaticReceiver(scenario, Rover, Orbits)
        {
            ClockBias = RoverClockBias,
            IonosphereSigma = MetresPerMillimetre * scenario.IonosphereMmPerKm * scenario.BaselineKm,
            Multipath = multipath,
            Seed = seed,
            FirstSample = FirstSampleOfRover,
        };
    }

    public Site Base { get; }

    public Site Rover { get; }

    /// <summary>The orbits as the satellites would broadcast them. They are also the true ones.</summary>
    public Orbit[] Orbits { get; }

    /// <summary>What the rover or the base records.</summary>
    public IEnumerable<ReceiverEpoch> Epochs(bool isRover) => isRover ? roverReceiver.Epochs() : baseReceiver.Epochs();

    /// <summary>Goes out level from the base, and then back to the ground, which curves away beneath.</summary>
    private static Site RoverSite(Site baseSite, double baselineKm)
    {
        var level = baseSite.Moved(east: MetresEastPerKm * baselineKm, north: MetresNorthPerKm * baselineKm, up: 0);
        var aloft = Site.At(level);
        return new Site(aloft.Latitude, aloft.Longitude, RoverHeight);
    }
}
