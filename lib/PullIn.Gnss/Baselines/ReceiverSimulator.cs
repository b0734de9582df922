namespace PullIn.Gnss;

/// <summary>What two static receivers would record. The rover stands north-east of the base, at the scenario's distance.</summary>
internal sealed class ReceiverSimulator
{
    private readonly Scenario scenario;
    private readonly double multipath;
    private readonly long seed;
    private readonly Ephemerides ephemerides;

    public ReceiverSimulator(Scenario scenario, double multipath, long seed)
    {
        (this.scenario, this.multipath, this.seed, Start, Signals) = (scenario, multipath, seed, scenario.Time, scenario.Signals);
        Base = new Site(scenario.Number("latitude"), scenario.Number("longitude"), 50);
        var level = Site.At(Base.Moved(800 * scenario.Number("baselineKm"), 600 * scenario.Number("baselineKm"), 0));
        Rover = new Site(level.Latitude, level.Longitude, 53);

        var hours = Enumerable.Range(-1, (int)(scenario.Number("epochs") * scenario.Number("interval") / 3600) + 3).Select(hour => Start.Date.AddHours(Start.Hour + hour));
        Orbits = [.. NominalOrbits.All().Where(orbit => Signals.Any(signal => signal.System == orbit.Satellite.System)).SelectMany(orbit => hours.Select(hour => Renewed(orbit, hour)))];
        ephemerides = new Ephemerides(Orbits);
    }

    public Site Base { get; }

    public Site Rover { get; }

    public DateTime Start { get; }

    public Signal[] Signals { get; }

    public Orbit[] Orbits { get; }

    public IEnumerable<ReceiverEpoch> Epochs(bool isRover)
    {
        var (site, satellites, weighted) = (isRover ? Rover : Base, Orbits.Select(orbit => orbit.Satellite).Distinct().ToArray(), scenario["weighting"] == "elevation");
        var (zenith, code, phase, mask) = (Troposphere.ZenithDelay(site), scenario.Number("codeSigma"), scenario.Number("phaseSigma"), scenario.Number("mask"));
        var (ionosphere, interval, count) = (isRover ? 1e-3 * scenario.Number("ionosphereMmPerKm") * scenario.Number("baselineKm") : 0, scenario.Number("interval"), (int)scenario.Number("epochs"));
        using var normals = NormalStream.Draw(Factor.Identity(3), seed, isRover ? 1L << 40 : 0, long.MaxValue).GetEnumerator();
        double[] Normals() => normals.MoveNext() ? normals.Current : [];
        var habits = satellites.SelectMany(satellite => Signals.Select(signal => (satellite, signal))).ToDictionary(link => link, _ => Normals());
        for (var k = 0; k < count; k++)
        {
            var (time, clock, observations) = (Start.AddSeconds(k * interval), (isRover ? 2e-4 : -1e-4) + 1e-9 * k * interval, new List<Observation>());
            foreach (var satellite in satellites)
            {
                // The signal left one travel time before the true time of reception, which is the tag less the clock's error.
                var (orbit, travel) = (ephemerides.For(satellite, time)!, 0.08);
                for (var i = 0; i < 3; i++)
                {
                    travel = Ephemerides.Path((orbit.At(time, -clock - travel).Position, 0), site, zenith).Range / Signal.SpeedOfLight;
                }

                var (range, direction) = Ephemerides.Path(orbit.At(time, -clock - travel), site, zenith);
                var factor = weighted ? Link.ElevationFactor(direction) : 1;
                var delay = factor * ionosphere * Normals()[0];
                foreach (var signal in Signals.Where(signal => signal.System == satellite.System && direction.Elevation >= mask))
                {
                    var (habit, noise, common) = (habits[(satellite, signal)], Normals(), range + Signal.SpeedOfLight * clock);
                    var (sin, cos) = Math.SinCos(10 * habit[1] + k * interval * Math.Tau / (600 + 100 * habit[2]));
                    observations.Add(new(satellite, signal, ' ', common + signal.IonosphereFactor * delay + factor * (code * noise[0] + multipath * cos),
                        (common - signal.IonosphereFactor * delay + factor * (phase * noise[1] + multipath / 100 * sin)) / signal.Wavelength + Math.Round(100 * habit[0])));
                }
            }

            yield return new(time, observations, default);
        }
    }

    // The same orbit with a new epoch, on the hour of its own system's time.
    private static Orbit Renewed(Orbit orbit, DateTime hour)
    {
        var epoch = hour.AddSeconds(GpsTime.Lag(orbit.Satellite.System));
        var (elapsed, renewed) = ((epoch - orbit.Epoch).TotalSeconds, orbit with { Epoch = epoch, ClockEpoch = epoch, Clock = new(1e-5 * orbit.Satellite.Number, 0, 0) });
        var (anomaly, turn) = (orbit.MeanAnomaly + Math.Sqrt(orbit.Gravity) / Math.Pow(orbit.RootAxis, 3) * elapsed, orbit.EarthRate * elapsed);

        // A tilted orbit's node stays where the tilt is, so the Earth's turn goes into its place along the orbit.
        var node = orbit.Node - orbit.TurnSinceWeekStart + renewed.TurnSinceWeekStart + orbit.NodeRate * elapsed - (orbit.IsTilted ? 0 : turn);
        return renewed with { MeanAnomaly = Math.IEEERemainder(anomaly - (orbit.IsTilted ? turn : 0), Math.Tau), Node = Math.IEEERemainder(node, Math.Tau) };
    }
}
