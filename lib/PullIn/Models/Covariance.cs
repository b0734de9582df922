using MathNet.Numerics.LinearAlgebra;

namespace PullIn;

/// <summary>
/// A symmetric positive definite matrix Q with its factors Q = L D Lᵀ, conditioned from the first entry to the last.
/// Immutable, valid once constructed, and safe to share between threads.
/// </summary>
public sealed class Covariance
{
    private readonly double[] entries;
    private Decorrelation? decorrelation;

    /// <summary>Checks and factors a matrix given by its rows. Asymmetry below 10⁻⁶ √(Qᵢᵢ Qⱼⱼ) is averaged away.</summary>
    /// <exception cref="InvalidInputException">The matrix is empty, or not square, finite, symmetric and positive definite.</exception>
    public Covariance(params IReadOnlyList<IReadOnlyList<double>> rows)
    {
        ArgumentNullException.ThrowIfNull(rows);
        var n = rows.Count;
        Require.AtLeast(n, 1, "number of rows of a covariance");
        for (var i = 0; i < n; i++)
        {
            if (rows[i]?.Count != n)
            {
                Require.Fail($"The covariance is not square: it has {n} rows, but row {i + 1} has {rows[i]?.Count ?? 0} entries.");
            }
        }

        entries = new double[n * n];
        for (var i = 0; i < n; i++)
        {
            (rows[i] as double[] ?? [.. rows[i]]).CopyTo(entries.AsSpan(i * n));
        }

        MatrixChecks.Symmetrise(entries, n, entries, n);
        Factor = Factor.Of(entries, n);
    }

    internal Covariance(Factor factor, double[]? entries = null)
    {
        Factor = factor;
        this.entries = entries ?? factor.Product();
    }

    /// <summary>The number of rows, n.</summary>
    public int Dimension => Factor.N;

    /// <summary>The unit lower triangular factor L.</summary>
    public Matrix<double> L => Matrix<double>.Build.DenseOfRowMajor(Dimension, Dimension, Factor.L);

    /// <summary>The diagonal of D: the variance of each entry once those before it are known.</summary>
    public double[] ConditionalVariances => [.. Factor.D];

    /// <summary>The square roots of the diagonal of Q.</summary>
    public double[] StandardDeviations => [.. Enumerable.Range(0, Dimension).Select(i => Math.Sqrt(this[i, i]))];

    /// <summary>The natural logarithm of det Q, which itself would underflow in high dimensions.</summary>
    public double LogDeterminant => Factor.D.Sum(Math.Log);

    /// <summary>The ambiguity dilution of precision (det Q)^(1/2n), in cycles. Teunissen, "ADOP based upperbounds", (12).</summary>
    public double Adop => Math.Exp(LogDeterminant / (2 * Dimension));

    internal Factor Factor { get; }

    internal ReadOnlySpan<double> Entries => entries;

    /// <summary>An entry of Q, counting from 0.</summary>
    public double this[int row, int column] => entries.AsSpan(row * Dimension, Dimension)[column];

    /// <summary>Checks and factors a Math.NET matrix.</summary>
    /// <exception cref="InvalidInputException">The matrix is empty, or not square, finite, symmetric and positive definite.</exception>
    public static Covariance Of(Matrix<double> matrix) => new(matrix.ToRowArrays());

    /// <summary>The covariance of uncorrelated entries with these variances.</summary>
    /// <exception cref="InvalidInputException">A variance is not positive.</exception>
    public static Covariance Diagonal(params IEnumerable<double> variances) => Of(Matrix<double>.Build.DenseOfDiagonalArray([.. variances]));

    /// <summary>A copy of Q.</summary>
    public Matrix<double> ToMatrix() => Matrix<double>.Build.Dense(Dimension, Dimension, [.. entries]);

    /// <summary>The covariance factor × Q.</summary>
    /// <exception cref="InvalidInputException">The factor is not positive.</exception>
    public Covariance Scale(double factor)
    {
        Require.Positive(factor, "scale factor");
        return Of(ToMatrix() * factor);
    }

    /// <summary>The covariance of some or all entries, in the given order, counting from 0.</summary>
    /// <exception cref="InvalidInputException">An index is out of range or repeated.</exception>
    public Covariance Subset(params IEnumerable<int> indices)
    {
        int[] chosen = [.. indices];
        if (chosen.Any(i => i < 0 || i >= Dimension) || chosen.Distinct().Count() != chosen.Length)
        {
            Require.Fail($"The indices [{string.Join(", ", chosen)}] must be different, and lie between 0 and {Dimension - 1}.");
        }

        return new(Array.ConvertAll(chosen, i => Array.ConvertAll(chosen, j => this[i, j])));
    }

    /// <summary>The covariance of the first entries, whose factor is already there.</summary>
    internal Covariance Leading(int count)
    {
        var corner = new double[count * count];
        for (var i = 0; i < count; i++)
        {
            entries.AsSpan(i * Dimension, count).CopyTo(corner.AsSpan(i * count));
        }

        return new(Factor.Block(0, count), corner);
    }

    /// <summary>The squared length xᵀQ⁻¹x of a vector in the metric of this covariance.</summary>
    /// <exception cref="InvalidInputException">The vector has another length or is not finite.</exception>
    public double SquaredNorm(ReadOnlySpan<double> x)
    {
        Require.Finite(x, Dimension, "values");
        return Factor.SquaredNorm(x.ToArray());
    }

    /// <summary>The squared distance ‖â − z‖² from float ambiguities to an integer vector.</summary>
    /// <exception cref="InvalidInputException">A vector has another length or is not finite.</exception>
    public double SquaredDistance(ReadOnlySpan<double> ambiguities, ReadOnlySpan<long> integers) =>
        Factor.SquaredNorm(Cycles.Residuals(ambiguities, integers, Dimension));

    /// <summary>Sequential conditioning: entry i is âᵢ corrected for the entries before it being known to equal those of z.</summary>
    /// <exception cref="InvalidInputException">A vector has another length or is not finite.</exception>
    public double[] Condition(ReadOnlySpan<double> ambiguities, ReadOnlySpan<long> integers)
    {
        var conditioned = Cycles.Residuals(ambiguities, integers, Dimension);
        Factor.Condition(conditioned);
        for (var i = 0; i < Dimension; i++)
        {
            conditioned[i] += integers[i];
        }

        return conditioned;
    }

    /// <summary>The LAMBDA decorrelation. It is computed once, and shared by everything that uses this covariance.</summary>
    public Decorrelation Decorrelate() => decorrelation ?? LazyInitializer.EnsureInitialized(ref decorrelation, () => new Decorrelation(this));

    /// <summary>Draws from the normal distribution with mean zero and this covariance. The seed fixes the draws.</summary>
    public IEnumerable<double[]> Draw(int count, long seed)
    {
        Require.AtLeast(count, 0, "number of draws");
        return NormalStream.Draw(Factor, seed, 0, count);
    }
}
