using PullIn.Gnss;

namespace PullIn.Formats;

/// <summary>Where a satellite's record has the code and the phase of one signal, tracked one way.</summary>
/// <param name="Signal">The signal.</param>
/// <param name="Tracking">The letter by which RINEX tells the ways of tracking a signal apart.</param>
/// <param name="CodeIndex">The field of the code, counted from 0.</param>
/// <param name="PhaseIndex">The field of the phase, counted from 0.</param>
/// <param name="CodeScale">What the code was multiplied by before it was written.</param>
/// <param name="PhaseScale">What the phase was multiplied by before it was written.</param>
internal sealed record TrackingFields(
    Signal Signal,
    char Tracking,
    int CodeIndex,
    int PhaseIndex,
    double CodeScale,
    double PhaseScale
);
