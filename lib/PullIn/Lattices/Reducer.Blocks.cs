namespace PullIn;

// Block reduction (Schnorr and Euchner). Swaps compare only two ambiguities at a time. Here each position takes the
// most precise integer combination of a whole block: the ambiguity at that position and those that follow it. This
// costs far more than the swaps do, and pays only where a search would be long.
//
// The pointers are those of Reducer.cs: columns holds L by columns, variances is the diagonal of D in Q = L D Lᵀ, and
// slots says where in a column each row is found.
internal sealed unsafe partial class Reducer
{
    // A tour goes once through all the positions. More tours may reduce further, at one search for each position.
    private const int MostTours = 8;

    // How much larger than an ellipsoid of volume one a search for two candidates is taken to be, in squared radius.
    private const double RunnerUpAllowance = 1.3;

    // A ball of radius r in k dimensions has a volume of about (2πe r²/k)^(k/2), by Stirling's formula.
    private const double TwoPiE = 2 * Math.PI * Math.E;

    // Made when first needed, since most matrices need none.
    private BlockSearch? blockSearch;

    /// <summary>Whether a search would likely take more than n³ nodes, and so cost more than the reduction.</summary>
    /// <remarks>
    /// A node is an integer that the search tries for an entry. The nodes for entry k are the integer points in an
    /// ellipsoid of k dimensions, and there are about as many as it has volume. That is the volume of a ball, times the
    /// first k conditional standard deviations. A matrix that is smaller than one block never counts as long.
    /// </remarks>
    private bool SearchWouldBeLong()
    {
        if (n < BlockSearch.LargestBlock)
        {
            return false;
        }

        var logSquaredRadius = Math.Log(LikelySquaredRadius());
        var logAffordableNodes = 3 * Math.Log(n);
        var logProductOfSemiAxes = 0.0;
        for (var k = 1; k <= n; k++)
        {
            logProductOfSemiAxes += 0.5 * (logSquaredRadius + Math.Log(varianceBuffer[k - 1]));
            var logUnitBallVolume = 0.5 * k * Math.Log(TwoPiE / k);
            var logNodes = logProductOfSemiAxes + logUnitBallVolume;
            if (logNodes > logAffordableNodes)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A guess at the squared distance of the second candidate, to which a search shrinks.</summary>
    private double LikelySquaredRadius()
    {
        var logDeterminant = 0.0;
        foreach (var variance in varianceBuffer)
        {
            logDeterminant += Math.Log(variance);
        }

        // An ellipsoid of volume one holds one integer vector on average, so a slightly larger one holds a second.
        var byVolume = RunnerUpAllowance * n / TwoPiE * Math.Exp(-logDeterminant / n);

        // The true integers lie at a squared distance of n on average. Changing their last entry by one gives a second
        // candidate and adds about 1/D of that entry, which may be less than the volume suggests.
        var byLastEntry = n + 1 / varianceBuffer[n - 1];

        return Math.Min(byVolume, byLastEntry);
    }

    /// <summary>Makes tours until one of them changes nothing, or there have been enough.</summary>
    private void ReduceBlocks(double* columns, double* variances, int* slots, Basis basis)
    {
        for (var tour = 0; tour < MostTours; tour++)
        {
            var changed = Tour(columns, variances, slots, basis);
            if (!changed)
            {
                return;
            }
        }
    }

    /// <summary>Gives each position in turn the best combination of its block. True if any was improved.</summary>
    private bool Tour(double* columns, double* variances, int* slots, Basis basis)
    {
        blockSearch ??= new BlockSearch();
        Span<double> coefficientBuffer = stackalloc double[BlockSearch.LargestBlock];
        var changed = false;

        // The last two positions would make a block of two, for which the swaps have done all that can be done.
        for (var start = 0; start < n - 2; start++)
        {
            var size = Math.Min(BlockSearch.LargestBlock, n - start);
            var block = blockSearch.BlockOfSize(size);
            CopyBlock(columns, variances, slots, start, block);

            var coefficients = coefficientBuffer[..size];
            var improves = blockSearch.TryFindBetter(block, coefficients);
            if (improves)
            {
                Insert(columns, variances, slots, basis, start, coefficients);
                changed = true;
            }
        }

        return changed;
    }

    /// <summary>Fills the block with the factor of the ambiguities from start on, given all before them.</summary>
    private void CopyBlock(double* columns, double* variances, int* slots, int start, Factor block)
    {
        for (var row = 0; row < block.N; row++)
        {
            block.D[row] = variances[start + row];
            for (var column = 0; column < row; column++)
            {
                block.L[row * block.N + column] = EntryOfL(columns, slots, start + row, start + column);
            }
        }
    }

    /// <summary>Makes an integer combination of a block's ambiguities the first ambiguity of that block.</summary>
    /// <remarks>
    /// Only subtractions and swaps are allowed, and each changes the coefficients that describe the combination. They
    /// are chosen to run Euclid's algorithm on two neighbouring coefficients, until the second is zero. Doing that for
    /// every pair, from the last to the first, leaves a combination that consists of the first ambiguity alone.
    /// </remarks>
    private void Insert(
        double* columns,
        double* variances,
        int* slots,
        Basis basis,
        int start,
        Span<double> coefficients
    )
    {
        for (var i = coefficients.Length - 1; i > 0; i--)
        {
            var position = start + i;
            while (coefficients[i] != 0)
            {
                // For two ambiguities a and b, p a + q b = (p + m q) a + q (b − m a). The multiple m is chosen to make
                // p + m q as small as it can be.
                var multiple = -Math.Round(coefficients[i - 1] / coefficients[i]);
                var remainder = coefficients[i - 1] + multiple * coefficients[i];
                if (multiple != 0)
                {
                    SubtractRow(columns, slots, basis, target: position, source: position - 1, multiple);
                }

                Swap(columns, variances, slots, position - 1);
                coefficients[i - 1] = coefficients[i];
                coefficients[i] = remainder;
            }
        }

        // Those moves took no care of the rest of the block, so it has to be tidied.
        for (var row = start; row < start + coefficients.Length; row++)
        {
            ReduceRow(columns, slots, basis, row);
        }

        SwapUntilSorted(columns, variances, slots, basis, firstPosition: Math.Max(start - 1, 0));
    }
}
