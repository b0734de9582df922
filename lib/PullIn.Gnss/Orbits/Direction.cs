namespace PullIn.Gnss;

/// <summary>Where a satellite stands in the sky.</summary>
/// <param name="Azimuth">Degrees from north, through east.</param>
/// <param name="Elevation">Degrees above the horizon.</param>
public readonly record struct Direction(double Azimuth, double Elevation)
{
    /// <summary>The unit vector from the receiver to the satellite: east, north, up.</summary>
    public double[] LineOfSight()
    {
        var (sinAzimuth, cosAzimuth) = Degrees.SinCos(Azimuth);
        var (sinElevation, cosElevation) = Degrees.SinCos(Elevation);

        var east = sinAzimuth * cosElevation;
        var north = cosAzimuth * cosElevation;
        var up = sinElevation;
        return [east, north, up];
    }
}
