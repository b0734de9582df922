using MathNet.Numerics.LinearAlgebra;

namespace PullIn;

/// <summary>
/// The LAMBDA transformation ẑ = Zᵀâ. Z and its inverse are both integer, so integer vectors correspond one to one,
/// and the new ambiguities are more precise and less correlated. Immutable, and safe to share between threads.
/// </summary>
public sealed class Decorrelation
{
    // Made when first wanted. Two threads may both make one, with the same result.
    private Covariance? covariance;
    private long[][]? transposedZ;
    private long[][]? inverseZ;

    internal Decorrelation(Covariance original)
    {
        Basis = new Basis(original.Dimension);
        new Reducer(original.Dimension).Reduce(original.Entries, Basis);
        Basis.SizeReduce();
    }

    /// <summary>The covariance ZᵀQZ of the decorrelated ambiguities.</summary>
    public Covariance Covariance => covariance ??= new Covariance(Basis);

    /// <summary>The matrix Z. Column i holds the integer combination of the original ambiguities that makes ẑᵢ.</summary>
    /// <exception cref="OverflowException">An entry needs more than 64 bits.</exception>
    public long[,] Z => Tabulate((i, j) => RowsOfTransposedZ[j][i]);

    /// <summary>The inverse of Z, exactly.</summary>
    /// <exception cref="OverflowException">An entry needs more than 64 bits.</exception>
    public long[,] InverseZ => Tabulate((i, j) => RowsOfInverseZ[i][j]);

    internal Basis Basis { get; }

    /// <summary>The bootstrapped success rate of the decorrelated ambiguities, as a lower bound on integer least squares.</summary>
    internal Probability SuccessBound => SuccessRate.Bootstrapped(Basis.D).As(ResultKind.LowerBound, "bootstrapping");

    internal double FailureBound => SuccessBound.Complement.Value;

    internal long[][] RowsOfTransposedZ => transposedZ ??= Basis.RowsOfTransposedZ();

    internal long[][] RowsOfInverseZ => inverseZ ??= Basis.RowsOfInverseZ();

    /// <summary>The decorrelated float ambiguities ẑ = Zᵀâ.</summary>
    /// <exception cref="InvalidInputException">The vector has another length or is not finite.</exception>
    public double[] Transform(ReadOnlySpan<double> ambiguities)
    {
        var (whole, transformed) = TransformFractions(ambiguities);
        for (var i = 0; i < Basis.N; i++)
        {
            Int128 cycles = 0;
            for (var j = 0; j < Basis.N; j++)
            {
                cycles += (Int128)RowsOfTransposedZ[i][j] * whole[j];
            }

            transformed[i] += (double)cycles;
        }

        return transformed;
    }

    /// <summary>The original integers a = Z⁻ᵀz of decorrelated integers z.</summary>
    /// <exception cref="InvalidInputException">The vector has another length.</exception>
    public long[] Restore(ReadOnlySpan<long> integers)
    {
        Require.Length(integers.Length, Basis.N, "integers");
        var original = new long[Basis.N];
        Basis.Restore(integers, original);
        return original;
    }

    /// <summary>The whole cycles of â, and Zᵀ times the fractions that remain.</summary>
    internal (long[] Whole, double[] Transformed) TransformFractions(ReadOnlySpan<double> ambiguities)
    {
        var (whole, fractions) = Cycles.Split(ambiguities, Basis.N);
        var transformed = new double[Basis.N];
        Basis.Transform(fractions, transformed);
        return (whole, transformed);
    }

    /// <summary>Z⁻ᵀz for a real vector.</summary>
    internal double[] RestoreReals(ReadOnlySpan<double> z)
    {
        var original = new double[Basis.N];
        for (var i = 0; i < z.Length; i++)
        {
            var row = RowsOfInverseZ[i];
            for (var j = 0; j < original.Length; j++)
            {
                original[j] += z[i] * row[j];
            }
        }

        return original;
    }

    /// <summary>Z⁻ᵀ C Z⁻¹: a covariance of decorrelated ambiguities as one of the original ones.</summary>
    internal Matrix<double> RestoreCovariance(Matrix<double> transformed)
    {
        var back = Matrix<double>.Build.Dense(Basis.N, Basis.N, (i, j) => RowsOfInverseZ[j][i]);
        return (back * transformed).TransposeAndMultiply(back);
    }

    private long[,] Tabulate(Func<int, int, long> entry)
    {
        var matrix = new long[Basis.N, Basis.N];
        for (var i = 0; i < Basis.N; i++)
        {
            for (var j = 0; j < Basis.N; j++)
            {
                matrix[i, j] = entry(i, j);
            }
        }

        return matrix;
    }
}
