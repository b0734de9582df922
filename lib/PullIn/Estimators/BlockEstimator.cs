using System.Runtime.CompilerServices;

namespace PullIn;

/// <summary>
/// Vectorial bootstrapping: an estimator applied block by block, each block conditioned on those before it. With blocks
/// of one ambiguity, each rounded, this is ordinary bootstrapping. With a single block it is the estimator itself.
/// </summary>
/// <remarks>
/// The covariance is factored as L D Lᵀ. The conditional residual of a fixed ambiguity is its float value less its
/// integer, less what the ambiguities before it explain of that. Row i of L says how much of each earlier conditional
/// residual is to be taken off ambiguity i.
/// </remarks>
internal sealed class BlockEstimator : Estimator
{
    private readonly Estimator inner;
    private readonly int[] sizes;

    // A simulation fixes many vectors with one covariance, so its blocks are kept for as long as it lives.
    private readonly ConditionalWeakTable<Covariance, Block[]> blocksOfCovariance = [];

    /// <summary>Makes an estimator work in blocks.</summary>
    /// <param name="inner">The estimator that fixes each block.</param>
    /// <param name="sizes">The sizes of the blocks, in order. The last repeats as often as needed.</param>
    public BlockEstimator(Estimator inner, int[] sizes)
        : base($"{inner.Name} in blocks of {string.Join(", ", sizes)}")
    {
        var smallestSize = sizes.Length == 0 ? 0 : sizes.Min();
        Require.AtLeast(smallestSize, 1, "size of a block");

        this.inner = inner;
        this.sizes = sizes;
    }

    public override long[] Fix(double[] ambiguities, Covariance covariance)
    {
        // The integers start as the whole cycles. The residuals start as the fractions, and block by block they are
        // replaced by the conditional residuals that fixing leaves.
        var (integers, residuals) = Cycles.Split(ambiguities, covariance.Dimension);
        foreach (var block in blocksOfCovariance.GetValue(covariance, CutIntoBlocks))
        {
            // The inner estimator gets a copy, since it may be a user's own and write in its argument.
            var floats = ConditionedFloats(block, covariance.Factor, residuals);
            var blockIntegers = inner.Fix([.. floats], block.Covariance);
            for (var i = 0; i < blockIntegers.Length; i++)
            {
                integers[block.Start + i] += blockIntegers[i];
                residuals[block.Start + i] = floats[i] - blockIntegers[i];
            }

            // L applies to residuals that are each conditioned on all before them, within the block too.
            block.Covariance.Factor.Condition(residuals.AsSpan(block.Start));
        }

        return integers;
    }

    /// <summary>The fractions of a block, corrected for the conditional residuals of the blocks before it.</summary>
    private static double[] ConditionedFloats(Block block, Factor factor, double[] residuals)
    {
        var earlierResiduals = residuals.AsSpan(0, block.Start);
        var floats = new double[block.Covariance.Dimension];
        for (var i = 0; i < floats.Length; i++)
        {
            var entry = block.Start + i;
            floats[i] = residuals[entry] - Rows.Dot(earlierResiduals, factor.Row(entry));
        }

        return floats;
    }

    private Block[] CutIntoBlocks(Covariance covariance)
    {
        var blocks = new List<Block>();
        var start = 0;
        while (start < covariance.Dimension)
        {
            var wantedSize = blocks.Count < sizes.Length ? sizes[blocks.Count] : sizes[^1];
            var size = Math.Min(wantedSize, covariance.Dimension - start);
            var conditionalCovariance = new Covariance(covariance.Factor.Block(start, size));
            blocks.Add(new Block(start, conditionalCovariance));
            start += size;
        }

        return [.. blocks];
    }

    /// <summary>Consecutive ambiguities that are fixed together.</summary>
    /// <param name="Start">The index of the first of them.</param>
    /// <param name="Covariance">Their covariance once all the ambiguities before them are known.</param>
    private readonly record struct Block(int Start, Covariance Covariance);
}
