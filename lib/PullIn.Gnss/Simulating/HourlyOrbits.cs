namespace PullIn.Gnss;

/// <summary>The nominal orbits as satellites would broadcast them: with fresh elements every hour.</summary>
/// <remarks>
/// An orbit's elements are the few numbers that describe it at one time, its epoch. The two that change are the node,
/// where the orbit crosses the equator northwards, and the mean anomaly, which says how far along it the satellite is.
/// </remarks>
internal static class HourlyOrbits
{
    private const int SecondsPerHour = 3600;

    // A satellite's clock is ahead by its number times this many seconds, so that no two clocks of a system agree.
    private const double ClockBiasPerNumber = 1e-5;

    /// <summary>The orbits of a scenario's systems, for all of its duration, one satellite after the other.</summary>
    public static Orbit[] For(Scenario scenario)
    {
        var systems = scenario.Signals.Select(signal => signal.System).ToHashSet();
        var hours = HoursAround(scenario);

        var orbits = new List<Orbit>();
        foreach (var nominal in NominalOrbits.All().Where(orbit => systems.Contains(orbit.Satellite.System)))
        {
            orbits.AddRange(hours.Select(hour => Renewed(nominal, hour)));
        }

        return [.. orbits];
    }

    /// <summary>The full hours of a scenario, with one more before them and one more after.</summary>
    private static DateTime[] HoursAround(Scenario scenario)
    {
        var start = scenario.Time;
        var wholeHours = (int)(scenario.Epochs * scenario.Interval / SecondsPerHour);

        var hours = new List<DateTime>();
        for (var hour = start.Hour - 1; hour <= start.Hour + wholeHours + 1; hour++)
        {
            hours.Add(start.Date.AddHours(hour));
        }

        return [.. hours];
    }

    /// <summary>The same orbit with a new epoch, on the hour of its own system's time.</summary>
    private static Orbit Renewed(Orbit orbit, DateTime hour)
    {
        var epoch = GpsTime.FromSystemTime(hour, orbit.Satellite.System);
        var clock = new ClockPolynomial(Bias: ClockBiasPerNumber * orbit.Satellite.Number, Drift: 0, DriftRate: 0);
        var renewed = orbit with { Epoch = epoch, ClockEpoch = epoch, Clock = clock };

        // Meanwhile the satellite has moved on, at the mean motion √(μ/a³) of Kepler's third law. Here μ is the Earth's
        // gravitational constant, and a the semi-major axis.
        var elapsed = (epoch - orbit.Epoch).TotalSeconds;
        var meanMotion = Math.Sqrt(orbit.Gravity) / Math.Pow(orbit.RootAxis, 3);
        var anomaly = orbit.MeanAnomaly + meanMotion * elapsed;

        // The node has drifted, and is counted from the start of the new epoch's week.
        var nodeLongitude = orbit.Node - orbit.TurnSinceWeekStart;
        var node = nodeLongitude + renewed.TurnSinceWeekStart + orbit.NodeRate * elapsed;

        // The Earth has turned under the orbit, which takes the node westwards. But BeiDou gives its geostationary
        // orbits in a tilted frame, and their node must stay where the tilt is. So for them the turn goes into the
        // satellite's place along the orbit.
        var turn = orbit.EarthRate * elapsed;
        if (orbit.IsTilted)
        {
            anomaly -= turn;
        }
        else
        {
            node -= turn;
        }

        return renewed with
        {
            MeanAnomaly = Math.IEEERemainder(anomaly, Math.Tau),
            Node = Math.IEEERemainder(node, Math.Tau),
        };
    }
}
