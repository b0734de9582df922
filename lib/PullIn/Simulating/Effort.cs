namespace PullIn;

/// <summary>
/// How long a simulation that chooses its own size may run. It counts nodes, which are the integers that its searches
/// try, and not seconds, so that a seed still fixes the result.
/// </summary>
internal static class Effort
{
    /// <summary>The size of a pilot run, which shows what a sample costs.</summary>
    public const int PilotSamples = 64;

    // However costly a sample is, fewer than this would say next to nothing.
    private const int FewestSamples = 4 * PilotSamples;

    // Searching this many nodes takes about a second on one core.
    private const double AllowedNodes = 1.5e8;

    // A sample must also be drawn, and drawing this many of its entries is counted as one node.
    private const double EntriesPerNode = 4;

    /// <summary>The number of samples that fit in the allowed time.</summary>
    /// <param name="pilot">The tally of a run of <see cref="PilotSamples"/> samples.</param>
    /// <param name="dimension">The number of entries in a sample.</param>
    /// <param name="most">The most samples that are wanted, however cheap they are.</param>
    /// <param name="patience">Multiplies the allowed time.</param>
    public static long Samples(Tally pilot, int dimension, long most, double patience = 1)
    {
        var searchCost = (double)pilot.Nodes / PilotSamples;
        var drawingCost = dimension / EntriesPerNode;
        var affordable = patience * AllowedNodes / (searchCost + drawingCost);

        var fewest = Math.Min(most, FewestSamples);
        return (long)Math.Clamp(affordable, fewest, most);
    }
}
