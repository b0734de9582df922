using PullIn.Gnss;

namespace PullIn.Notebooks;

/// <summary>The sky as a disc. One unit is a degree away from the zenith, so the horizon has radius 90.</summary>
internal static class SkyPlot
{
    // The letters of the compass stand just below the horizon, and the plot leaves room for them.
    private const double CompassElevation = -8;
    private const double HalfWidth = 104;

    // A ring has a corner every five degrees, and ends where it began.
    private const int RingCorners = 73;

    private static readonly double[] RingElevations = [0, 30, 60];
    private static readonly string[] CompassLetters = ["N", "E", "S", "W"];

    // These are in the order of SatelliteSystem: GPS, Galileo, BeiDou and QZSS.
    private static readonly Colour[] SystemColours = [Colour.Ink, Colour.Accent, Colour.Wrong, Colour.FloatSolution];
    private static readonly Mark[] SystemMarks = [Mark.Dot, Mark.Ring, Mark.Cross, Mark.Diamond];

    /// <summary>Satellites under their names, with a colour, a mark and a legend entry for each system.</summary>
    public static Figure OfSystems(string title, Satellite[] satellites, Direction[] directions)
    {
        var names = Array.ConvertAll(satellites, satellite => satellite.ToString());
        var points = SkyLabels.Arrange(names, Array.ConvertAll(directions, Place));

        var figure = Backdrop(title);
        foreach (var system in satellites.Select(satellite => satellite.System).Distinct())
        {
            var members = points.Where((_, i) => satellites[i].System == system).ToArray();
            figure = figure.NamedPoints(Name(system), members, SystemColours[(int)system], SystemMarks[(int)system]);
        }

        return figure;
    }

    /// <summary>Directions as plain dots, numbered from 1.</summary>
    public static Figure Numbered(string title, Direction[] directions)
    {
        var numbers = directions.Select((_, i) => NumberText.Of(i + 1)).ToArray();
        var points = SkyLabels.Arrange(numbers, Array.ConvertAll(directions, Place));
        return Backdrop(title).NamedPoints(name: "", points, Colour.Ink, Mark.Dot);
    }

    private static string Name(SatelliteSystem system) =>
        system switch
        {
            SatelliteSystem.Gps => "GPS",
            SatelliteSystem.Qzss => "QZSS",
            _ => system.ToString(),
        };

    /// <summary>Where a direction lies on the disc. The azimuth turns from north, which is up, towards east.</summary>
    private static double[] Place(Direction direction)
    {
        var fromZenith = 90 - direction.Elevation;
        var (east, north) = double.SinCosPi(direction.Azimuth / 180);
        return [fromZenith * east, fromZenith * north];
    }

    /// <summary>The empty sky: its rings of equal elevation, and the points of the compass.</summary>
    private static Figure Backdrop(string title)
    {
        var figure = Plot.Drawing(title).Square(HalfWidth);
        var azimuths = Shorthand.Steps(from: 0, to: 360, RingCorners);
        foreach (var elevation in RingElevations)
        {
            var ring = azimuths.Select(azimuth => Place(new Direction(azimuth, elevation)));
            figure = figure.Paths(name: "", [ring], Colour.Guide, width: 1);
        }

        for (var quarter = 0; quarter < CompassLetters.Length; quarter++)
        {
            var direction = new Direction(Azimuth: 90 * quarter, CompassElevation);
            figure = figure.Label(CompassLetters[quarter], Place(direction));
        }

        return figure;
    }
}
