namespace PullIn.Gnss;

/// <summary>
/// What one static receiver would record. In metres, its observations are as follows, where the range includes
/// a standard troposphere and the satellite's clock.
/// <code>
/// code  = range + clock + ionosphere + noise + multipath
/// phase = range + clock − ionosphere + noise + multipath + wavelength × ambiguity
/// </code>
/// </summary>
/// <param name="scenario">Gives the signals, the epochs, the mask and the noise.</param>
/// <param name="site">Where the antenna is.</param>
/// <param name="orbits">The true orbits, for all of the scenario's duration.</param>
internal sealed class StaticReceiver(Scenario scenario, Site site, Orbit[] orbits)
{
    // The receiver's clock gains this many seconds in a second.
    private const double ClockDrift = 1e-9;

    // Multipath is the error from reflections of a signal. On the phase it is this many times smaller than on the code.
    private const double CodeToPhaseMultipath = 100;

    // A guess at the travel time, in seconds. Each round of improving it gains five digits, since light is that much
    // faster than a satellite.
    private const double TypicalTravelTime = 0.08;
    private const int TravelTimeRounds = 3;

    // Random numbers come three at a time, which is what a channel needs. Other draws leave some unused.
    private const int NormalsPerDraw = 3;

    // A simulated signal is not tracked in any particular way.
    private const char NoTracking = ' ';

    private readonly Ephemerides ephemerides = new(orbits);
    private readonly Satellite[] satellites = [.. orbits.Select(orbit => orbit.Satellite).Distinct()];
    private readonly IReadOnlyList<Signal> signals = scenario.Signals;
    private readonly double zenithDelay = Troposphere.ZenithDelay(site);

    /// <summary>How far the clock is ahead of GPS time at the first epoch, in seconds.</summary>
    public required double ClockBias { get; init; }

    /// <summary>
    /// The σ of the ionospheric delay on L1, in metres. It is drawn anew for each satellite and epoch.
    /// </summary>
    public required double IonosphereSigma { get; init; }

    /// <summary>The amplitude of the multipath on the code, in metres.</summary>
    public required double Multipath { get; init; }

    /// <summary>Chooses the stream of random numbers.</summary>
    public required long Seed { get; init; }

    /// <summary>Where in that stream this receiver's numbers begin.</summary>
    public required long FirstSample { get; init; }

    /// <summary>The scenario's epochs. They are the same each time that they are taken.</summary>
    public IEnumerable<ReceiverEpoch> Epochs()
    {
        var stream = NormalStream.Draw(Factor.Identity(NormalsPerDraw), Seed, FirstSample, count: long.MaxValue);
        using var draws = stream.GetEnumerator();
        var channels = DrawChannels(draws);

        for (var index = 0; index < scenario.Epochs; index++)
        {
            var elapsed = index * scenario.Interval;
            var clock = ClockBias + ClockDrift * index * scenario.Interval;
            var tag = scenario.Time.AddSeconds(elapsed);

            var observations = new List<Observation>();
            foreach (var satellite in satellites)
            {
                // This is drawn for every satellite, in view or not.
                var ionosphereNormal = Next(draws)[0];
                var ray = Trace(satellite, tag, clock, ionosphereNormal);
                foreach (var signal in TrackedSignals(ray))
                {
                    var channel = channels[(satellite, signal)];
                    var noiseNormals = Next(draws);
                    observations.Add(Observe(ray, signal, channel, elapsed, noiseNormals));
                }
            }

            yield return new ReceiverEpoch(tag, observations, Antenna: default);
        }
    }

    /// <summary>The next standard normal numbers of an endless stream.</summary>
    private static double[] Next(IEnumerator<double[]> draws)
    {
        draws.MoveNext();
        return draws.Current;
    }

    /// <summary>A channel for every satellite and signal. Those that mix two systems are drawn but not used.</summary>
    private Dictionary<(Satellite, Signal), SimulatedChannel> DrawChannels(IEnumerator<double[]> draws)
    {
        var channels = new Dictionary<(Satellite, Signal), SimulatedChannel>();
        foreach (var satellite in satellites)
        {
            foreach (var signal in signals)
            {
                channels.Add((satellite, signal), SimulatedChannel.From(Next(draws)));
            }
        }

        return channels;
    }

    /// <summary>Follows a satellite's signals to the receiver, through the atmosphere.</summary>
    /// <param name="satellite">The satellite.</param>
    /// <param name="tag">The time of the epoch by the receiver's clock.</param>
    /// <param name="clock">How far that clock is ahead, in seconds.</param>
    /// <param name="ionosphereNormal">The standard normal number that decides the ionospheric delay.</param>
    private Ray Trace(Satellite satellite, DateTime tag, double clock, double ionosphereNormal)
    {
        var path = PathFrom(ephemerides.For(satellite, tag)!, tag, clock);
        var factor = scenario.Weighting == NoiseWeighting.Elevation ? Link.ElevationFactor(path.Direction) : 1;
        var range = path.Range + Signal.SpeedOfLight * clock;
        var ionosphere = factor * IonosphereSigma * ionosphereNormal;
        return new Ray(satellite, path.Direction.Elevation, range, ionosphere, factor);
    }

    /// <summary>
    /// The signal left one travel time before its true time of arrival, which is the tag less the clock's error. The
    /// travel time depends on where the satellite was then, so it is found by iteration.
    /// </summary>
    private SignalPath PathFrom(Orbit orbit, DateTime tag, double clock)
    {
        var travelTime = TypicalTravelTime;
        for (var round = 0; round < TravelTimeRounds; round++)
        {
            // The satellite's clock changes the measured range, but not the time that the signal takes.
            var withPerfectClock = orbit.At(tag, seconds: -clock - travelTime) with { Clock = 0 };
            travelTime = Ephemerides.Path(withPerfectClock, site, zenithDelay).Range / Signal.SpeedOfLight;
        }

        var sender = orbit.At(tag, seconds: -clock - travelTime);
        return Ephemerides.Path(sender, site, zenithDelay);
    }

    /// <summary>The signals of the satellite's system, if the satellite is above the mask.</summary>
    private IEnumerable<Signal> TrackedSignals(Ray ray)
    {
        var isInView = ray.Elevation >= scenario.Mask;
        if (!isInView)
        {
            return [];
        }

        return signals.Where(signal => signal.System == ray.Satellite.System);
    }

    /// <summary>
    /// One signal's code and phase, some seconds after the first epoch. Two normals give their noise.
    /// </summary>
    private Observation Observe(Ray ray, Signal signal, SimulatedChannel channel, double elapsed, double[] normals)
    {
        // A reflection disturbs the code most when it disturbs the phase least.
        var (sin, cos) = Math.SinCos(channel.MultipathAngleAfter(elapsed));
        var codeError = scenario.CodeSigma * normals[0] + Multipath * cos;
        var phaseError = scenario.PhaseSigma * normals[1] + Multipath / CodeToPhaseMultipath * sin;

        // The ionosphere delays the code, and advances the phase by as much.
        var ionosphere = signal.IonosphereFactor * ray.Ionosphere;
        var code = ray.Range + ionosphere + ray.ErrorFactor * codeError;
        var phaseInMetres = ray.Range - ionosphere + ray.ErrorFactor * phaseError;

        var phase = phaseInMetres / signal.Wavelength + channel.Ambiguity;
        return new Observation(ray.Satellite, signal, NoTracking, code, phase);
    }

    /// <summary>What all of a satellite's signals share at one epoch.</summary>
    /// <param name="Satellite">The satellite.</param>
    /// <param name="Elevation">In degrees.</param>
    /// <param name="Range">In metres, with the troposphere and both clocks.</param>
    /// <param name="Ionosphere">The delay on L1, in metres.</param>
    /// <param name="ErrorFactor">By how much the low elevation enlarges noise and multipath.</param>
    private readonly record struct Ray(
        Satellite Satellite,
        double Elevation,
        double Range,
        double Ionosphere,
        double ErrorFactor
    );
}
