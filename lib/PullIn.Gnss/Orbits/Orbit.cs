namespace PullIn.Gnss;

/// <summary>
/// A satellite's orbit and clock as its system broadcasts them: a Keplerian ellipse, and small corrections for what
/// disturbs it. An almanac leaves the corrections zero. Angles are in radians, and rates in radians per second.
/// </summary>
/// <param name="Satellite">The satellite.</param>
/// <param name="Epoch">The time for which the elements hold, in GPS time.</param>
/// <param name="RootAxis">√a, the square root of the semi-major axis in metres.</param>
/// <param name="Eccentricity">e, which is zero for a circle.</param>
/// <param name="Inclination">i₀, the angle between the orbit's plane and the equator.</param>
/// <param name="Node">
/// Ω₀, the longitude of the ascending node, where the orbit crosses the equator northwards. It is counted from where
/// the Greenwich meridian was at the start of the system's week.
/// </param>
/// <param name="Perigee">ω, the angle along the orbit from the ascending node to the point nearest the Earth.</param>
/// <param name="MeanAnomaly">M₀, how far past perigee the satellite would be if it moved at a steady rate.</param>
internal sealed record Orbit(
    Satellite Satellite,
    DateTime Epoch,
    double RootAxis,
    double Eccentricity,
    double Inclination,
    double Node,
    double Perigee,
    double MeanAnomaly
)
{
    // The tilt of the frame in which BeiDou describes its geostationary orbits.
    private const double TiltInDegrees = 5;

    // Newton's method doubles the correct digits at each step, so after a step this small only rounding is left.
    private const double LastKeplerStep = 1e-8;
    private const int MostKeplerSteps = 30;

    /// <summary>Whether the system says that the satellite may be used.</summary>
    public bool IsHealthy { get; init; } = true;

    /// <summary>How fast the node drifts along the equator, mostly because the Earth is flattened.</summary>
    public double NodeRate { get; init; }

    /// <summary>How fast the inclination changes.</summary>
    public double InclinationRate { get; init; }

    /// <summary>Δn, by how much the satellite goes round faster than Kepler's third law says.</summary>
    public double MotionCorrection { get; init; }

    /// <summary>Cuc and Cus, which correct the argument of latitude.</summary>
    public HarmonicCorrection LatitudeCorrection { get; init; }

    /// <summary>Crc and Crs, which correct the distance from the Earth's centre, in metres.</summary>
    public HarmonicCorrection RadiusCorrection { get; init; }

    /// <summary>Cic and Cis, which correct the inclination.</summary>
    public HarmonicCorrection InclinationCorrection { get; init; }

    /// <summary>The time from which <see cref="Clock"/> counts, in GPS time.</summary>
    public DateTime ClockEpoch { get; init; } = Epoch;

    /// <summary>How far the satellite's clock is ahead of its system's time.</summary>
    public ClockPolynomial Clock { get; init; }

    /// <summary>μ, the Earth's gravitational constant as this satellite's system defines it, in m³/s².</summary>
    public double Gravity => Earth.GravityIn(Satellite.System);

    /// <summary>How fast the Earth turns, as this satellite's system defines it.</summary>
    public double EarthRate => Earth.RotationRateIn(Satellite.System);

    /// <summary>How far the Earth has turned from the start of the system's week to the epoch.</summary>
    public double TurnSinceWeekStart =>
        EarthRate * GpsTime.SecondsOfWeek(GpsTime.ToSystemTime(Epoch, Satellite.System));

    /// <summary>
    /// Whether this is a geostationary satellite of BeiDou. Their elements are given in a frame that is tilted by five
    /// degrees, since an orbit along the equator has no node.
    /// </summary>
    public bool IsTilted => Satellite is { System: SatelliteSystem.BeiDou, Number: <= 5 or >= 59 };

    /// <summary>Where the satellite is, and how far its clock is off, at a time plus some seconds.</summary>
    /// <param name="time">In GPS time.</param>
    /// <param name="seconds">To add to the time. They keep digits that a <see cref="DateTime"/> lacks.</param>
    public SatelliteState At(DateTime time, double seconds = 0)
    {
        var sinceEpoch = (time - Epoch).TotalSeconds + seconds;
        var eccentricAnomaly = SolveKepler(MeanAnomalyAfter(sinceEpoch));
        var (sinE, cosE) = Math.SinCos(eccentricAnomaly);

        var sinceClockEpoch = (time - ClockEpoch).TotalSeconds + seconds;
        var clock = Clock.OffsetAfter(sinceClockEpoch) + RelativisticOffset(sinE);

        return new SatelliteState(PositionAfter(sinceEpoch, sinE, cosE), clock);
    }

    /// <summary>M = M₀ + (n + Δn) t, where n = √(μ/a³) is the mean motion by Kepler's third law.</summary>
    private double MeanAnomalyAfter(double sinceEpoch)
    {
        var axis = RootAxis * RootAxis;
        var meanMotion = Math.Sqrt(Gravity / (axis * axis * axis)) + MotionCorrection;
        return Math.IEEERemainder(MeanAnomaly + meanMotion * sinceEpoch, Math.Tau);
    }

    /// <summary>
    /// Solves Kepler's equation M = E − e sin E by Newton's method. The eccentric anomaly E says where the satellite
    /// is: at (a cos E, b sin E) from the centre of an ellipse whose semi-axes are a and b.
    /// </summary>
    private double SolveKepler(double meanAnomaly)
    {
        var eccentricAnomaly = meanAnomaly;
        for (var i = 0; i < MostKeplerSteps; i++)
        {
            var mismatch = eccentricAnomaly - Eccentricity * Math.Sin(eccentricAnomaly) - meanAnomaly;
            var slope = 1 - Eccentricity * Math.Cos(eccentricAnomaly);
            var step = mismatch / slope;
            eccentricAnomaly -= step;
            if (Math.Abs(step) <= LastKeplerStep)
            {
                break;
            }
        }

        return eccentricAnomaly;
    }

    /// <summary>The Earth-fixed position, given the sine and cosine of the eccentric anomaly E at that time.</summary>
    private Ecef PositionAfter(double sinceEpoch, double sinE, double cosE)
    {
        // The place on the ellipse. Seen from the Earth's centre, the true anomaly is the angle from perigee to the
        // satellite, and the argument of latitude is the angle from the ascending node.
        var trueAnomaly = Math.Atan2(Math.Sqrt(1 - Eccentricity * Eccentricity) * sinE, cosE - Eccentricity);
        var argumentOfLatitude = trueAnomaly + Perigee;
        var radius = RootAxis * RootAxis * (1 - Eccentricity * cosE);
        var inclination = Inclination + InclinationRate * sinceEpoch;

        // The satellite passes the bulge of the equator twice in each revolution.
        var (sinTwice, cosTwice) = Math.SinCos(2 * argumentOfLatitude);
        argumentOfLatitude += LatitudeCorrection.At(sinTwice, cosTwice);
        radius += RadiusCorrection.At(sinTwice, cosTwice);
        inclination += InclinationCorrection.At(sinTwice, cosTwice);

        // Out of the orbit's plane, into axes whose X points to the ascending node.
        var (sinU, cosU) = Math.SinCos(argumentOfLatitude);
        var (sinI, cosI) = Math.SinCos(inclination);
        var inNodeAxes = radius * new Ecef(cosU, sinU * cosI, sinU * sinI);

        return ToEarthFixed(inNodeAxes, sinceEpoch);
    }

    /// <summary>Turns the axes from the node to where Greenwich was at the epoch, and then on with the Earth.</summary>
    private Ecef ToEarthFixed(Ecef inNodeAxes, double sinceEpoch)
    {
        var nodeToGreenwich = TurnSinceWeekStart - Node - NodeRate * sinceEpoch;
        var inEpochAxes = inNodeAxes.Turned(nodeToGreenwich);
        if (IsTilted)
        {
            inEpochAxes = WithoutTilt(inEpochAxes);
        }

        return inEpochAxes.Turned(EarthRate * sinceEpoch);
    }

    /// <summary>Takes a position out of BeiDou's tilted frame, by a rotation about the X axis.</summary>
    private static Ecef WithoutTilt(Ecef tilted)
    {
        var (sin, cos) = Degrees.SinCos(TiltInDegrees);
        return new Ecef(tilted.X, cos * tilted.Y - sin * tilted.Z, sin * tilted.Y + cos * tilted.Z);
    }

    /// <summary>
    /// −2 √(μa) e sin E / c², in seconds. A clock runs slower where the orbit is low and fast, and the broadcast
    /// polynomial leaves this periodic part of relativity to the user.
    /// </summary>
    private double RelativisticOffset(double sinE) =>
        -2 * Math.Sqrt(Gravity) * RootAxis * Eccentricity * sinE / (Signal.SpeedOfLight * Signal.SpeedOfLight);
}
