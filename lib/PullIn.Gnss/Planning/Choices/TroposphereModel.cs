using System.Diagnostics.CodeAnalysis;

namespace PullIn.Gnss;

/// <summary>What a scenario assumes of the difference between the receivers in tropospheric delay.</summary>
public enum TroposphereModel
{
    /// <summary>A standard atmosphere accounts for it.</summary>
    Fixed,

    /// <summary>One unknown zenith delay remains, for the whole session.</summary>
    [SuppressMessage("Naming", "CA1720", Justification = "Float is the subject's word for an estimated unknown.")]
    Float,
}
