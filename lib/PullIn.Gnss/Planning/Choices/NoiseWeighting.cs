namespace PullIn.Gnss;

/// <summary>How the noise of a scenario depends on where a satellite stands.</summary>
public enum NoiseWeighting
{
    /// <summary>All satellites are equally noisy.</summary>
    None,

    /// <summary>Each σ is that at the zenith, times √(½ + ½/sin² e) at the elevation e.</summary>
    Elevation,
}
