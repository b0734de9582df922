namespace PullIn.Gnss;

/// <summary>
/// The Earth's size, mass and rotation, as WGS 84 has them. A satellite system fits its orbits with values of its own,
/// which differ in the last digits, and those orbits must be evaluated with the same.
/// </summary>
internal static class Earth
{
    /// <summary>The semi-major axis of the ellipsoid, in metres.</summary>
    public const double EquatorialRadius = 6_378_137;

    /// <summary>The square of the ellipsoid's eccentricity: f (2 − f), where f is its flattening.</summary>
    public const double SquaredEccentricity = (2 - 1 / InverseFlattening) / InverseFlattening;

    /// <summary>J₂, the term of the gravity field that comes from the flattening.</summary>
    public const double Oblateness = 1.08263e-3;

    /// <summary>How fast the Earth turns against the stars, in radians per second.</summary>
    public const double RotationRate = 7.2921151467e-5;

    // The polar radius is shorter than the equatorial by one part in this many.
    private const double InverseFlattening = 298.257223563;

    /// <summary>Whether a position is within some hundreds of kilometres of the ground.</summary>
    public static bool IsNearSurface(Ecef position) => position.Length is > 6e6 and < 7e6;

    /// <summary>μ, the constant of gravitation times the Earth's mass, in m³/s².</summary>
    public static double GravityIn(SatelliteSystem system) =>
        system is SatelliteSystem.Gps or SatelliteSystem.Qzss ? 3.986005e14 : 3.986004418e14;

    /// <summary>How fast the Earth turns, in radians per second.</summary>
    public static double RotationRateIn(SatelliteSystem system) =>
        system == SatelliteSystem.BeiDou ? 7.292115e-5 : RotationRate;
}
