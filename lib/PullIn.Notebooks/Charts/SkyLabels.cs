namespace PullIn.Notebooks;

/// <summary>Finds room for the satellites' names on a map of the sky, whose unit is a degree.</summary>
internal static class SkyLabels
{
    // The room that a satellite's name takes, in degrees, when the plot is half a page wide.
    private const double LabelWidth = 15;
    private const double LabelHeight = 8;

    // How far the middle of a name lies from its satellite when it stands to the left or the right.
    private const double SidewaysShift = 0.8 * LabelWidth;

    /// <summary>
    /// Puts each name, in turn, on the side of its satellite where the other satellites and the earlier names leave it
    /// most room.
    /// </summary>
    public static NamedPoint[] Arrange(string[] names, double[][] places)
    {
        var points = new NamedPoint[places.Length];
        var earlierLabels = new List<double[]>();
        for (var i = 0; i < places.Length; i++)
        {
            double[][] otherSatellites = [.. places[..i], .. places[(i + 1)..]];
            var side = RoomiestSide(places[i], obstacles: [.. otherSatellites, .. earlierLabels]);

            points[i] = new NamedPoint(names[i], places[i], side);
            earlierLabels.Add(LabelCentre(places[i], side));
        }

        return points;
    }

    private static Side RoomiestSide(double[] place, double[][] obstacles) =>
        Enum.GetValues<Side>().MaxBy(side => Room(LabelCentre(place, side), obstacles));

    private static double[] LabelCentre(double[] place, Side side) =>
        side switch
        {
            Side.Above => [place[0], place[1] + LabelHeight],
            Side.Below => [place[0], place[1] - LabelHeight],
            Side.Left => [place[0] - SidewaysShift, place[1]],
            _ => [place[0] + SidewaysShift, place[1]],
        };

    /// <summary>
    /// The gap to the nearest obstacle, in label sizes. It counts up to one, which is enough, so that of several free
    /// sides the first wins.
    /// </summary>
    private static double Room(double[] centre, double[][] obstacles)
    {
        var room = 1.0;
        foreach (var obstacle in obstacles)
        {
            var across = Math.Abs(centre[0] - obstacle[0]) / LabelWidth;
            var up = Math.Abs(centre[1] - obstacle[1]) / LabelHeight;

            // Two labels are clear of each other as soon as they are apart in one direction.
            var gap = Math.Max(across, up);
            room = Math.Min(room, gap);
        }

        return room;
    }
}
