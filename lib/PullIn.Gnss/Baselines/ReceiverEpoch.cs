namespace PullIn.Gnss;

/// <summary>What one receiver observed at one time.</summary>
/// <param name="Time">On the GPS time scale, but by the receiver's own clock, which may be slightly off.</param>
/// <param name="Observations">One for each satellite, signal and way of tracking.</param>
/// <param name="Antenna">Where the antenna stood at that time.</param>
internal sealed record ReceiverEpoch(DateTime Time, List<Observation> Observations, AntennaOffset Antenna);
