namespace PullIn;

/// <summary>
/// The rounds in which <see cref="BieSolver"/> sums one float solution. Each starts afresh with a wider margin, and all
/// draw on one budget.
/// </summary>
/// <remarks>
/// The sum runs over all integer vectors z, each with the weight exp(−‖ẑ − z‖²/2), where ẑ holds the floats. A search
/// lists the candidates, which are integers for the precise, "strong" ambiguities. For each, a series sums over the
/// imprecise, "weak" rest. The margin is a squared distance that says how far beyond the heaviest term the sum reaches.
/// The budget is counted in nodes: integers that a search tries, or terms that are added.
/// </remarks>
internal sealed class BieRounds
{
    private readonly BieSplit split;
    private readonly TreeSearch search;
    private readonly long maxNodes;
    private readonly CancellationToken cancellation;
    private readonly BieReference reference;

    /// <summary>Prepares the rounds for these decorrelated float ambiguities, by finding the best candidate.</summary>
    public BieRounds(BieSplit split, double[] floats, SearchBudget budget)
    {
        this.split = split;
        search = new TreeSearch(split.Strong.N);
        maxNodes = budget.NodesFor(floats.Length);
        cancellation = budget.Cancellation;

        reference = FindReference(floats);
        Nodes = search.Nodes;
    }

    /// <summary>How much of the budget has been used so far.</summary>
    public long Nodes { get; private set; }

    private long NodesLeft => maxNodes - Nodes;

    /// <summary>
    /// One round: the sum of all terms that may weigh more than exp(−margin/2) times the heaviest. Null if the budget
    /// ends first.
    /// </summary>
    public BieSum? SumWithin(int margin)
    {
        var series = split.WeakSeries(margin, NodesLeft, cancellation);
        if (series is null)
        {
            return null;
        }

        Nodes += series.Nodes;

        var sum = new BieSum(split, reference, series);
        if (split.Strong.N == 0)
        {
            // There is nothing to search. The only candidate is the empty one, and the series does all the work.
            sum.Add(candidate: [], squaredNorm: 0);
            return sum;
        }

        var isComplete = AddCandidates(sum, margin);
        return isComplete ? sum : null;
    }

    /// <summary>The sum of a single term, for when the budget allows no round.</summary>
    public BieSum BestCandidateAlone()
    {
        var sum = new BieSum(split, reference, DualSeries.FirstTerm(split.Weak.N));
        sum.Add(reference.Origin.AsSpan(0, split.Strong.N), reference.BestNorm);
        return sum;
    }

    /// <summary>Finds the candidate that gets the weight 1, and the origin about which moments are taken.</summary>
    private BieReference FindReference(double[] floats)
    {
        var strong = split.Strong;
        if (strong.N == 0)
        {
            return new BieReference(floats, Origin: floats, OriginIsInteger: false, BestNorm: 0);
        }

        // This search gets half the budget at most, because any good candidate will do as the reference.
        var allowedNodes = Math.Max(maxNodes / 2, strong.N);
        var nearest = new NearestVectors(strong.N);
        nearest.FindNear(search, strong, floats, count: 1, double.PositiveInfinity, allowedNodes, cancellation);

        // The origin is the best candidate, followed by the rounded weak ambiguities.
        var best = nearest.Vector(rank: 0);
        var origin = Array.ConvertAll(floats, Cycles.Nearest);
        for (var i = 0; i < best.Length; i++)
        {
            origin[i] = best[i];
        }

        return new BieReference(floats, origin, OriginIsInteger: true, BestNorm: nearest.SquaredNorm(rank: 0));
    }

    /// <summary>Searches the strong ambiguities and adds each candidate. False if the budget ended first.</summary>
    private bool AddCandidates(BieSum sum, int margin)
    {
        var allowed = NodesLeft;
        var tail = new GaussianTail(split.StrongLogCounts, reference.BestNorm);
        var adder = new CandidateAdder(sum, tail, margin, allowed);

        var searchFinished = search.Run(split.Strong, reference.Floats, margin, ref adder, allowed, cancellation);
        sum.OmittedCandidates = adder.Tail;

        // A candidate costs as much of the budget as the dual series has terms, which may be more than its search.
        Nodes += Math.Max(search.Nodes, sum.Terms);
        return searchFinished && sum.Terms <= allowed;
    }

    /// <summary>
    /// Feeds a search into a sum. The search's radius is ignored: the <see cref="GaussianTail"/> decides which branches
    /// are too light to enter, and keeps count of what they could weigh.
    /// </summary>
    private struct CandidateAdder(BieSum sum, GaussianTail tail, double margin, long maxTerms) : ISearchVisitor
    {
        // This is a field because the tail is a struct that changes. A property would hand out a copy to change.
        public GaussianTail Tail = tail;

        public static bool IsSymmetric => false;

        public bool Admits(int level, double partialNorm, double squaredRadius) =>
            sum.Terms <= maxTerms && Tail.Admits(level, partialNorm, margin);

        public readonly double Visit(ReadOnlySpan<double> integers, double squaredNorm)
        {
            sum.Add(integers, squaredNorm);
            return margin;
        }
    }
}
