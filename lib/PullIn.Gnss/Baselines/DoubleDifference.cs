namespace PullIn.Gnss;

/// <summary>A double-differenced ambiguity: rover less base, and a satellite less the reference.</summary>
public sealed class DoubleDifference
{
    internal DoubleDifference(Signal signal, Satellite satellite, Satellite reference, double phase, double? code)
    {
        Signal = signal;
        Satellite = satellite;
        Reference = reference;
        Phase = phase;
        Code = code;
    }

    /// <summary>The signal.</summary>
    public Signal Signal { get; }

    /// <summary>The satellite.</summary>
    public Satellite Satellite { get; }

    /// <summary>The reference satellite.</summary>
    public Satellite Reference { get; }

    /// <summary>
    /// The double-differenced phase less the double-differenced range, in cycles: an integer, but for errors.
    /// The range is computed for the rover at <see cref="BaselineEpoch.Position"/>.
    /// </summary>
    public double Phase { get; }

    /// <summary>The same for the code, in metres: zero, but for errors. Null for an outlier.</summary>
    public double? Code { get; }
}
