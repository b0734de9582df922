using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PullIn;

/// <summary>
/// The LAMBDA decorrelation, with its workspace. It looks for integer combinations of the ambiguities whose first
/// conditional variances are small, so that a search has few integers to try at its first levels.
/// </summary>
/// <remarks>
/// <para>
/// The covariance is factored as Q = L D Lᵀ, with L unit lower triangular. The diagonal D holds the conditional
/// variances: that of each ambiguity once those before it are known. An ambiguity's position is its place in this
/// order, and its slot is the index that it had in Q.
/// </para>
/// <para>
/// Two moves change the factors Q = L D Lᵀ and keep the ambiguities integer. Subtracting a whole multiple of one
/// ambiguity from a later one shrinks an entry of L, and leaves D alone. Swapping two neighbours moves variance from
/// one to the other, and leaves the product of D alone. Each subtraction is recorded in a <see cref="Basis"/>.
/// </para>
/// <para>
/// The layout is made for the swaps, of which there can be many. L is held by columns, and within the columns a row
/// keeps its slot for good, whatever position it is swapped to. So a swap moves no rows, and is one vectorised pass
/// over two columns. To avoid bounds checks, the methods pass three pointers around. Column j of L starts at
/// <c>columns + j * stride</c>, <c>variances</c> is the diagonal of D, and <c>slots[i]</c> is the slot of row i.
/// </para>
/// </remarks>
internal sealed unsafe partial class Reducer
{
    // The number of doubles in a Vector256.
    private const int Lanes = 4;

    private const int CacheLineBytes = 64;

    // A swap must bring a variance below this share of what it was, so that rounding errors cannot make two entries
    // trade places for ever.
    private const double SwapThreshold = 1 - 1e-6;

    // Only the entries of L next to the diagonal decide a swap. The others are left alone until they grow past this
    // size and begin to cost digits.
    private const double LargestEntry = 16;

    private readonly int n;

    // The length of a column: n, padded to a whole number of vectors.
    private readonly int stride;

    private readonly double[] matrixBuffer;
    private readonly double[] columnBuffer;
    private readonly double[] varianceBuffer;
    private readonly double[] remainingBuffer;
    private readonly int[] slotBuffer;

    /// <summary>A workspace for any number of n × n matrices, one after another.</summary>
    public Reducer(int n)
    {
        this.n = n;
        stride = (n + Lanes - 1) / Lanes * Lanes;
        matrixBuffer = new double[n * stride];
        columnBuffer = new double[n * stride + CacheLineBytes / sizeof(double)];
        varianceBuffer = new double[n];
        remainingBuffer = new double[stride];
        slotBuffer = new int[n];
    }

    /// <summary>Checks a matrix that is given row after row, factors it, and decorrelates it into the basis.</summary>
    /// <exception cref="InvalidInputException">It fails the checks, or is too ill-conditioned.</exception>
    public void Reduce(ReadOnlySpan<double> entries, Basis basis)
    {
        MatrixChecks.Symmetrise(entries, n, matrixBuffer, stride);
        basis.ClearSteps();

        fixed (double* matrix = matrixBuffer)
        fixed (double* unalignedColumns = columnBuffer)
        fixed (double* variances = varianceBuffer)
        fixed (double* remaining = remainingBuffer)
        fixed (int* slots = slotBuffer)
        {
            var columns = AlignToCacheLine(unalignedColumns);
            FactorMostPreciseFirst(matrix, columns, variances, remaining, slots);
            SwapUntilSorted(columns, variances, slots, basis, firstPosition: 0);
            if (SearchWouldBeLong())
            {
                ReduceBlocks(columns, variances, slots, basis);
            }

            WriteTo(columns, basis);
        }
    }

    /// <summary>
    /// The first address from this one on that starts a cache line. A load that straddled two lines would slow every
    /// swap. The buffer of the columns has one line to spare for this.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double* AlignToCacheLine(double* address)
    {
        const nuint OffsetBits = CacheLineBytes - 1;
        return (double*)(((nuint)address + OffsetBits) & ~OffsetBits);
    }

    /// <summary>The entry of L in this row and column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double EntryOfL(double* columns, int* slots, int row, int column) => columns[column * stride + slots[row]];

    /// <summary>
    /// Computes L and D column by column. Each position goes to the ambiguity that is the most precise, given those
    /// that are placed already. That is close to the order that the swaps aim for, and saves many of them.
    /// </summary>
    /// <remarks>For each slot, <c>remaining</c> holds the variance that the placed ones leave unexplained.</remarks>
    private void FactorMostPreciseFirst(
        double* matrix,
        double* columns,
        double* variances,
        double* remaining,
        int* slots
    )
    {
        for (var slot = 0; slot < n; slot++)
        {
            slots[slot] = slot;
            remaining[slot] = matrix[slot * stride + slot];
        }

        for (var position = 0; position < n; position++)
        {
            var best = MostPrecise(remaining, slots, firstPosition: position);
            (slots[best], slots[position]) = (slots[position], slots[best]);

            var chosen = slots[position];
            var variance = remaining[chosen];
            if (!(variance > MatrixChecks.SmallestPivot(matrix[chosen * stride + chosen], n)))
            {
                throw MatrixChecks.NotPositiveDefinite(chosen, variance);
            }

            variances[position] = variance;

            // Take the covariances of the chosen ambiguity with all others, less what each earlier column explains.
            var column = columns + position * stride;
            Whole(matrix + chosen * stride).CopyTo(Whole(column));
            for (var earlier = 0; earlier < position; earlier++)
            {
                var earlierColumn = columns + earlier * stride;
                Rows.Subtract(Whole(column), earlierColumn[chosen] * variances[earlier], Whole(earlierColumn));
            }

            DivideByPivot(column, variance, remaining);

            // Rounding errors leave the entries above the diagonal only near 0, and the diagonal only near 1.
            for (var earlier = 0; earlier < position; earlier++)
            {
                column[slots[earlier]] = 0;
            }

            column[chosen] = 1;
        }
    }

    /// <summary>The column that starts at this address, with its padding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<double> Whole(double* column) => new(column, stride);

    /// <summary>The position, from the given one on, whose ambiguity has the least remaining variance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int MostPrecise(double* remaining, int* slots, int firstPosition)
    {
        var best = firstPosition;
        for (var position = firstPosition + 1; position < n; position++)
        {
            if (remaining[slots[position]] < remaining[slots[best]])
            {
                best = position;
            }
        }

        return best;
    }

    /// <summary>
    /// Turns the conditional covariances with one ambiguity into its column of L, by dividing them by its variance.
    /// In the same pass, every remaining variance loses the part that this ambiguity explains.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void DivideByPivot(double* column, double variance, double* remaining)
    {
        for (var slot = 0; slot < stride; slot += Lanes)
        {
            var covariances = Vector256.Load(column + slot);
            var entries = covariances / variance;
            entries.Store(column + slot);

            var unexplained = Vector256.Load(remaining + slot) - entries * covariances;
            unexplained.Store(remaining + slot);
        }
    }

    /// <summary>
    /// Swaps neighbours until no swap would make the first of a pair more precise. Like an insertion sort, it steps
    /// back after each swap, because the ambiguity that has moved forward may deserve to move further.
    /// </summary>
    private void SwapUntilSorted(double* columns, double* variances, int* slots, Basis basis, int firstPosition)
    {
        var k = firstPosition;
        while (k < n - 1)
        {
            // The variance that ambiguity k + 1 would have at position k, after losing the best multiple of k.
            var entry = EntryOfL(columns, slots, row: k + 1, column: k);
            var multiple = Math.Round(entry);
            var reducedEntry = entry - multiple;
            var varianceIfSwapped = variances[k + 1] + reducedEntry * reducedEntry * variances[k];

            if (varianceIfSwapped < SwapThreshold * variances[k])
            {
                if (multiple != 0)
                {
                    var largest = SubtractRow(columns, slots, basis, target: k + 1, source: k, multiple);
                    if (largest > LargestEntry)
                    {
                        ReduceRow(columns, slots, basis, row: k + 1);
                    }
                }

                Swap(columns, variances, slots, k);
                k = Math.Max(k - 1, 0);
            }
            else
            {
                k++;
            }
        }
    }

    /// <summary>
    /// An integer Gaussian transformation: the ambiguity at the target position loses a whole multiple of the one at
    /// the source position, which stands before it. Their rows of L do the same.
    /// </summary>
    /// <returns>The largest magnitude among the entries of L that were changed.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double SubtractRow(double* columns, int* slots, Basis basis, int target, int source, double multiple)
    {
        var targetSlot = slots[target];
        var sourceSlot = slots[source];
        basis.Record(targetSlot, sourceSlot, multiple);

        // The source row is zero right of its diagonal, so only the columns from there back to the first change.
        var largest = 0.0;
        for (var column = columns + source * stride; column >= columns; column -= stride)
        {
            var entry = column[targetSlot] - multiple * column[sourceSlot];
            column[targetSlot] = entry;
            largest = double.MaxNative(largest, Math.Abs(entry));
        }

        return largest;
    }

    /// <summary>
    /// Brings the entries of a row of L into [−1/2, 1/2]. It goes from right to left, because each subtraction also
    /// changes the entries further left.
    /// </summary>
    private void ReduceRow(double* columns, int* slots, Basis basis, int row)
    {
        for (var column = row - 1; column >= 0; column--)
        {
            var multiple = Math.Round(EntryOfL(columns, slots, row, column));
            if (multiple != 0)
            {
                SubtractRow(columns, slots, basis, target: row, source: column, multiple);
            }
        }
    }

    /// <summary>Exchanges the ambiguities at positions k and k + 1, and updates L and D to match.</summary>
    /// <remarks>
    /// Let e₁ and e₂ be their conditional residuals, the parts of them that earlier ambiguities do not explain, and l
    /// the entry of L that links them. The ambiguity that moves forward is no longer conditioned on the other, so its
    /// residual becomes e₁′ = e₂ + l e₁. The other one is conditioned on that, which leaves e₂′ = e₁ − l′ e₁′, where
    /// the new link l′ is l var(e₁)/var(e₁′). Columns k and k + 1 say how much of e₁ and e₂ each ambiguity holds, so
    /// they are rewritten in terms of e₁′ and e₂′. No other column changes.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Swap(double* columns, double* variances, int* slots, int k)
    {
        var firstColumn = columns + k * stride;
        var secondColumn = firstColumn + stride;
        var link = firstColumn[slots[k + 1]];

        // The product of the two variances stays the same, so the second grows as the first shrinks.
        var newFirstVariance = variances[k + 1] + link * link * variances[k];
        var growth = variances[k] / newFirstVariance;
        var newLink = link * growth;
        variances[k + 1] *= growth;
        variances[k] = newFirstVariance;

        (slots[k], slots[k + 1]) = (slots[k + 1], slots[k]);

        for (var slot = 0; slot < stride; slot += Lanes)
        {
            var oldSecond = Vector256.Load(secondColumn + slot);
            var newSecond = Vector256.Load(firstColumn + slot) - oldSecond * link;
            newSecond.Store(secondColumn + slot);

            var newFirst = oldSecond + newSecond * newLink;
            newFirst.Store(firstColumn + slot);
        }
    }

    /// <summary>Copies the result into the basis, which holds L by rows, in the order of their positions.</summary>
    private void WriteTo(double* columns, Basis basis)
    {
        varianceBuffer.CopyTo(basis.D, 0);
        slotBuffer.CopyTo(basis.Order, 0);

        var rowsOfL = basis.L;
        for (var row = 0; row < n; row++)
        {
            for (var column = 0; column <= row; column++)
            {
                rowsOfL[row * n + column] = columns[column * stride + slotBuffer[row]];
            }
        }
    }
}
