using System.Diagnostics.CodeAnalysis;

namespace PullIn.Gnss;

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
