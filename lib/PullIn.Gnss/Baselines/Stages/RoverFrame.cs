namespace PullIn.Gnss;

/// <summary>
/// The axes in which an epoch is solved: east, north and up at a rough position of the rover's marker. The equations
/// are linear around that position, and estimate a small correction to it.
/// </summary>
internal sealed class RoverFrame(Site roughMarker, Ecef baseMarker)
{
    /// <summary>The baseline from the base's marker to the rough position.</summary>
    public LocalOffset RoughBaseline { get; } = -LocalOffset.Of(roughMarker.OffsetOf(baseMarker));

    /// <summary>Where the rover's marker is, if it lies this far east, north and up from the base's.</summary>
    public Ecef PositionAt(double[] baseline)
    {
        var correction = LocalOffset.Of(baseline) - RoughBaseline;
        return correction.From(roughMarker);
    }

    /// <summary>How far a position lies from the rough one.</summary>
    public LocalOffset OffsetOf(Ecef position) => LocalOffset.Of(roughMarker.OffsetOf(position));
}
