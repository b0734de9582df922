using System.Runtime.CompilerServices;

namespace PullIn;

/// <summary>Walks through the integer vectors in an ellipsoid. It holds buffers, so each thread needs one.</summary>
/// <remarks>
/// <para>
/// With Q = L D Lᵀ, the squared distance of an integer vector z from the centre is a sum with one term for each entry:
/// Σ (cᵢ − zᵢ)²/Dᵢ. Here cᵢ is the conditional estimate: entry i of the centre, less Σ Lᵢⱼ (cⱼ − zⱼ) over the entries j
/// before it. So term i depends only on the integers up to zᵢ, and the vectors form a tree in which level i chooses zᵢ.
/// </para>
/// <para>
/// The walk is depth first. At each level it tries the integer nearest to cᵢ, and then the others in the order of their
/// distance, on alternate sides (Schnorr and Euchner). Once the sum so far is too large, the walk goes back up: the
/// levels below could only add to it, and the remaining integers of this level lie further out still.
/// Each integer that is tried is a node.
/// </para>
/// </remarks>
/// <param name="capacity">The largest dimension that will be searched.</param>
internal sealed unsafe class TreeSearch(int capacity)
{
    // Often enough to stop within a moment, and seldom enough to cost nothing.
    private const int NodesBetweenCancellationChecks = 1 << 14;

    // Run keeps this many arrays with one double for each level. They share one buffer.
    private const int ArraysOfLevels = 6;

    private readonly double[] levelBuffer = new double[ArraysOfLevels * capacity];

    // What ConditionalEstimate remembers from one call to the next. Its remarks explain both.
    private readonly double[] runningSumBuffer = new double[capacity * capacity];
    private readonly int[] firstChangedBuffer = new int[capacity + 1];

    /// <summary>The number of integers that the last run tried, over all levels, unless it was cancelled.</summary>
    public long Nodes { get; private set; }

    /// <summary>Shows the visitor every vector that it admits: as a rule, those within the squared radius.</summary>
    /// <param name="factor">The factor of the matrix Q in whose metric distances are measured.</param>
    /// <param name="centre">The centre of the ellipsoid. For a symmetric visitor it is zero, and is not read.</param>
    /// <param name="squaredRadius">The size of the ellipsoid at the start. Each visit may change it.</param>
    /// <param name="visitor">Decides which nodes are entered, and takes the complete vectors.</param>
    /// <param name="maxNodes">The most integers to try, over all levels.</param>
    /// <param name="cancellation">Ends the search with an <see cref="OperationCanceledException"/>.</param>
    /// <returns>True if the walk came to its end, and false if it ran out of nodes.</returns>
    /// <remarks>Inlined into the loop of a simulation, the walk is up to a quarter slower, so it never is.</remarks>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool Run<TVisitor>(
        Factor factor,
        ReadOnlySpan<double> centre,
        double squaredRadius,
        ref TVisitor visitor,
        long maxNodes,
        CancellationToken cancellation
    )
        where TVisitor : struct, ISearchVisitor
    {
        // The walk is one loop over pointers, without recursion or bounds checks, because a node takes only a few
        // operations and the number of nodes can grow exponentially with n.
        var n = factor.N;
        fixed (double* rowsOfL = factor.L)
        fixed (double* runningSums = runningSumBuffer)
        fixed (double* levels = levelBuffer)
        fixed (int* firstChanged = firstChangedBuffer)
        {
            var integers = levels; // zᵢ, the integer that is being tried
            var residuals = integers + n; // cᵢ − zᵢ, for the levels above the present one
            var steps = residuals + n; // what to add to zᵢ to reach the next integer to try
            var normsAbove = steps + n; // the sum of the terms of all the levels above
            var weights = normsAbove + n; // 1/Dᵢ
            var estimates = weights + n; // cᵢ

            for (var i = 0; i < n; i++)
            {
                // Row i of the running sums starts from entry i of the centre, with no term taken off yet.
                runningSums[i * n] = TVisitor.IsSymmetric ? 0 : centre[i];
                weights[i] = 1 / factor.D[i];
                firstChanged[i] = 0;
            }

            var nodes = 0L;
            var nextCheck = 0L;
            var level = 0;
            var partialNorm = 0.0;
            var estimate = runningSums[0];
            while (true)
            {
                // The walk has come down to this level. It starts at the nearest integer, and the second nearest lies
                // on the side of the estimate.
                var nearest = Math.Round(estimate);
                var residual = estimate - nearest;
                estimates[level] = estimate;
                integers[level] = nearest;
                steps[level] = double.CopySign(1, residual);
                normsAbove[level] = partialNorm;

                // Try integers, at this level or further up, until one is admitted that has a level below it.
                while (true)
                {
                    // One comparison for each node serves both the budget and the cancellation.
                    if (nodes >= nextCheck)
                    {
                        cancellation.ThrowIfCancellationRequested();
                        if (nodes >= maxNodes)
                        {
                            Nodes = nodes;
                            return false;
                        }

                        nextCheck = Math.Min(maxNodes, nodes + NodesBetweenCancellationChecks);
                    }

                    nodes++;
                    partialNorm = normsAbove[level] + residual * residual * weights[level];
                    if (visitor.Admits(level, partialNorm, squaredRadius))
                    {
                        if (level < n - 1)
                        {
                            break;
                        }

                        // At the last level the vector is complete.
                        squaredRadius = visitor.Visit(new ReadOnlySpan<double>(integers, n), partialNorm);
                    }
                    else
                    {
                        // The remaining integers of this level lie further out still, so the level is done.
                        level--;
                        if (level < 0)
                        {
                            Nodes = nodes;
                            return true;
                        }
                    }

                    // Move to the next integer: of the last level after a visit, or of the level above after a refusal.
                    // While all the integers above are zero, a symmetric search only counts upward: of z and −z it
                    // meets the one whose first nonzero entry is positive. Its centre is zero, so those integers are
                    // all zero just when their terms add up to zero.
                    var step = TVisitor.IsSymmetric && normsAbove[level] == 0 ? 1 : steps[level];
                    steps[level] = StepAfter(step);
                    var next = integers[level] + step;
                    integers[level] = next;
                    residual = estimates[level] - next;
                }

                // Go down one level.
                residuals[level] = residual;
                level++;
                var row = level * n;
                estimate = ConditionalEstimate(level, rowsOfL + row, residuals, runningSums + row, firstChanged);
            }
        }
    }

    /// <summary>The steps zigzag outward: +1, −2, +3, … lead from z to z + 1, z − 1, z + 2, and so on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double StepAfter(double step) => -step - double.CopySign(1, step);

    /// <summary>The conditional estimate of a level: its entry of the centre, less Σ Lᵢⱼ residualⱼ over j.</summary>
    /// <remarks>
    /// Between two visits to a level, mostly just the few levels right above it have changed. So every running sum is
    /// kept, and the sum is taken up again at the first level that has changed (Ghasemmehdi and Agrell).
    /// Say the walk backs up from level 5 to level 2, and takes another integer there. Coming down, level 3 resumes at
    /// term 2 and passes that 2 on to level 4, which passes it on to level 5. Terms 0 and 1 are not computed again.
    /// </remarks>
    /// <param name="level">The level i that the walk is entering.</param>
    /// <param name="rowOfL">Row i of L.</param>
    /// <param name="residuals">The residuals of the levels above.</param>
    /// <param name="runningSums">Entry j is this level's entry of the centre, less the first j terms.</param>
    /// <param name="firstChanged">For each level, the first residual that may have changed since it was summed.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double ConditionalEstimate(
        int level,
        double* rowOfL,
        double* residuals,
        double* runningSums,
        int* firstChanged
    )
    {
        var firstStale = firstChanged[level];

        // What has changed for this level has changed for the next one too, which will pass it on in its turn.
        firstChanged[level + 1] = Math.Min(firstChanged[level + 1], firstStale);

        // The walk can come down here again only after the level right above has taken another integer.
        firstChanged[level] = level - 1;

        var estimate = runningSums[firstStale];
        for (var j = firstStale; j < level; j++)
        {
            estimate -= rowOfL[j] * residuals[j];
            runningSums[j + 1] = estimate;
        }

        return estimate;
    }
}
