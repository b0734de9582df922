using System.Runtime.CompilerServices;

namespace PullIn;

/// <summary>
/// Integer bootstrapping: rounds the ambiguities one at a time, and corrects each for the rounding of those before it.
/// <see cref="Factor.Bootstrap"/> does that from the first entry to the last, and this class lets the order be chosen.
/// </summary>
internal sealed class BootstrappingEstimator : Estimator
{
    // The index of the ambiguity that is rounded at each step, or null to take them as they come.
    private readonly int[]? order;

    // Another order needs another factorisation. It is kept for as long as the original covariance lives.
    private readonly ConditionalWeakTable<Covariance, Covariance> reorderedCovariances = [];

    public BootstrappingEstimator(int[]? order)
        : base(order is null ? "bootstrapping" : $"bootstrapping in the order {string.Join(", ", order)}")
    {
        if (order is not null)
        {
            RequirePermutation(order);
        }

        this.order = order;
    }

    public override long[] Fix(double[] ambiguities, Covariance covariance)
    {
        var (integers, fractions) = Cycles.Split(ambiguities, covariance.Dimension);

        var factor = InOrder(covariance).Factor;
        var roundedFractions = new long[integers.Length];
        factor.Bootstrap(Permute(fractions), roundedFractions);

        for (var step = 0; step < integers.Length; step++)
        {
            var index = order is null ? step : order[step];
            integers[index] += roundedFractions[step];
        }

        return integers;
    }

    /// <summary>The covariance with its entries in the order of conditioning.</summary>
    public Covariance InOrder(Covariance covariance)
    {
        if (order is null)
        {
            return covariance;
        }

        Require.Length(order.Length, covariance.Dimension, "indices in the order");
        return reorderedCovariances.GetValue(covariance, original => original.Subset(order));
    }

    /// <summary>The values in the order of conditioning. Without a chosen order, this is the same array.</summary>
    public T[] Permute<T>(T[] values) => order is null ? values : Array.ConvertAll(order, index => values[index]);

    /// <summary>
    /// The corners of the pull-in region of zero, in two dimensions. Bootstrapping rounds x, and then y − slope · x,
    /// where the slope is the entry below the diagonal of L in the factor L D Lᵀ. Both round to zero if they lie in
    /// the unit square around the origin. Adding slope · x back shears that square into the region, a parallelogram.
    /// If y is rounded first, x and y change places.
    /// </summary>
    internal override PlaneVector[] Corners(Covariance covariance)
    {
        var slope = InOrder(covariance).Factor.Row(1)[0];
        var square = RoundingEstimator.UnitSquare;
        var roundsYFirst = order is [1, 0];
        if (roundsYFirst)
        {
            return Array.ConvertAll(square, corner => corner with { X = corner.X + slope * corner.Y });
        }

        return Array.ConvertAll(square, corner => corner with { Y = corner.Y + slope * corner.X });
    }

    private static void RequirePermutation(int[] order)
    {
        var holdsEachIndexOnce = order.Order().SequenceEqual(Enumerable.Range(0, order.Length));
        if (!holdsEachIndexOnce)
        {
            var listed = string.Join(", ", order);
            Require.Fail($"The order [{listed}] must hold each index from 0 to {order.Length - 1} once.");
        }
    }
}
