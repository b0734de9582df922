using PullIn.Gnss;

namespace PullIn.Formats;

/// <summary>
/// What an almanac of either format says about one satellite, before it is checked. The orbital elements have the
/// meanings and units that they have in <see cref="Orbit"/>.
/// </summary>
internal sealed class AlmanacRecord
{
    // That week lies in the year 2171.
    private const int FirstImplausibleWeek = 10_000;

    /// <summary>The number of the line on which the record begins.</summary>
    public required int Line { get; init; }

    /// <summary>The number of the satellite's ranging code, by which almanacs name it.</summary>
    public required double Prn { get; init; }

    /// <summary>Zero if all is well.</summary>
    public required double Health { get; init; }

    /// <summary>The GPS week of the orbit's epoch, usually modulo 1024.</summary>
    public required double Week { get; init; }

    public required double SecondsOfWeek { get; init; }

    public required double RootAxis { get; init; }

    public required double Eccentricity { get; init; }

    public required double Inclination { get; init; }

    public required double Node { get; init; }

    public required double NodeRate { get; init; }

    public required double Perigee { get; init; }

    public required double MeanAnomaly { get; init; }

    /// <summary>Some receivers write a record of zeros for a slot that has no satellite.</summary>
    public bool IsEmptySlot => RootAxis == 0;

    /// <summary>The orbit. Numbers that no GPS or QZSS satellite can have refuse the file.</summary>
    public Orbit ToOrbit()
    {
        var satellite = Satellite.WithPrn(Prn);
        var hasPlausibleOrbit =
            Broadcast.IsPlausibleEllipse(RootAxis, Eccentricity) && Broadcast.IsPlausibleNodeRate(NodeRate);
        var hasPlausibleTime = Week is >= 0 and < FirstImplausibleWeek && GpsTime.IsWithinWeek(SecondsOfWeek);
        if (satellite is null || !hasPlausibleOrbit || !hasPlausibleTime)
        {
            throw Require.Refusal(
                $"The record at line {Line} is no orbit of a GPS or QZSS satellite:",
                $"its number, eccentricity, axis, node rate or time is out of range."
            );
        }

        var epoch = GpsTime.Of((int)Week, SecondsOfWeek);
        return new Orbit(satellite.Value, epoch, RootAxis, Eccentricity, Inclination, Node, Perigee, MeanAnomaly)
        {
            NodeRate = NodeRate,
            IsHealthy = Health == 0,
        };
    }
}
