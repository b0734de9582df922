namespace PullIn;

/// <summary>
/// Draws the failures of integer least squares directly, however rare they are. This is importance sampling by the ALOE
/// estimator of Owen, Maximov and Chertkov.
/// </summary>
/// <remarks>
/// <para>
/// Let the true integers be zero. Integer least squares fails when the floats are nearer to some other integer vector
/// c, and the floats for which that is so form a half-space. Failure is the union of these half-spaces, and only those
/// of short vectors have a mass worth counting.
/// </para>
/// <para>
/// The mass of one half-space is a normal tail, known exactly. But the sum of the masses is more than the failure rate,
/// because it counts a point that lies in three half-spaces three times. Sampling has only this overlap to measure:
/// choose a half-space in proportion to its mass, draw a point from it, and count the half-spaces that hold the point.
/// The mean of 1/count, times the sum of the masses, is an unbiased estimate of the mass of the union.
/// Every draw is a failure, so a rate of 10⁻²⁰ needs no more draws than one of 10⁻³.
/// </para>
/// </remarks>
internal sealed class HalfSpaces
{
    // All the searches for short vectors together may try this many integers.
    private const long MostNodes = 20_000_000;

    // A smaller mass is too near the end of the range of doubles to be shared out among the draws.
    private const double SmallestMass = 1e-290;

    // The search is repeated with a growing margin until it omits at most this share of the mass that it lists.
    private const double MostOmittedShare = 1e-3;

    // A search passes over branches that weigh less than exp(−margin/2) times the nearest half-space. The first passes
    // over those below about 2 %, and each step lowers that limit about sevenfold.
    private const int FirstMargin = 8;
    private const int MarginStep = 4;

    // Each draw is tested against every half-space. This many entries can be multiplied in about half a second.
    private const double AllowedWork = 1e9;
    private const int FewestDraws = 2000;
    private const int MostDraws = 20_000;

    private readonly Factor factor;

    // One half-space for each pair ±c, and the running sum of the masses of the pairs.
    private readonly HalfSpace[] spaces;
    private readonly double[] cumulativeMasses;

    private HalfSpaces(Factor factor, HalfSpace[] spaces, double omitted)
    {
        this.factor = factor;
        this.spaces = spaces;
        Omitted = omitted;

        cumulativeMasses = new double[spaces.Length];
        var sum = 0.0;
        for (var i = 0; i < spaces.Length; i++)
        {
            sum += spaces[i].MassOfPair;
            cumulativeMasses[i] = sum;
        }
    }

    /// <summary>The number of pairs ±c whose half-spaces are listed.</summary>
    public int Count => spaces.Length;

    /// <summary>A proven bound on the summed masses of the half-spaces of all other integer vectors.</summary>
    public double Omitted { get; }

    /// <summary>How many samples <see cref="Draw"/> makes: about half a second's work, within fixed limits.</summary>
    public int Draws
    {
        get
        {
            var workPerDraw = (double)Count * HalfSpace.Cost(factor.N);
            return (int)Math.Clamp(AllowedWork / workPerDraw, FewestDraws, MostDraws);
        }
    }

    /// <summary>The weight of a draw that lies in only one half-space.</summary>
    public double LargestWeight => SumOfMasses / Draws;

    private double SumOfMasses => cumulativeMasses[^1];

    /// <summary>
    /// Lists enough half-spaces to leave out no more than the negligible mass, and no more than a thousandth of their
    /// own. If time or memory ends first, the last complete list is returned, or null if there is none.
    /// </summary>
    public static HalfSpaces? Of(Basis basis, double negligible, CancellationToken cancellation)
    {
        var halving = WithHalvedLengths(basis);
        var search = new TreeSearch(basis.N);
        var nearestSquaredDistance = FindNearest(halving, search, cancellation);
        if (nearestSquaredDistance is null)
        {
            return null;
        }

        var logCounts = GaussianTail.LogCounts(halving);
        var nodesLeft = MostNodes - search.Nodes;

        HalfSpaces? listed = null;
        for (var margin = FirstMargin; listed is null || listed.OmitsTooMuch(negligible); margin += MarginStep)
        {
            var collector = new HalfSpaceCollector(halving, logCounts, nearestSquaredDistance.Value, margin);
            var finished = search.Run(halving, centre: [], margin, ref collector, nodesLeft, cancellation);
            if (!finished || collector.IsFull)
            {
                break;
            }

            nodesLeft -= search.Nodes;
            listed = new HalfSpaces(basis, [.. collector.Spaces], collector.OmittedMass());
        }

        return listed;
    }

    /// <summary>Failing float vectors. The weights add up to an unbiased estimate of the mass of the union.</summary>
    public FailureSample[] Draw(long seed, CancellationToken cancellation)
    {
        // All the random numbers are drawn beforehand, so it does not matter which thread makes which sample.
        var independent = Factor.Identity(factor.N + 2);
        var normals = NormalStream.Draw(independent, seed, first: 0, Draws).ToArray();

        var samples = new FailureSample[normals.Length];
        var options = new ParallelOptions { CancellationToken = cancellation };
        Parallel.For(0, samples.Length, options, index => samples[index] = DrawOne(normals[index]));
        return samples;
    }

    /// <summary>
    /// The factor of 4Q, where Q is the covariance. In its metric every vector has half its length. The half-space of c
    /// begins halfway to c, so a search in this metric measures the distances to the half-spaces.
    /// </summary>
    private static Factor WithHalvedLengths(Basis basis)
    {
        var copy = basis.Block(0, basis.N);
        for (var i = 0; i < copy.N; i++)
        {
            copy.D[i] *= 4;
        }

        return copy;
    }

    /// <summary>
    /// The squared distance to the nearest half-space. Null if the search takes too long, or if the mass of that
    /// half-space is too small to work with.
    /// </summary>
    private static double? FindNearest(Factor halving, TreeSearch search, CancellationToken cancellation)
    {
        var shortest = new NearestVectors(halving.N);
        var finished = shortest.FindShort(search, halving, count: 1, double.PositiveInfinity, MostNodes, cancellation);
        if (!finished)
        {
            return null;
        }

        var squaredDistance = shortest.SquaredNorm(0);
        var mass = Gauss.Tail(Math.Sqrt(squaredDistance));
        return mass < SmallestMass ? null : squaredDistance;
    }

    private bool OmitsTooMuch(double negligible) => Omitted > Math.Min(negligible, MostOmittedShare * SumOfMasses);

    /// <summary>Makes one failure out of n + 2 standard normal numbers.</summary>
    private FailureSample DrawOne(double[] normals)
    {
        // The first n numbers are the floats. The tail beyond a standard normal number is uniform between 0 and 1,
        // which turns the last two into the choice of a half-space and of a depth in it.
        var n = factor.N;
        var floats = normals[..n];
        var uniformForChoice = Gauss.Tail(normals[n]);
        var uniformForDepth = Gauss.Tail(normals[n + 1]);

        // The mirror image of a failure fails in just the same way, so only the half-space of +c is ever drawn from.
        var chosen = ChooseByMass(uniformForChoice);
        spaces[chosen].MoveInside(floats, uniformForDepth);
        var weight = LargestWeight / CountHolding(floats, chosen);

        // Until here the floats were whitened, as independent standard normals. This gives them their covariance.
        factor.Colour(floats);
        return new FailureSample(floats, weight);
    }

    /// <summary>The index of a half-space, chosen in proportion to its mass by a uniform number from 0 to 1.</summary>
    private int ChooseByMass(double uniform)
    {
        // Short of an exact match, a binary search gives the complement of the index of the first larger sum.
        var match = Array.BinarySearch(cumulativeMasses, SumOfMasses * uniform);
        var index = match < 0 ? ~match : match;
        return Math.Min(index, Count - 1);
    }

    /// <summary>
    /// How many half-spaces hold a point that was drawn from the chosen one. With a long list, this is the hot loop.
    /// </summary>
    private int CountHolding(double[] whitened, int chosen)
    {
        // The chosen one is counted without a test, which rounding could spoil for a point on its border.
        var holding = 1;
        for (var i = 0; i < spaces.Length; i++)
        {
            if (i != chosen && spaces[i].PairHolds(whitened))
            {
                holding++;
            }
        }

        return holding;
    }
}
