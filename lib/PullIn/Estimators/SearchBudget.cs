namespace PullIn;

/// <summary>When a search should stop short of a proof. The default has no limit.</summary>
/// <param name="MaxNodes">
/// The most integers to try, over all levels of the search tree. The n that reach a first candidate are always allowed.
/// </param>
/// <param name="Cancellation">Ends the search with an <see cref="OperationCanceledException"/>.</param>
public readonly record struct SearchBudget(long? MaxNodes = null, CancellationToken Cancellation = default)
{
    /// <summary>The nodes that a search may use: never too few to reach a first vector of this dimension.</summary>
    /// <exception cref="InvalidInputException">The budget is negative.</exception>
    internal long NodesFor(int dimension)
    {
        if (MaxNodes is null)
        {
            return long.MaxValue;
        }

        Require.AtLeast(MaxNodes.Value, 0, "node budget");
        return Math.Max(MaxNodes.Value, dimension);
    }
}
