namespace PullIn.Gnss;

/// <summary>
/// The standard deviations of code and phase, the coarse and the precise measurement of a range, in metres. A figure
/// may be meant for one observation or for a double difference, so each has a factory of its own name.
/// </summary>
public sealed class Noise
{
    private Noise(double code, double phase)
    {
        UndifferencedCode = code;
        UndifferencedPhase = phase;
    }

    /// <summary>The standard deviation of one receiver's code range to one satellite.</summary>
    public double UndifferencedCode { get; }

    /// <summary>The standard deviation of one receiver's carrier phase to one satellite.</summary>
    public double UndifferencedPhase { get; }

    /// <summary>The noise of one receiver's observations of one satellite.</summary>
    /// <exception cref="InvalidInputException">A standard deviation is not positive.</exception>
    public static Noise Undifferenced(double codeSigma, double phaseSigma)
    {
        RequirePositive(codeSigma, phaseSigma);
        return new Noise(codeSigma, phaseSigma);
    }

    /// <summary>The noise of a double difference, which combines four observations and so is twice as large.</summary>
    /// <exception cref="InvalidInputException">A standard deviation is not positive.</exception>
    public static Noise DoubleDifferenced(double codeSigma, double phaseSigma)
    {
        RequirePositive(codeSigma, phaseSigma);
        return new Noise(codeSigma / 2, phaseSigma / 2);
    }

    /// <summary>This noise with both standard deviations multiplied, as for a satellite that stands low.</summary>
    internal Noise Times(double factor) => Undifferenced(factor * UndifferencedCode, factor * UndifferencedPhase);

    private static void RequirePositive(double codeSigma, double phaseSigma)
    {
        Require.Positive(codeSigma, "code standard deviation");
        Require.Positive(phaseSigma, "phase standard deviation");
    }
}
