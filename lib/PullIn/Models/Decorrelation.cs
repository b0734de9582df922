using MathNet.Numerics.LinearAlgebra;

namespace PullIn;

/// <summary>
/// The LAMBDA transformation ẑ = Zᵀâ of float ambiguities â. Z and its inverse are both integer, so integer vectors
/// correspond one to one, and the new ambiguities are more precise and less correlated. Immutable, and safe to share
/// between threads.
/// </summary>
/// <remarks>LAMBDA stands for least-squares ambiguity decorrelation adjustment.</remarks>
public sealed class Decorrelation
{
    // Each of these is made when first wanted. Two threads may both make one, with the same result.
    private Covariance? covariance;
    private long[][]? transposedZ;
    private long[][]? inverseZ;

    internal Decorrelation(Covariance original)
    {
        Basis = new Basis(original.Dimension);
        var reducer = new Reducer(original.Dimension);
        reducer.Reduce(original.Entries, Basis);

        // The reducer evens out the conditional variances, which is all that a search needs. Rounding ignores what
        // correlation is left, so for its sake the entries of L in the factor L D Lᵀ are made small too.
        Basis.SizeReduce();
    }

    /// <summary>The covariance ZᵀQZ of the decorrelated ambiguities, where Q is that of the original ones.</summary>
    public Covariance Covariance => covariance ??= new Covariance(Basis);

    /// <summary>
    /// The matrix Z. Column i holds the integer combination of the original ambiguities that makes ẑᵢ.
    /// </summary>
    /// <exception cref="OverflowException">An entry needs more than 64 bits.</exception>
    public long[,] Z => Tabulate((row, column) => RowsOfTransposedZ[column][row]);

    /// <summary>The inverse of Z, exactly.</summary>
    /// <exception cref="OverflowException">An entry needs more than 64 bits.</exception>
    public long[,] InverseZ => Tabulate((row, column) => RowsOfInverseZ[row][column]);

    /// <summary>The factor of the decorrelated covariance, with the integer steps that lead to it.</summary>
    internal Basis Basis { get; }

    /// <summary>
    /// A lower bound on the success rate of integer least squares: that of bootstrapping the decorrelated ambiguities.
    /// </summary>
    internal Probability SuccessBound => SuccessRate.Bootstrapped(Basis.D).As(ResultKind.LowerBound, "bootstrapping");

    /// <summary>The upper bound on the failure rate that goes with <see cref="SuccessBound"/>.</summary>
    internal double FailureBound => SuccessBound.Complement.Value;

    /// <summary>Row i holds the combination of the original ambiguities that makes ẑᵢ. It is not a copy.</summary>
    internal long[][] RowsOfTransposedZ => transposedZ ??= Basis.RowsOfTransposedZ();

    /// <summary>Row i says how the original ambiguities move when ẑᵢ moves by one. It is not a copy.</summary>
    internal long[][] RowsOfInverseZ => inverseZ ??= Basis.RowsOfInverseZ();

    private int Dimension => Basis.N;

    /// <summary>The decorrelated float ambiguities ẑ = Zᵀâ.</summary>
    /// <exception cref="InvalidInputException">The vector has another length or is not finite.</exception>
    public double[] Transform(ReadOnlySpan<double> ambiguities)
    {
        // The whole cycles are transformed apart, in integers, so that they cost the fractions no digits on the way.
        var (whole, transformed) = TransformFractions(ambiguities);
        for (var i = 0; i < Dimension; i++)
        {
            var transformedWhole = ExactDot(RowsOfTransposedZ[i], whole);
            transformed[i] += (double)transformedWhole;
        }

        return transformed;
    }

    /// <summary>The original integers a = Z⁻ᵀz of decorrelated integers z.</summary>
    /// <exception cref="InvalidInputException">The vector has another length.</exception>
    public long[] Restore(ReadOnlySpan<long> integers)
    {
        Require.Length(integers.Length, Dimension, "integers");

        var original = new long[Dimension];
        Basis.Restore(integers, original);
        return original;
    }

    /// <summary>The whole cycles of â, as they are, and Zᵀ times the fractions that remain.</summary>
    internal (long[] Whole, double[] Transformed) TransformFractions(ReadOnlySpan<double> ambiguities)
    {
        var (whole, fractions) = Cycles.Split(ambiguities, Dimension);
        var transformed = new double[Dimension];
        Basis.Transform(fractions, transformed);
        return (whole, transformed);
    }

    /// <summary>Z⁻ᵀz for a real vector z: the sum of the rows of Z⁻¹, each times its entry of z.</summary>
    internal double[] RestoreReals(ReadOnlySpan<double> z)
    {
        var original = new double[Dimension];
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

    /// <summary>Turns a covariance C of decorrelated ambiguities into Z⁻ᵀ C Z⁻¹, that of the original ones.</summary>
    internal Matrix<double> RestoreCovariance(Matrix<double> transformed)
    {
        var toOriginal = Matrix<double>.Build.Dense(Dimension, Dimension, (row, column) => RowsOfInverseZ[column][row]);
        return (toOriginal * transformed).TransposeAndMultiply(toOriginal);
    }

    /// <summary>The dot product of two integer vectors, in 128 bits, since one product alone can exceed 64.</summary>
    private static Int128 ExactDot(long[] x, long[] y)
    {
        Int128 sum = 0;
        for (var i = 0; i < x.Length; i++)
        {
            sum += (Int128)x[i] * y[i];
        }

        return sum;
    }

    /// <summary>A new square matrix, filled from a function of the row and the column.</summary>
    private long[,] Tabulate(Func<int, int, long> entry)
    {
        var matrix = new long[Dimension, Dimension];
        for (var row = 0; row < Dimension; row++)
        {
            for (var column = 0; column < Dimension; column++)
            {
                matrix[row, column] = entry(row, column);
            }
        }

        return matrix;
    }
}
