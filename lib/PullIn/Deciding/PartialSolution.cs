using MathNet.Numerics.LinearAlgebra;

namespace PullIn;

/// <summary>Ambiguities of which some integer combinations are fixed. Immutable.</summary>
public sealed class PartialSolution
{
    private readonly Decorrelation decorrelation;
    private readonly double[] floats;

    /// <summary>The values of the fixed combinations, which are the first of the decorrelated ambiguities.</summary>
    private readonly long[] integers;

    internal PartialSolution(
        Decorrelation decorrelation,
        double[] floats,
        double[] fromFloat,
        long[] integers,
        double ratio,
        bool isOptimal
    )
    {
        this.decorrelation = decorrelation;
        this.floats = floats;
        this.integers = integers;
        FromFloat = fromFloat;
        Ratio = ratio;
        IsOptimal = isOptimal;
    }

    /// <summary>
    /// The original ambiguities, conditioned on the fixed combinations. Those that the combinations determine are whole
    /// numbers.
    /// </summary>
    public double[] Ambiguities => [.. Enumerable.Range(0, floats.Length).Select(ConditionedAmbiguity)];

    /// <summary>For each original ambiguity, whether the fixed combinations determine it.</summary>
    public bool[] IsFixed => [.. Enumerable.Range(0, floats.Length).Select(IsDetermined)];

    /// <summary>The values of <see cref="PartialSolver.Combinations"/>.</summary>
    public long[] Integers => [.. integers];

    /// <summary>
    /// The subset's second squared distance over its first. NaN if the subset is empty, or if the budget ended the
    /// search before it had a runner-up.
    /// </summary>
    public double Ratio { get; }

    /// <summary>Whether the integers are proven to be the best. False when the budget ran out.</summary>
    public bool IsOptimal { get; }

    /// <summary>
    /// The covariance that the ambiguities have left if the integers are right, in cycles². It is singular unless
    /// nothing is fixed.
    /// </summary>
    public Matrix<double> ConditionalCovariance
    {
        get
        {
            var n = floats.Length;
            var fixedCount = integers.Length;
            var freeCount = n - fixedCount;

            // The covariance of the free combinations given the fixed ones, stored row after row.
            var freeCovariance = decorrelation.Basis.Block(fixedCount, freeCount).Product();

            // The rows and columns of the fixed combinations stay zero.
            var decorrelated = Matrix<double>.Build.Dense(n, n);
            for (var i = 0; i < freeCount; i++)
            {
                for (var j = 0; j < freeCount; j++)
                {
                    decorrelated[fixedCount + i, fixedCount + j] = freeCovariance[i * freeCount + j];
                }
            }

            return decorrelation.RestoreCovariance(decorrelated);
        }
    }

    /// <summary>How far fixing the combinations moves each original ambiguity from its float value.</summary>
    internal double[] FromFloat { get; }

    /// <summary>
    /// The decorrelated ambiguities are Zᵀ times the original ones, for an integer matrix Z. So original ambiguity i is
    /// a sum of them, with the coefficients in column i of Z⁻¹. It is determined if those that are still free all have
    /// the coefficient zero.
    /// </summary>
    private bool IsDetermined(int i)
    {
        var freeRows = decorrelation.RowsOfInverseZ.Skip(integers.Length);
        return freeRows.All(row => row[i] == 0);
    }

    private double ConditionedAmbiguity(int i)
    {
        // A determined ambiguity is an integer but for the rounding errors of the conditioning.
        var conditioned = floats[i] + FromFloat[i];
        return IsDetermined(i) ? Cycles.Nearest(conditioned) : conditioned;
    }
}
