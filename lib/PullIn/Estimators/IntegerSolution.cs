namespace PullIn;

/// <summary>The integer vectors that a search found, nearest first. Immutable.</summary>
public sealed class IntegerSolution
{
    private readonly long[][] candidates;
    private readonly double[] squaredNorms;

    internal IntegerSolution(long[][] candidates, double[] squaredNorms, SearchSummary summary)
    {
        this.candidates = candidates;
        this.squaredNorms = squaredNorms;
        IsOptimal = summary.IsOptimal;
        Nodes = summary.Nodes;
    }

    /// <summary>
    /// The nearest vector found. It is the integer least-squares solution if <see cref="IsOptimal"/>.
    /// </summary>
    /// <exception cref="InvalidOperationException">No vector lies within the radius that was asked for.</exception>
    public long[] Best
    {
        get
        {
            if (candidates.Length == 0)
            {
                throw new InvalidOperationException("No integer vector was found within the radius.");
            }

            return [.. candidates[0]];
        }
    }

    /// <summary>A copy of all the vectors found.</summary>
    public long[][] Candidates => Array.ConvertAll(candidates, candidate => candidate.ToArray());

    /// <summary>Their squared distances from the float ambiguities, in the metric of the covariance.</summary>
    public double[] SquaredNorms => [.. squaredNorms];

    /// <summary>
    /// The second squared distance over the first, as in RTKLIB: at least 1, and infinite if the floats are integers.
    /// The μ of the Delft toolbox is its inverse. NaN with fewer than two candidates.
    /// </summary>
    public double Ratio => squaredNorms.Length < 2 ? double.NaN : squaredNorms[1] / squaredNorms[0];

    /// <summary>Whether the candidates are proven to be the best. False when the budget ran out.</summary>
    public bool IsOptimal { get; }

    /// <summary>The number of integers tried, over all levels of the search tree.</summary>
    public long Nodes { get; }
}
