namespace PullIn.Gnss;

/// <summary>One signal of one satellite, as the rover and the base each observed it.</summary>
/// <param name="Rover">The rover's observation.</param>
/// <param name="Base">The base's observation.</param>
/// <param name="Sighting">Where the satellite was.</param>
internal sealed record CommonObservation(Observation Rover, Observation Base, Sighting Sighting)
{
    public Satellite Satellite => Rover.Satellite;

    public Signal Signal => Rover.Signal;

    /// <summary>The code at the rover less that at the base, in metres.</summary>
    public double CodeDifference => Rover.Code - Base.Code;

    /// <summary>The phase at the rover less that at the base, in metres. Null unless both have one.</summary>
    public double? PhaseDifference => (Rover.Phase - Base.Phase) * Signal.Wavelength;

    /// <summary>Whether the two receivers track the signal in the same way as each other.</summary>
    public bool IsTrackedAlike => Rover.Tracking == Base.Tracking;

    /// <summary>Whether each receiver tracks this observation in the same way as it tracks another.</summary>
    public bool SharesTrackingWith(CommonObservation other) =>
        Rover.Tracking == other.Rover.Tracking && Base.Tracking == other.Base.Tracking;
}
