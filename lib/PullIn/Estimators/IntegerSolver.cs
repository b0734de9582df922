namespace PullIn;

/// <summary>
/// Integer least squares: the integer vectors nearest to float ambiguities in the metric of their covariance.
/// It decorrelates once and solves any number of times. It holds buffers, so each thread needs its own.
/// </summary>
/// <remarks>
/// This is the LAMBDA method. A solve takes the whole cycles off the ambiguities, decorrelates the fractions, searches
/// for the integer vectors nearest to the result, transforms those back, and adds the whole cycles again.
/// </remarks>
public sealed class IntegerSolver
{
    // Within refuses a radius that holds more vectors than this, before they fill the memory.
    private const int MostVectorsWithin = 100_000;

    private readonly TreeSearch search;
    private readonly NearestVectors nearest;

    // The ambiguities of the present solve: their whole cycles, their fractions, and the decorrelated fractions.
    private readonly long[] wholeCycles;
    private readonly double[] fractions;
    private readonly double[] centre;

    // The workspace of SetCovariance, made at its first call. The basis of a Covariance is shared with other users,
    // so SetCovariance must never write into that one.
    private Reducer? reducer;
    private Basis? ownBasis;

    // The decorrelation in use, or null while the solver has no valid covariance.
    private Basis? currentBasis;

    /// <summary>A solver for float ambiguities with this covariance.</summary>
    public IntegerSolver(Covariance covariance)
        : this(covariance.Dimension)
    {
        currentBasis = covariance.Decorrelate().Basis;
    }

    /// <summary>
    /// A solver for a covariance that changes, as in a filter. Call <see cref="SetCovariance"/> before solving.
    /// </summary>
    /// <param name="dimension">The number of ambiguities.</param>
    /// <exception cref="InvalidInputException">The dimension is less than one.</exception>
    public IntegerSolver(int dimension)
    {
        Require.AtLeast(dimension, 1, "number of ambiguities");

        Dimension = dimension;
        search = new TreeSearch(dimension);
        nearest = new NearestVectors(dimension);
        wholeCycles = new long[dimension];
        fractions = new double[dimension];
        centre = new double[dimension];
    }

    /// <summary>The number of ambiguities.</summary>
    public int Dimension { get; }

    private Basis Basis =>
        currentBasis ?? throw new InvalidOperationException("The solver has no valid covariance: call SetCovariance.");

    /// <summary>Checks and decorrelates a new covariance, given row after row, in the solver's own buffers.</summary>
    /// <exception cref="InvalidInputException">
    /// As for <see cref="Covariance"/>. The solver then has no covariance.
    /// </exception>
    public void SetCovariance(ReadOnlySpan<double> entries)
    {
        // If the new covariance is refused, later solves must fail too, and not answer with the old one.
        currentBasis = null;
        Require.Length(entries.Length, Dimension * Dimension, "entries");

        reducer ??= new Reducer(Dimension);
        ownBasis ??= new Basis(Dimension);
        reducer.Reduce(entries, ownBasis);
        currentBasis = ownBasis;
    }

    /// <summary>The best integer vectors, nearest first.</summary>
    /// <param name="ambiguities">The float ambiguities, in cycles.</param>
    /// <param name="candidates">How many vectors to find.</param>
    /// <param name="budget">When to give up. By default the search runs until it has proved its answer.</param>
    /// <exception cref="InvalidInputException">
    /// The ambiguities have another length or are not finite, or fewer than one candidate is asked for.
    /// </exception>
    /// <exception cref="OperationCanceledException">The budget's token was cancelled.</exception>
    public IntegerSolution Solve(ReadOnlySpan<double> ambiguities, int candidates = 2, SearchBudget budget = default)
    {
        var summary = Search(ambiguities, candidates, squaredRadius: double.PositiveInfinity, budget);
        return CollectSolution(summary);
    }

    /// <summary>
    /// The shortest integer vectors other than zero, one of each pair ±z: the wrong answers that are hardest to tell
    /// from the right one. Teunissen, "On the integer normal distribution of the GPS ambiguities", section 5.4.
    /// </summary>
    /// <param name="count">How many vectors to find.</param>
    /// <param name="budget">When to give up. By default the search runs until it has proved its answer.</param>
    /// <exception cref="InvalidInputException">Fewer than one vector is asked for.</exception>
    /// <exception cref="OperationCanceledException">The budget's token was cancelled.</exception>
    public IntegerSolution ShortestVectors(int count = 1, SearchBudget budget = default)
    {
        Require.AtLeast(count, 1, "number of vectors");
        var basis = Basis;

        // The search is around zero, so there are no whole cycles to add to what it finds.
        Array.Clear(wholeCycles);

        // The first vector that it reaches is zero itself, and it takes one more node to reach another.
        var maxNodes = budget.NodesFor(Dimension + 1);
        var finished = nearest.FindShort(search, basis, count, double.PositiveInfinity, maxNodes, budget.Cancellation);
        return CollectSolution(new SearchSummary(nearest.Count, isOptimal: finished, search.Nodes));
    }

    /// <summary>
    /// All integer vectors within a squared distance of the float ambiguities, nearest first. There may be none.
    /// </summary>
    /// <param name="ambiguities">The float ambiguities, in cycles.</param>
    /// <param name="squaredRadius">The largest squared distance, in the metric of the covariance.</param>
    /// <param name="budget">When to give up. By default the search runs until it has found them all.</param>
    /// <exception cref="InvalidInputException">
    /// The ambiguities have another length or are not finite, the radius is not positive, or it holds more than 100,000
    /// vectors.
    /// </exception>
    /// <exception cref="OperationCanceledException">The budget's token was cancelled.</exception>
    public IntegerSolution Within(ReadOnlySpan<double> ambiguities, double squaredRadius, SearchBudget budget = default)
    {
        Require.Positive(squaredRadius, "squared radius");

        // A search leaves out the border of its ellipsoid, so it is given the next larger double. It is asked for one
        // vector too many, which shows whether the limit was passed.
        var justBeyond = Math.BitIncrement(squaredRadius);
        var summary = Search(ambiguities, count: MostVectorsWithin + 1, justBeyond, budget);
        if (summary.Count > MostVectorsWithin)
        {
            Require.Fail(
                $"More than {MostVectorsWithin} integer vectors lie within a squared distance of {squaredRadius}."
            );
        }

        return CollectSolution(summary);
    }

    /// <summary>As <see cref="Solve"/>, into the caller's buffers, allocating nothing.</summary>
    /// <param name="ambiguities">The float ambiguities, in cycles.</param>
    /// <param name="candidates">Receives the K vectors, one after another.</param>
    /// <param name="squaredNorms">Receives their squared distances. Its length is K.</param>
    /// <param name="budget">When to give up. By default the search runs until it has proved its answer.</param>
    /// <exception cref="InvalidInputException">A length is wrong, or the ambiguities are not finite.</exception>
    /// <exception cref="OperationCanceledException">The budget's token was cancelled.</exception>
    public SearchSummary SolveInto(
        ReadOnlySpan<double> ambiguities,
        Span<long> candidates,
        Span<double> squaredNorms,
        SearchBudget budget = default
    )
    {
        var count = squaredNorms.Length;
        Require.Length(candidates.Length, count * Dimension, "places for the candidates");

        var summary = Search(ambiguities, count, squaredRadius: double.PositiveInfinity, budget);
        for (var rank = 0; rank < summary.Count; rank++)
        {
            RestoreCandidate(rank, candidates.Slice(rank * Dimension, Dimension));
            squaredNorms[rank] = nearest.SquaredNorm(rank);
        }

        return summary;
    }

    /// <summary>Searches around the decorrelated fractions, and leaves the vectors in <see cref="nearest"/>.</summary>
    private SearchSummary Search(ReadOnlySpan<double> ambiguities, int count, double squaredRadius, SearchBudget budget)
    {
        Require.AtLeast(count, 1, "number of candidates");

        Cycles.Split(ambiguities, wholeCycles, fractions);
        Basis.Transform(fractions, centre);

        var maxNodes = budget.NodesFor(Dimension);
        var finished = nearest.FindNear(search, Basis, centre, count, squaredRadius, maxNodes, budget.Cancellation);
        return new SearchSummary(nearest.Count, isOptimal: finished, search.Nodes);
    }

    /// <summary>Copies what the last search found out of the buffers, into a solution that outlasts them.</summary>
    private IntegerSolution CollectSolution(SearchSummary summary)
    {
        var candidates = new long[summary.Count][];
        var squaredNorms = new double[summary.Count];
        for (var rank = 0; rank < summary.Count; rank++)
        {
            candidates[rank] = new long[Dimension];
            RestoreCandidate(rank, candidates[rank]);
            squaredNorms[rank] = nearest.SquaredNorm(rank);
        }

        return new IntegerSolution(candidates, squaredNorms, summary);
    }

    /// <summary>Writes a vector of the last search in the original ambiguities, whole cycles included.</summary>
    private void RestoreCandidate(int rank, Span<long> candidate)
    {
        Basis.Restore(nearest.Vector(rank), candidate);
        for (var i = 0; i < candidate.Length; i++)
        {
            candidate[i] += wholeCycles[i];
        }
    }
}
