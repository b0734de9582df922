namespace PullIn.Gnss;

/// <summary>A place on the WGS 84 ellipsoid, with its axes east, north and up. Immutable.</summary>
/// <remarks>
/// The ellipsoid is a slightly flattened sphere. In the comments e is its eccentricity, and N the length of a site's
/// vertical from the ellipsoid's surface down to the polar axis.
/// </remarks>
public sealed class Site
{
    // At or above the surface, each round of the search for a latitude shrinks the error by e², about 1/150, so these
    // reach the last digit.
    private const int LatitudeRounds = 8;

    private readonly Ecef eastAxis;
    private readonly Ecef northAxis;
    private readonly Ecef upAxis;

    /// <summary>A site from its geographic coordinates.</summary>
    /// <param name="latitude">Degrees north.</param>
    /// <param name="longitude">Degrees east.</param>
    /// <param name="height">Metres above the ellipsoid.</param>
    public Site(double latitude, double longitude, double height = 0)
    {
        Latitude = latitude;
        Longitude = longitude;
        Height = height;

        var (sinLatitude, cosLatitude) = Degrees.SinCos(latitude);
        var (sinLongitude, cosLongitude) = Degrees.SinCos(longitude);
        eastAxis = new Ecef(-sinLongitude, cosLongitude, 0);
        northAxis = new Ecef(-sinLatitude * cosLongitude, -sinLatitude * sinLongitude, cosLatitude);
        upAxis = new Ecef(cosLatitude * cosLongitude, cosLatitude * sinLongitude, sinLatitude);

        // The site's vertical misses the Earth's centre, and meets the polar axis e² N sin(latitude) south of it.
        var normal = NormalLength(sinLatitude);
        var southOfCentre = Earth.SquaredEccentricity * normal * sinLatitude;
        Position = (normal + height) * upAxis - new Ecef(0, 0, southOfCentre);
    }

    /// <summary>Degrees north.</summary>
    public double Latitude { get; }

    /// <summary>Degrees east.</summary>
    public double Longitude { get; }

    /// <summary>Metres above the ellipsoid.</summary>
    public double Height { get; }

    /// <summary>The Earth-fixed position.</summary>
    public Ecef Position { get; }

    /// <summary>The site at an Earth-fixed position.</summary>
    public static Site At(Ecef position)
    {
        // The latitude is the slope of the vertical, which rises to the position from a point on the polar axis. That
        // point depends on the latitude in turn, so we start from the Earth's centre and improve both.
        // The vertical is the hypotenuse of a right triangle, whose other sides are fromAxis and rise.
        var fromAxis = double.Hypot(position.X, position.Y);
        var rise = position.Z;
        var normal = Earth.EquatorialRadius;
        for (var round = 0; round < LatitudeRounds; round++)
        {
            if (fromAxis == 0 && rise == 0)
            {
                // The centre itself has no vertical.
                break;
            }

            var sinLatitude = rise / double.Hypot(fromAxis, rise);
            normal = NormalLength(sinLatitude);
            rise = position.Z + Earth.SquaredEccentricity * normal * sinLatitude;
        }

        var latitude = Degrees.Atan2(rise, fromAxis);
        var longitude = Degrees.Atan2(position.Y, position.X);

        // Of the vertical's length, N lies below the surface, and the rest is the height.
        var height = double.Hypot(fromAxis, rise) - normal;
        return new Site(latitude, longitude, height);
    }

    /// <summary>How far east, north and up a position lies from here, in metres.</summary>
    public double[] OffsetOf(Ecef position)
    {
        var offset = position - Position;
        return [eastAxis.Dot(offset), northAxis.Dot(offset), upAxis.Dot(offset)];
    }

    /// <summary>The position this far east, north and up from here, in metres.</summary>
    public Ecef Moved(double east, double north, double up)
    {
        var offset = east * eastAxis + north * northAxis + up * upAxis;
        return Position + offset;
    }

    /// <summary>Where a position stands in this site's sky.</summary>
    public Direction DirectionOf(Ecef position)
    {
        var offset = position - Position;
        var east = eastAxis.Dot(offset);
        var north = northAxis.Dot(offset);
        var up = upAxis.Dot(offset);

        var azimuth = (Degrees.Atan2(east, north) + 360) % 360;
        var elevation = Degrees.Atan2(up, double.Hypot(east, north));
        return new Direction(azimuth, elevation);
    }

    /// <summary>
    /// N, the length of the vertical from the ellipsoid's surface down to the polar axis, in metres. It is also known
    /// as the radius of curvature in the prime vertical.
    /// </summary>
    private static double NormalLength(double sinLatitude) =>
        Earth.EquatorialRadius / Math.Sqrt(1 - Earth.SquaredEccentricity * sinLatitude * sinLatitude);
}
