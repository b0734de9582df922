namespace PullIn.Gnss;

/// <summary>
/// The constellations as designed. They give a typical sky for any date, not the real one. Angles here are in degrees.
/// </summary>
/// <remarks>
/// An orbit's ascending node is where it crosses the equator northwards. Its perigee is the point nearest the Earth,
/// and its apogee the furthest. The mean anomaly is the angle past perigee of a satellite that moves at a steady rate.
/// An orbit's epoch is the time for which these hold.
/// </remarks>
internal static class NominalOrbits
{
    // GPS's 24 slots with the three expandable ones filled. Each row is a plane, and holds its satellites' arguments of
    // latitude: their angles along the orbit from the ascending node.
    private static readonly double[][] GpsSlots =
    [
        [268.126, 161.786, 11.676, 41.806],
        [94.916, 66.356, 173.336, 309.976, 204.376],
        [111.876, 11.796, 339.666, 241.556],
        [135.226, 282.676, 257.976, 35.156, 167.356],
        [197.046, 302.596, 66.066, 333.686],
        [238.886, 0.456, 334.016, 105.206, 135.346],
    ];

    // The epoch of the orbits whose design names none.
    private static readonly DateTime AnyDay = new(2026, 1, 1);

    /// <summary>One orbit for each satellite of the four systems.</summary>
    public static IEnumerable<Orbit> All() => [.. Gps(), .. Galileo(), .. BeiDou(), .. Qzss()];

    /// <summary>Six planes, evenly spaced around the equator.</summary>
    private static IEnumerable<Orbit> Gps()
    {
        var first = new Plane(new DateTime(1993, 7, 1), RadiusKm: 26_559.7, Inclination: 55, RightAscension: 272.847);
        var number = 1;
        for (var index = 0; index < GpsSlots.Length; index++)
        {
            var plane = first.TurnedBy(60 * index);
            foreach (var argumentOfLatitude in GpsSlots[index])
            {
                yield return Circular(new Satellite(SatelliteSystem.Gps, number), plane, argumentOfLatitude);
                number++;
            }
        }
    }

    /// <summary>24 satellites in three planes.</summary>
    private static IEnumerable<Orbit> Galileo()
    {
        var first = new Plane(new DateTime(2016, 11, 21), RadiusKm: 29_599.8, Inclination: 56, RightAscension: 317.632);
        return Walker(SatelliteSystem.Galileo, firstNumber: 1, first, firstArgumentOfLatitude: 180.153);
    }

    /// <summary>24 satellites in medium orbits, three in inclined synchronous ones, and three geostationary.</summary>
    private static IEnumerable<Orbit> BeiDou()
    {
        var first = new Plane(AnyDay, RadiusKm: 27_906, Inclination: 55, RightAscension: 0);
        var medium = Walker(SatelliteSystem.BeiDou, firstNumber: 11, first, firstArgumentOfLatitude: 0);
        return
        [
            .. medium,
            Inclined(38, node: 118),
            Inclined(39, node: 238),
            Inclined(40, node: 358),
            Geostationary(59, longitude: 80),
            Geostationary(60, longitude: 110.5),
            Geostationary(61, longitude: 140),
        ];

        static Orbit Inclined(int number, double node) =>
            Synchronous(new(SatelliteSystem.BeiDou, number), inclination: 55, eccentricity: 0, node, longitude: 118);

        // This inclination and node are those of the equator in BeiDou's tilted frame: see Orbit.IsTilted.
        static Orbit Geostationary(int number, double longitude) =>
            Synchronous(new(SatelliteSystem.BeiDou, number), inclination: 5, eccentricity: 0, node: 180, longitude);
    }

    /// <summary>Three satellites that take turns to linger high over Japan, and a geostationary one.</summary>
    private static IEnumerable<Orbit> Qzss()
    {
        return
        [
            QuasiZenith(2, node: 0),
            QuasiZenith(3, node: 120),
            QuasiZenith(4, node: 240),
            Geostationary(7, longitude: 127),
        ];

        static Orbit QuasiZenith(int number, double node) =>
            Synchronous(new(SatelliteSystem.Qzss, number), inclination: 41, eccentricity: 0.075, node, longitude: 139);

        static Orbit Geostationary(int number, double longitude) =>
            Synchronous(new(SatelliteSystem.Qzss, number), inclination: 0, eccentricity: 0, node: 0, longitude);
    }

    /// <summary>
    /// Walker's pattern 24/3/1: 24 satellites, evenly spaced in three evenly spaced planes. Each plane's satellites are
    /// a 24th of a turn ahead of those in the plane before.
    /// </summary>
    private static IEnumerable<Orbit> Walker(
        SatelliteSystem system,
        int firstNumber,
        Plane firstPlane,
        double firstArgumentOfLatitude
    )
    {
        const int Planes = 3;
        const int SlotsPerPlane = 8;
        const int BetweenPlanes = 360 / Planes;
        const int BetweenSlots = 360 / SlotsPerPlane;
        const int LeadPerPlane = 360 / (Planes * SlotsPerPlane);

        for (var index = 0; index < Planes; index++)
        {
            var plane = firstPlane.TurnedBy(BetweenPlanes * index);
            for (var slot = 0; slot < SlotsPerPlane; slot++)
            {
                var satellite = new Satellite(system, firstNumber + SlotsPerPlane * index + slot);
                var argumentOfLatitude = firstArgumentOfLatitude + BetweenSlots * slot + LeadPerPlane * index;
                yield return Circular(satellite, plane, argumentOfLatitude);
            }
        }
    }

    /// <summary>A circle in a plane, with the satellite this far past the node at the plane's epoch.</summary>
    private static Orbit Circular(Satellite satellite, Plane plane, double argumentOfLatitude)
    {
        // A circle has no perigee of its own. With the perigee put at the node, the anomaly is counted from there.
        var orbit = new Orbit(
            satellite,
            plane.Epoch,
            RootAxis: Math.Sqrt(1000 * plane.RadiusKm),
            Eccentricity: 0,
            Inclination: Degrees.ToRadians(plane.Inclination),
            Node: 0,
            Perigee: 0,
            MeanAnomaly: Degrees.ToRadians(argumentOfLatitude)
        );

        var nodeLongitude = (plane.RightAscension - SiderealAngle(plane.Epoch)) % 360;
        return WithNodeAt(orbit, nodeLongitude) with { NodeRate = NodeDrift(orbit, plane.RadiusKm) };
    }

    /// <summary>One turn a day around a mean longitude, with the apogee in the north.</summary>
    /// <param name="satellite">The satellite.</param>
    /// <param name="inclination">The angle between the orbit's plane and the equator.</param>
    /// <param name="eccentricity">Zero for a circle.</param>
    /// <param name="node">The longitude of the ascending node at the epoch.</param>
    /// <param name="longitude">The longitude around which the satellite stays.</param>
    private static Orbit Synchronous(
        Satellite satellite,
        double inclination,
        double eccentricity,
        double node,
        double longitude
    )
    {
        const double PerigeeInTheSouth = 270;

        // By Kepler's third law a³ = μ / n², and here the mean motion n is the rate at which the Earth turns.
        var earthRate = Earth.RotationRateIn(satellite.System);
        var cubedAxis = Earth.GravityIn(satellite.System) / (earthRate * earthRate);

        // The mean longitude is the sum of node, perigee and mean anomaly.
        var orbit = new Orbit(
            satellite,
            AnyDay,
            RootAxis: Math.Pow(cubedAxis, 1.0 / 6),
            Eccentricity: eccentricity,
            Inclination: Degrees.ToRadians(inclination),
            Node: 0,
            Perigee: Degrees.ToRadians(PerigeeInTheSouth),
            MeanAnomaly: Degrees.ToRadians(longitude - node - PerigeeInTheSouth)
        );
        return WithNodeAt(orbit, node);
    }

    /// <summary>The orbit whose ascending node is over this longitude at its epoch.</summary>
    private static Orbit WithNodeAt(Orbit orbit, double longitude)
    {
        // A broadcast node is counted from where Greenwich was at the start of the week.
        var node = Degrees.ToRadians(longitude) + orbit.TurnSinceWeekStart;
        return orbit with { Node = node };
    }

    /// <summary>Greenwich mean sidereal time: how far the Greenwich meridian has turned past the equinox.</summary>
    private static double SiderealAngle(DateTime time)
    {
        // J2000 is the astronomers' origin of time, noon on 1 January 2000.
        const double AngleAtJ2000 = 280.46061837;
        const double TurnPerDay = 360.98564736629;

        var j2000 = new DateTime(2000, 1, 1, 12, 0, 0);
        return AngleAtJ2000 + TurnPerDay * (time - j2000).TotalDays;
    }

    /// <summary>
    /// The Earth's flattening moves a circular orbit's node by −(3/2) J₂ (R/a)² n cos i radians per second, which is
    /// westwards. R is the Earth's radius, a the orbit's, n = √μ / (√a)³ the mean motion, and i the inclination. J₂
    /// measures the flattening's pull, and μ is the Earth's gravitational constant.
    /// </summary>
    private static double NodeDrift(Orbit orbit, double radiusKm)
    {
        const double EarthRadiusKm = Earth.EquatorialRadius / 1000;

        var strength = -1.5 * Earth.Oblateness * Math.Pow(EarthRadiusKm / radiusKm, 2);
        return strength * Math.Sqrt(orbit.Gravity) / Math.Pow(orbit.RootAxis, 3) * Math.Cos(orbit.Inclination);
    }

    /// <summary>The circle that several satellites share.</summary>
    /// <param name="Epoch">The time at which the plane and its satellites are as given.</param>
    /// <param name="RadiusKm">The distance from the Earth's centre, in kilometres.</param>
    /// <param name="Inclination">The angle between the plane and the equator.</param>
    /// <param name="RightAscension">The angle from the equinox eastwards to the ascending node.</param>
    private sealed record Plane(DateTime Epoch, double RadiusKm, double Inclination, double RightAscension)
    {
        /// <summary>The same circle, with its node this much further east.</summary>
        public Plane TurnedBy(double angle) => this with { RightAscension = RightAscension + angle };
    }
}
