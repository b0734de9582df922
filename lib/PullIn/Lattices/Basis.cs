namespace PullIn;

/// <summary>
/// The integer matrix Z that transforms ambiguities â into ẑ = Zᵀâ, together with the factors L D Lᵀ of the covariance
/// of ẑ.
/// </summary>
/// <remarks>
/// Z is kept as the steps that made it. Picture n slots, where slot s starts out holding ambiguity s. Each step takes a
/// whole multiple of one slot from another, and at the end the slots are read out in <see cref="Order"/>. Replaying the
/// steps on a vector is far cheaper than updating Z and its inverse at every step, and on integers it is exact.
/// </remarks>
/// <param name="n">The number of ambiguities.</param>
internal sealed class Basis(int n) : Factor(n)
{
    // A multiple is held in a double, and not far beyond this a double no longer holds every integer.
    private const double LargestMultiple = 1e15;

    // Only a first guess: the list of steps doubles whenever it is full.
    private const int InitialStepsPerAmbiguity = 8;

    private Step[] steps = new Step[InitialStepsPerAmbiguity * n];
    private int stepCount;

    /// <summary>The slot that stands at each position of ẑ. A swap of two ambiguities changes only this.</summary>
    public int[] Order { get; } = new int[n];

    /// <summary>Forgets the steps but keeps their memory, so that the basis can be used for another matrix.</summary>
    public void ClearSteps() => stepCount = 0;

    /// <summary>Records that the target slot loses a whole multiple of the source slot. The caller updates L.</summary>
    /// <exception cref="InvalidInputException">The multiple is too large to be exact.</exception>
    public void Record(int target, int source, double multiple)
    {
        if (!(Math.Abs(multiple) < LargestMultiple))
        {
            throw TooIllConditioned(target, source, multiple);
        }

        if (stepCount == steps.Length)
        {
            MakeRoom();
        }

        steps[stepCount++] = new Step(target, source, multiple);
    }

    /// <summary>Computes z = Zᵀa by replaying the steps. The entries of a are the slots, and are overwritten.</summary>
    public void Transform(Span<double> a, Span<double> z)
    {
        foreach (ref readonly var step in steps.AsSpan(0, stepCount))
        {
            a[step.Target] -= step.Multiple * a[step.Source];
        }

        for (var position = 0; position < N; position++)
        {
            z[position] = a[Order[position]];
        }
    }

    /// <summary>Computes a = Z⁻ᵀz for integers, by undoing the steps from the last to the first.</summary>
    /// <remarks>
    /// A value on the way may overflow and wrap around. That does no harm: sums and products stay right modulo 2⁶⁴, so
    /// a result that fits in 64 bits is exact.
    /// </remarks>
    public void Restore(ReadOnlySpan<long> z, Span<long> a)
    {
        for (var position = 0; position < N; position++)
        {
            a[Order[position]] = z[position];
        }

        var recorded = steps.AsSpan(0, stepCount);
        for (var i = recorded.Length - 1; i >= 0; i--)
        {
            ref readonly var step = ref recorded[i];

            // This is a cast without the test for overflow, which Record has made needless.
            var multiple = double.ConvertToIntegerNative<long>(step.Multiple);
            a[step.Target] += multiple * a[step.Source];
        }
    }

    /// <summary>The rows of Zᵀ, exactly: the steps replayed on the rows of the identity matrix.</summary>
    /// <exception cref="OverflowException">An entry needs more than 64 bits.</exception>
    public long[][] RowsOfTransposedZ()
    {
        var rows = IdentityRows();
        foreach (var step in steps.AsSpan(0, stepCount))
        {
            SubtractExactly(rows[step.Target], (long)step.Multiple, rows[step.Source]);
        }

        return Array.ConvertAll(Order, slot => rows[slot]);
    }

    /// <summary>The rows of Z⁻¹, exactly.</summary>
    /// <remarks>
    /// Z⁻¹ is the inverse of the transpose of Zᵀ, so it is built from the same steps, each inverted and transposed.
    /// Inverting a step changes the sign of its multiple, and transposing it exchanges its target and its source.
    /// </remarks>
    /// <exception cref="OverflowException">An entry needs more than 64 bits.</exception>
    public long[][] RowsOfInverseZ()
    {
        var rows = IdentityRows();
        foreach (var step in steps.AsSpan(0, stepCount))
        {
            SubtractExactly(rows[step.Source], -(long)step.Multiple, rows[step.Target]);
        }

        return Array.ConvertAll(Order, slot => rows[slot]);
    }

    /// <summary>
    /// Takes further steps, until every entry of L below the diagonal lies in [−1/2, 1/2]. This changes the result of
    /// rounding, but neither that of bootstrapping nor that of the search.
    /// </summary>
    public void SizeReduce()
    {
        for (var i = 1; i < N; i++)
        {
            // Subtracting row j changes only columns 0 to j, so going from right to left spoils no finished entry.
            var row = Row(i);
            for (var j = i - 1; j >= 0; j--)
            {
                var multiple = Math.Round(row[j]);
                if (multiple != 0)
                {
                    Record(target: Order[i], source: Order[j], multiple);
                    Rows.Subtract(row, multiple, RowWithDiagonal(j));
                }
            }
        }
    }

    /// <summary>Subtracts multiple × source from the target, and throws where an entry would wrap around.</summary>
    private static void SubtractExactly(long[] target, long multiple, long[] source)
    {
        for (var j = 0; j < target.Length; j++)
        {
            target[j] = checked(target[j] - multiple * source[j]);
        }
    }

    private static InvalidInputException TooIllConditioned(int target, int source, double multiple) =>
        Require.Refusal(
            $"The covariance is too ill-conditioned to decorrelate:",
            $"ambiguity {target + 1} follows {multiple:G3} times ambiguity {source + 1}."
        );

    private long[][] IdentityRows()
    {
        var rows = new long[N][];
        for (var i = 0; i < N; i++)
        {
            rows[i] = new long[N];
            rows[i][i] = 1;
        }

        return rows;
    }

    private void MakeRoom() => Array.Resize(ref steps, 2 * steps.Length);

    /// <summary>An integer Gaussian transformation: the target slot loses a multiple of the source slot.</summary>
    private readonly record struct Step(int Target, int Source, double Multiple);
}
