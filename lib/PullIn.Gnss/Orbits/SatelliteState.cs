namespace PullIn.Gnss;

/// <summary>A satellite at one instant.</summary>
/// <param name="Position">Where it is, in the Earth-fixed axes of that instant.</param>
/// <param name="Clock">How far its clock is ahead, in seconds.</param>
internal readonly record struct SatelliteState(Ecef Position, double Clock);
