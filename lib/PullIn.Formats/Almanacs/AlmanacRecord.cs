using PullIn.Gnss;

namespace PullIn.Formats;

/// <summary>
/// What an almanac of either format says about one satellite, before it is checked. The orbital elements have the
/// meanings and units that they have in <see cref="Orbit"/>.
/// </summary>
internal sealed class AlmanacRecord
{
    // GPS counts weeks from January 1980, so this one lies in the year 2171.
    private const int FirstImplausibleWeek = 10_000;

    /// <summary>The number of the line on which the record begins.</summary>
    public required int Line { get; init; }

    /// <summary>The number of the satellite's ranging code, by which almanacs name it.</summary>
    public required double Prn { get; init; }

    /// <summary>Zero if all is well.</summary>
    public required double Health { get; init; }

    /// <summary>The GPS week of the orbit's epoch, usually modulo 1024.</summary>
    public required double Week { get; init; }

    /// <summary>The time within that week for which the elements hold.</summary>
    public required double SecondsOfWeek { get; init; }

    /// <summary>The square root of the ellipse's semi-major axis in metres.</summary>
    public required double RootAxis { get; init; }

    /// <summary>How far the ellipse is from a circle, for which this is zero.</summary>
    public required double Eccentricity { get; init; }

    /// <summary>The angle between the orbit's plane and the equator, in radians.</summary>
    public required double Inclination { get; init; }

    /// <summary>The longitude at which the orbit crosses the equator northwards, in radians.</summary>
    public required double Node { get; init; }

    /// <summary>How fast that crossing drifts, in radians per second.</summary>
    public required double NodeRate { get; init; }

    /// <summary>The angle from that crossing to the point nearest the Earth, in radians.</summary>
    public required double Perigee { get; init; }

    /// <summary>How far past that point the satellite would be at a steady rate, in radians.</summary>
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
