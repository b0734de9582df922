namespace PullIn;

/// <summary>
/// Finds the most precise integer combination of a block of ambiguities, for the <see cref="Reducer"/>. It keeps its
/// buffers for each size of block that it has met, so that later blocks of that size allocate nothing.
/// </summary>
/// <remarks>
/// A block is a run of neighbouring ambiguities, conditioned on all before it. It is given as the factor L D Lᵀ of its
/// covariance, so the first entry of D is the variance of its first ambiguity.
/// </remarks>
internal sealed class BlockSearch
{
    /// <summary>The most ambiguities in a block. Larger blocks reduce better, but their search grows steeply.</summary>
    public const int LargestBlock = 20;

    // A combination must bring the variance below this share of the first ambiguity's to be worth the work.
    private const double ImprovementThreshold = 0.99;

    // The most integers that the search of one block tries. It may stop early without harm: whatever it has found by
    // then is still an improvement.
    private const long MostNodes = 100_000;

    private readonly TreeSearch search = new(LargestBlock);

    // The index into each of these is the size of the block.
    private readonly Factor?[] blocks = new Factor[LargestBlock + 1];
    private readonly Factor?[] inverses = new Factor[LargestBlock + 1];
    private readonly NearestVectors?[] shortestVectors = new NearestVectors[LargestBlock + 1];

    /// <summary>A factor for the caller to fill with a block. Every call with this size gives the same one.</summary>
    public Factor BlockOfSize(int size) => blocks[size] ??= new Factor(size);

    /// <summary>Looks for the integer combination of least variance, if that beats the first ambiguity.</summary>
    /// <remarks>
    /// The combination with the coefficients c has the variance cᵀQc, where Q is the covariance of the block. A search
    /// in the metric of Q measures cᵀQ⁻¹c, so the best c is the shortest vector in the metric of the inverse of Q.
    /// </remarks>
    /// <param name="block">The factor of Q.</param>
    /// <param name="coefficients">Receives c, if there is a better combination.</param>
    public bool TryFindBetter(Factor block, Span<double> coefficients)
    {
        var size = block.N;
        var inverse = inverses[size] ??= new Factor(size);
        var shortest = shortestVectors[size] ??= new NearestVectors(size);

        block.InvertInto(inverse, scale: 1);
        var varianceToBeat = ImprovementThreshold * block.D[0];
        shortest.FindShort(search, inverse, count: 1, varianceToBeat, MostNodes, CancellationToken.None);
        if (shortest.Count == 0)
        {
            return false;
        }

        // The factor of the inverse has its entries in reverse order.
        var reversed = shortest.Vector(rank: 0);
        for (var i = 0; i < size; i++)
        {
            coefficients[i] = reversed[size - 1 - i];
        }

        return true;
    }
}
