namespace PullIn.Gnss;

/// <summary>
/// Gives each unknown of an epoch its column in the equations. The lasting unknowns, which are the same at every epoch,
/// come first: the ambiguities, a static baseline and the troposphere. The epoch's own follow: a moving baseline or the
/// ranges, and the ionosphere. An unknown that the model does not have gets no column.
/// </summary>
internal sealed class EpochUnknowns
{
    private const int Axes = 3;

    private readonly Dictionary<Satellite, int> ranges = [];
    private readonly Dictionary<Satellite, int> ionosphere = [];

    /// <summary>Numbers the unknowns.</summary>
    /// <param name="satellites">One link for each satellite. The first of each system is its reference.</param>
    /// <param name="ambiguities">How many ambiguities there are. They take the first columns.</param>
    /// <param name="geometry">What is known of the ranges.</param>
    /// <param name="troposphere">Whether the receivers' zenith delays differ by an unknown amount.</param>
    public EpochUnknowns(Link[] satellites, int ambiguities, Geometry geometry, bool troposphere)
    {
        Count = ambiguities;
        if (geometry == Geometry.Static)
        {
            Position = NextColumns(Axes);
        }

        // Unknown ranges take up the troposphere, so a geometry-free model needs no column for it.
        if (troposphere && geometry != Geometry.Free)
        {
            ZenithDelay = NextColumn();
        }

        Lasting = Count;
        if (geometry == Geometry.Moving)
        {
            Position = NextColumns(Axes);
        }

        if (geometry == Geometry.Free)
        {
            NumberRanges(satellites);
        }

        NumberIonosphere(satellites);
        Baseline = geometry == Geometry.Free ? [.. ranges.Values] : Position;
    }

    /// <summary>How many unknowns there are.</summary>
    public int Count { get; private set; }

    /// <summary>How many leading columns are the same unknowns at every epoch.</summary>
    public int Lasting { get; }

    /// <summary>The columns of the rover's east, north and up. Empty if the model has no unknown position.</summary>
    public int[] Position { get; } = [];

    /// <summary>The columns of the position or, in a geometry-free model, of the double-differenced ranges.</summary>
    public int[] Baseline { get; }

    /// <summary>The column of the difference between the receivers in tropospheric delay at the zenith.</summary>
    public int? ZenithDelay { get; }

    /// <summary>The column of a satellite's double-differenced range.</summary>
    public int? RangeOf(Satellite satellite) => ranges.TryGetValue(satellite, out var column) ? column : null;

    /// <summary>The column of the difference between the receivers in a satellite's ionospheric delay on L1.</summary>
    public int? IonosphereOf(Satellite satellite) => ionosphere.TryGetValue(satellite, out var column) ? column : null;

    private static bool IsReference(Link link, Link[] satellites)
    {
        var firstOfSystem = satellites.First(other => other.Satellite.System == link.Satellite.System);
        return link.Satellite == firstOfSystem.Satellite;
    }

    /// <summary>
    /// Differences between satellites show a range only relative to that of the reference satellite. So the reference's
    /// own range gets no column.
    /// </summary>
    private void NumberRanges(Link[] satellites)
    {
        foreach (var link in satellites)
        {
            if (!IsReference(link, satellites))
            {
                ranges.Add(link.Satellite, NextColumn());
            }
        }
    }

    /// <summary>
    /// A weighted delay, one whose σ is known, has an equation of its own that determines it, so every satellite can
    /// have one. A float delay, of which nothing is known, shows only relative to the reference's, as a range does.
    /// </summary>
    private void NumberIonosphere(Link[] satellites)
    {
        foreach (var link in satellites)
        {
            if (link.HasWeightedIonosphere || (link.HasFloatIonosphere && !IsReference(link, satellites)))
            {
                ionosphere.Add(link.Satellite, NextColumn());
            }
        }
    }

    private int NextColumn() => Count++;

    private int[] NextColumns(int count)
    {
        var columns = new int[count];
        for (var i = 0; i < count; i++)
        {
            columns[i] = NextColumn();
        }

        return columns;
    }
}
