namespace PullIn;

/// <summary>
/// Runs a <see cref="TreeSearch"/> and keeps the nearest integer vectors that it meets. Once it has as many as are
/// wanted, only a vector that beats the worst of them is of any use, so the search ellipsoid shrinks to that one.
/// </summary>
/// <remarks>
/// During a search the vectors form a binary heap: the children of place i are places 2i + 1 and 2i + 2, and no child
/// is further away than its parent. So the worst vector, the next to be replaced, is always at place 0. Afterwards the
/// places are sorted, nearest first. The buffers are kept for the next search, which then allocates nothing.
/// </remarks>
/// <param name="n">The number of entries of a vector.</param>
internal sealed class NearestVectors(int n)
{
    // Most searches ask for the best vector and the runner-up.
    private const int InitialCapacity = 2;

    // Each place of the heap has a squared norm, and the number of the slot that holds its vector.
    private double[] norms = new double[InitialCapacity];
    private int[] slots = new int[InitialCapacity];

    // Slot s is the n entries from s × n on. A vector stays in its slot while its place in the heap changes.
    private long[] vectors = new long[InitialCapacity * n];

    private int wanted;
    private double initialSquaredRadius;

    /// <summary>How many vectors the last search found.</summary>
    public int Count { get; private set; }

    /// <summary>The squared distance of a vector from the centre. The nearest vector has rank 0.</summary>
    public double SquaredNorm(int rank) => norms[rank];

    /// <summary>The vector of this rank. It is valid until the next search.</summary>
    public ReadOnlySpan<long> Vector(int rank) => vectors.AsSpan(slots[rank] * n, n);

    /// <summary>Finds the vectors nearest to a centre: up to count of them, all within the squared radius.</summary>
    /// <returns>False if the search ran out of nodes, so that there may be nearer vectors than those found.</returns>
    public bool FindNear(
        TreeSearch search,
        Factor factor,
        ReadOnlySpan<double> centre,
        int count,
        double squaredRadius,
        long maxNodes,
        CancellationToken cancellation
    )
    {
        Reset(count, squaredRadius);
        var visitor = new KeepAny(this);
        var finished = search.Run(factor, centre, squaredRadius, ref visitor, maxNodes, cancellation);
        SortNearestFirst();
        return finished;
    }

    /// <summary>
    /// Finds the shortest vectors other than zero, one of each pair ±z: up to count of them, all within the squared
    /// radius.
    /// </summary>
    /// <returns>False if the search ran out of nodes, so that there may be shorter vectors than those found.</returns>
    public bool FindShort(
        TreeSearch search,
        Factor factor,
        int count,
        double squaredRadius,
        long maxNodes,
        CancellationToken cancellation
    )
    {
        Reset(count, squaredRadius);
        var visitor = new KeepNonzero(this);
        var finished = search.Run(factor, centre: [], squaredRadius, ref visitor, maxNodes, cancellation);
        SortNearestFirst();
        return finished;
    }

    private void Reset(int count, double squaredRadius)
    {
        wanted = count;
        initialSquaredRadius = squaredRadius;
        Count = 0;
    }

    /// <summary>Keeps a vector from inside the ellipsoid, and returns the squared radius to go on with.</summary>
    private double Keep(ReadOnlySpan<double> integers, double norm)
    {
        int slot;
        if (Count < wanted)
        {
            slot = Count;
            AddToHeap(norm, slot);
        }
        else
        {
            // The new vector takes over the slot of the worst.
            slot = slots[0];
            ReplaceWorst(norm, slot, heapSize: Count);
        }

        var vector = vectors.AsSpan(slot * n, n);
        for (var i = 0; i < vector.Length; i++)
        {
            // The search holds its integers in doubles. This is a cast without the test for overflow.
            vector[i] = double.ConvertToIntegerNative<long>(integers[i]);
        }

        return Count < wanted ? initialSquaredRadius : norms[0];
    }

    /// <summary>Opens a place at the end of the heap, from which the new vector rises past nearer parents.</summary>
    private void AddToHeap(double norm, int slot)
    {
        if (Count == norms.Length)
        {
            MakeRoom();
        }

        var place = Count;
        while (place > 0)
        {
            var parent = (place - 1) / 2;
            if (norms[parent] > norm)
            {
                break;
            }

            norms[place] = norms[parent];
            slots[place] = slots[parent];
            place = parent;
        }

        norms[place] = norm;
        slots[place] = slot;
        Count++;
    }

    /// <summary>Overwrites the top of the heap, from which the new vector sinks past worse children.</summary>
    private void ReplaceWorst(double norm, int slot, int heapSize)
    {
        var place = 0;
        var child = 1;
        while (child < heapSize)
        {
            // Of two children only the worse may move up, since it becomes the parent of the other.
            if (child + 1 < heapSize && norms[child + 1] > norms[child])
            {
                child++;
            }

            if (norms[child] <= norm)
            {
                break;
            }

            norms[place] = norms[child];
            slots[place] = slots[child];
            place = child;
            child = 2 * place + 1;
        }

        norms[place] = norm;
        slots[place] = slot;
    }

    /// <summary>Heapsort: the worst vector moves to the last place, and the heap goes on without that place.</summary>
    private void SortNearestFirst()
    {
        for (var last = Count - 1; last > 0; last--)
        {
            var displacedNorm = norms[last];
            var displacedSlot = slots[last];
            norms[last] = norms[0];
            slots[last] = slots[0];
            ReplaceWorst(displacedNorm, displacedSlot, heapSize: last);
        }
    }

    /// <summary>Doubles the buffers, but not beyond the number of vectors that is wanted.</summary>
    private void MakeRoom()
    {
        var mostNeeded = Math.Max(wanted, Count + 1L);
        var capacity = (int)Math.Min(2L * Count, mostNeeded);
        Array.Resize(ref norms, capacity);
        Array.Resize(ref slots, capacity);
        Array.Resize(ref vectors, checked(capacity * n));
    }

    /// <summary>Offers the heap every vector inside the ellipsoid.</summary>
    private readonly struct KeepAny(NearestVectors nearest) : ISearchVisitor
    {
        public static bool IsSymmetric => false;

        public bool Admits(int level, double partialNorm, double squaredRadius) => partialNorm < squaredRadius;

        public double Visit(ReadOnlySpan<double> integers, double squaredNorm) => nearest.Keep(integers, squaredNorm);
    }

    /// <summary>Offers the heap one of each pair ±z inside an ellipsoid around zero, but not zero itself.</summary>
    private readonly struct KeepNonzero(NearestVectors nearest) : ISearchVisitor
    {
        public static bool IsSymmetric => true;

        public bool Admits(int level, double partialNorm, double squaredRadius) => partialNorm < squaredRadius;

        public double Visit(ReadOnlySpan<double> integers, double squaredNorm)
        {
            if (squaredNorm == 0)
            {
                // Zero is the first vector of the search, so the radius has not shrunk yet.
                return nearest.initialSquaredRadius;
            }

            return nearest.Keep(integers, squaredNorm);
        }
    }
}
