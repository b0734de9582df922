using System.Diagnostics.CodeAnalysis;

namespace PullIn.Gnss;

/// <summary>What a scenario assumes to be known of the ranges to the satellites.</summary>
public enum ObservationModel
{
    /// <summary>They follow from one unknown baseline, the same at every epoch.</summary>
    Static,

    /// <summary>They follow from a new unknown baseline at each epoch.</summary>
    Moving,

    /// <summary>Nothing: each range is a new unknown at each epoch.</summary>
    GeometryFree,

    /// <summary>Everything: the baseline is known.</summary>
    GeometryFixed,

    /// <summary>The literature's name for <see cref="Static"/>. It gives the same results.</summary>
    GeometryBased,
}

/// <summary>How the noise of a scenario depends on where a satellite stands.</summary>
public enum NoiseWeighting
{
    /// <summary>All satellites are equally noisy.</summary>
    None,

    /// <summary>Each σ is that at the zenith, times √(½ + ½/sin² e) at the elevation e.</summary>
    Elevation,
}

/// <summary>What a scenario assumes of the difference between the receivers in ionospheric delay.</summary>
public enum IonosphereModel
{
    /// <summary>It is random, with a σ that grows with the length of the baseline.</summary>
    Weighted,

    /// <summary>It is zero, as on a very short baseline.</summary>
    Fixed,

    /// <summary>Nothing: it is a new unknown for each satellite at each epoch.</summary>
    [SuppressMessage("Naming", "CA1720", Justification = "Float is the subject's word for an estimated unknown.")]
    Float,
}

/// <summary>What a scenario assumes of the difference between the receivers in tropospheric delay.</summary>
public enum TroposphereModel
{
    /// <summary>A standard atmosphere accounts for it.</summary>
    Fixed,

    /// <summary>One unknown zenith delay remains, for the whole session.</summary>
    [SuppressMessage("Naming", "CA1720", Justification = "Float is the subject's word for an estimated unknown.")]
    Float,
}
