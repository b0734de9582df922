namespace PullIn.Benchmarks;

/// <summary>The outcome of one race: the microseconds that each side takes for one solve or one sample.</summary>
internal sealed record Timing(double Rtklib, double Pullin, bool AnswersAgree)
{
    /// <summary>How many times as fast as RTKLIB PullIn is.</summary>
    public double Ratio => Rtklib / Pullin;

    /// <summary>For solving: PullIn's microseconds if it makes a new covariance and a new solver each time.</summary>
    public double? WithNewObjects { get; init; }

    /// <summary>The time for one item, from the seconds for a batch of them.</summary>
    public static double MicrosecondsEach(double seconds, long count) => 1e6 * seconds / count;
}
