namespace PullIn.Cli;

/// <summary>What a submission may use up while it is graded. The limits stop accidents, not attacks.</summary>
/// <param name="Seconds">The time for each cell.</param>
/// <param name="Megabytes">The size of the heap, for all cells together.</param>
internal sealed record Limits(double Seconds, int Megabytes)
{
    /// <summary>The characters that each cell may print.</summary>
    public const int MostOutput = 1_000_000;
}
