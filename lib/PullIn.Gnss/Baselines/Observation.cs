namespace PullIn.Gnss;

/// <summary>One signal of one satellite, tracked one way.</summary>
/// <param name="Satellite">The satellite.</param>
/// <param name="Signal">The signal.</param>
/// <param name="Tracking">The letter by which RINEX tells the ways of tracking a signal apart.</param>
/// <param name="Code">The range from the signal's travel time, in metres.</param>
/// <param name="Phase">
/// The range from the carrier wave, in cycles, but for an unknown whole number of them. Null if there is none, or if it
/// may be off by half a cycle.
/// </param>
internal readonly record struct Observation(
    Satellite Satellite,
    Signal Signal,
    char Tracking,
    double Code,
    double? Phase
);
