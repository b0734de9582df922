namespace PullIn.Gnss;

/// <summary>What is known of a satellite at one epoch before the rover's position is.</summary>
/// <param name="SendingToRover">The satellite at the moment when it sent what the rover received.</param>
/// <param name="PathToBase">The way of its signal to the base's antenna.</param>
internal sealed record Sighting(SatelliteState SendingToRover, SignalPath PathToBase)
{
    /// <summary>Its elevation at the base, in degrees.</summary>
    public double Elevation => PathToBase.Direction.Elevation;
}
