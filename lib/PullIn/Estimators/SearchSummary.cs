namespace PullIn;

/// <summary>How a search ended.</summary>
public readonly struct SearchSummary
{
    internal SearchSummary(int count, bool isOptimal, long nodes)
    {
        Count = count;
        IsOptimal = isOptimal;
        Nodes = nodes;
    }

    /// <summary>The number of candidates found: as many as were asked for, unless the budget ran out.</summary>
    public int Count { get; }

    /// <summary>Whether the candidates are proven to be the best. False when the budget ran out.</summary>
    public bool IsOptimal { get; }

    /// <summary>The number of integers tried, over all levels of the search tree.</summary>
    public long Nodes { get; }
}
