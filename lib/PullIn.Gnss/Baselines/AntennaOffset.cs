namespace PullIn.Gnss;

/// <summary>How far an antenna stands from its marker, the point on the ground whose position is wanted.</summary>
/// <param name="East">Metres to the east.</param>
/// <param name="North">Metres to the north.</param>
/// <param name="Up">Metres above it.</param>
internal readonly record struct AntennaOffset(double East, double North, double Up);
