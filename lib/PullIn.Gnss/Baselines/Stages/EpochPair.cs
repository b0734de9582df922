namespace PullIn.Gnss;

/// <summary>
/// An epoch of the rover, and the base's epoch of the same time. The latter is null if there is none.
/// </summary>
internal sealed record EpochPair(ReceiverEpoch Rover, ReceiverEpoch? Base);
