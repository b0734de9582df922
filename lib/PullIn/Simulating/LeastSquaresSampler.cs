using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Reals = System.Runtime.Intrinsics.Vector512<double>;

namespace PullIn;

/// <summary>
/// Counts the samples on which integer least squares fails, without solving them. The true integers are
/// zero, so a sample fails if it has a rival: any other integer vector that is nearer than zero. Which one
/// is nearest does not matter.
/// </summary>
/// <remarks>
/// <para>
/// A sample is drawn as standard normal numbers sᵢ. Each is the conditional error of ambiguity i, the part that those
/// before it do not explain, in units of its standard deviation σᵢ. So zero lies at the squared distance Σ sᵢ². Three
/// steps, each dearer than the last, then judge the sample:
/// </para>
/// <list type="number">
/// <item>A screen proves from s alone that there is no rival. In a strong model this settles most samples.</item>
/// <item>Bootstrapping may find a rival. In a weak model this settles many.</item>
/// <item>A search of the ellipsoid that reaches to zero settles the rest.</item>
/// </list>
/// <para>
/// The first two steps work on a batch of eight samples at once. A <c>Reals</c> is a SIMD vector of eight doubles,
/// called lanes. An array of them has one for each ambiguity, and lane k always belongs to sample k of the batch.
/// The loops over such arrays are marked NoInlining. The JIT inlines only so much into one method, and if they shared
/// that room, some of their vector operations would be left as slow calls.
/// </para>
/// </remarks>
internal sealed class LeastSquaresSampler(Basis basis, long seed, SearchBudget budget) : ISampler
{
    // Bootstrapping costs the same for one lane as for all. With fewer lanes in doubt than this, it is skipped and they
    // are searched at once. That affects the work, and no verdict that a search has the budget to reach.
    private const int FewestLanesToBootstrap = 3;

    private readonly double[] sigmas = Array.ConvertAll(basis.D, Math.Sqrt);
    private readonly double[] sigmasPerCycle = Array.ConvertAll(basis.D, variance => 1 / Math.Sqrt(variance));

    // The batch. Once the screen has seen the normals, the later steps reuse their array.
    private readonly Reals[] normals = new Reals[basis.N];
    private readonly Reals[] floats = new Reals[basis.N];

    // The floats of the one sample that is being searched.
    private readonly double[] centre = new double[basis.N];
    private readonly TreeSearch search = new(basis.N);
    private readonly long maxNodes = budget.NodesFor(basis.N);

    private enum Verdict
    {
        Right,
        Wrong,
        Undecided,
    }

    /// <summary>The mean of the samples, whitened. It is empty if they have no bias.</summary>
    public double[] WhitenedBias { get; init; } = [];

    /// <summary>Is told the index of each sample that fails.</summary>
    public Action<long>? OnFailure { get; init; }

    public Tally Count(long first, int count)
    {
        var tally = default(Tally);
        for (var start = 0; start < count; start += NormalStream.Lanes)
        {
            DrawBatch(first + start);
            var doubtful = Screen(out var squaredDistanceToZero);

            // The last batch may reach beyond the range.
            var inRange = LaneSet.First(Math.Min(NormalStream.Lanes, count - start));
            doubtful = doubtful.Intersect(inRange);
            if (!doubtful.IsEmpty)
            {
                tally += Settle(doubtful, squaredDistanceToZero, firstOfBatch: first + start);
            }
        }

        return tally;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void DrawBatch(long firstOfBatch)
    {
        NormalStream.Fill(seed, firstOfBatch, normals);
        for (var i = 0; i < WhitenedBias.Length; i++)
        {
            normals[i] += Vector512.Create(WhitenedBias[i]);
        }
    }

    /// <summary>The samples that may have a rival. All others are proven right.</summary>
    /// <remarks>
    /// A rival has a first entry i that is not zero. Up to there it has gathered the same squared distance as zero.
    /// There it is a whole cycle or more from zero, which is 1/σᵢ standard deviations, so it adds at least
    /// the square of the gap max(1/σᵢ − |sᵢ|, 0). If no i makes that sum less than zero's whole squared distance, there
    /// can be no rival.
    /// </remarks>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private LaneSet Screen(out Reals squaredDistanceToZero)
    {
        var zeroSoFar = Reals.Zero;
        var leastForRival = Vector512.Create(double.PositiveInfinity);
        for (var i = 0; i < normals.Length; i++)
        {
            var gap = Vector512.MaxNative(Vector512.Create(sigmasPerCycle[i]) - Vector512.Abs(normals[i]), Reals.Zero);
            leastForRival = Vector512.MinNative(leastForRival, zeroSoFar + gap * gap);
            zeroSoFar += normals[i] * normals[i];
        }

        squaredDistanceToZero = zeroSoFar;
        return LaneSet.Where(Vector512.LessThan(leastForRival, zeroSoFar));
    }

    /// <summary>
    /// Judges the samples that the screen left in doubt: by bootstrapping if it pays, and then by search.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Tally Settle(LaneSet doubtful, in Reals squaredDistanceToZero, long firstOfBatch)
    {
        ComputeFloats();

        var failed = LaneSet.Empty;
        if (doubtful.Count >= FewestLanesToBootstrap)
        {
            failed = doubtful.Intersect(BeatenByBootstrapping(squaredDistanceToZero));
        }

        long undecided = 0;
        long nodes = 0;
        var unsettled = doubtful.Except(failed);
        foreach (var lane in unsettled)
        {
            var verdict = SearchForRival(lane, squaredDistanceToZero[lane]);
            nodes += search.Nodes;
            if (verdict == Verdict.Wrong)
            {
                failed = failed.With(lane);
            }
            else if (verdict == Verdict.Undecided)
            {
                undecided++;
            }
        }

        ReportFailures(failed, firstOfBatch);
        return new Tally(failed.Count, undecided, nodes);
    }

    /// <summary>
    /// Makes the floats L √D s of the normals s, where L D Lᵀ is the covariance. Overwrites the normals.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void ComputeFloats()
    {
        var conditionalErrors = normals;
        for (var i = 0; i < conditionalErrors.Length; i++)
        {
            var ownError = normals[i] * sigmas[i];
            conditionalErrors[i] = ownError;

            // Each float is its own conditional error, plus its share of those before it.
            var row = basis.Row(i);
            var sum = ownError;
            for (var j = 0; j < row.Length; j++)
            {
                sum += conditionalErrors[j] * row[j];
            }

            floats[i] = sum;
        }
    }

    /// <summary>The samples whose bootstrapped vector is a rival. Overwrites the normals.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private LaneSet BeatenByBootstrapping(Reals squaredDistanceToZero)
    {
        var residuals = normals;
        var squaredDistance = Reals.Zero;
        var cyclesFromZero = Reals.Zero;
        for (var i = 0; i < residuals.Length; i++)
        {
            var row = basis.Row(i);
            var conditional = floats[i];
            for (var j = 0; j < row.Length; j++)
            {
                conditional -= residuals[j] * row[j];
            }

            var nearest = Vector512.Round(conditional);
            var residual = conditional - nearest;
            residuals[i] = residual;

            var residualInSigmas = residual * sigmasPerCycle[i];
            squaredDistance += residualInSigmas * residualInSigmas;
            cyclesFromZero += Vector512.Abs(nearest);
        }

        // Rounding errors can make zero seem nearer than itself, so being nearer is not enough.
        var isNearer = Vector512.LessThan(squaredDistance, squaredDistanceToZero);
        var isNotZero = Vector512.GreaterThan(cyclesFromZero, Reals.Zero);
        return LaneSet.Where(isNearer & isNotZero);
    }

    /// <summary>Searches around the floats of one sample, no further out than zero is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Verdict SearchForRival(int lane, double squaredDistanceToZero)
    {
        for (var i = 0; i < centre.Length; i++)
        {
            centre[i] = floats[i][lane];
        }

        var rival = default(RivalFinder);
        var finished = search.Run(basis, centre, squaredDistanceToZero, ref rival, maxNodes, budget.Cancellation);
        if (rival.Found)
        {
            return Verdict.Wrong;
        }

        return finished ? Verdict.Right : Verdict.Undecided;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ReportFailures(LaneSet failed, long firstOfBatch)
    {
        if (OnFailure is null)
        {
            return;
        }

        foreach (var lane in failed)
        {
            OnFailure(firstOfBatch + lane);
        }
    }

    /// <summary>Ends a search at the first vector other than zero.</summary>
    private struct RivalFinder : ISearchVisitor
    {
        public static bool IsSymmetric => false;

        public bool Found { get; private set; }

        public readonly bool Admits(int level, double partialNorm, double squaredRadius) => partialNorm < squaredRadius;

        public double Visit(ReadOnlySpan<double> integers, double squaredNorm)
        {
            foreach (var entry in integers)
            {
                Found |= entry != 0;
            }

            // A radius of zero ends the search. Otherwise this was zero itself, let in by rounding, and
            // the search goes on.
            return Found ? 0 : squaredNorm;
        }
    }
}
