using MathNet.Numerics.LinearAlgebra;

namespace PullIn;

/// <summary>
/// A symmetric positive definite matrix Q with its factors Q = L D Lᵀ, conditioned from the first entry to the last.
/// Immutable, valid once constructed, and safe to share between threads.
/// </summary>
/// <remarks>
/// L is unit lower triangular and D is diagonal. D holds the variance of each entry once those before it are known, and
/// L⁻¹ takes out of each entry of a vector what the entries before it explain.
/// </remarks>
public sealed class Covariance
{
    // Q, row after row.
    private readonly double[] entries;

    // Made when first wanted.
    private Decorrelation? decorrelation;

    /// <summary>
    /// Checks and factors a matrix given by its rows. Asymmetry below 10⁻⁶ √(Qᵢᵢ Qⱼⱼ) is averaged away.
    /// </summary>
    /// <exception cref="InvalidInputException">
    /// The matrix is empty, or not square, finite, symmetric and positive definite.
    /// </exception>
    public Covariance(params IReadOnlyList<IReadOnlyList<double>> rows)
    {
        ArgumentNullException.ThrowIfNull(rows);
        RequireSquare(rows);

        var n = rows.Count;
        entries = Flatten(rows);
        MatrixChecks.Symmetrise(entries, n, symmetric: entries, stride: n);
        Factor = Factor.Of(entries, n);
    }

    /// <summary>The covariance that has this factor. Nothing is checked or copied.</summary>
    /// <param name="factor">The factors L and D, which must not change afterwards.</param>
    /// <param name="entries">Q, row after row, if it is at hand. Otherwise the factors are multiplied out.</param>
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
    /// <remarks>The determinant of L is 1, so that of Q is the product of the conditional variances.</remarks>
    public double LogDeterminant => Factor.D.Sum(Math.Log);

    /// <summary>
    /// The ambiguity dilution of precision (det Q)^(1/2n), in cycles. Teunissen, "ADOP based upperbounds", (12).
    /// </summary>
    public double Adop => Math.Exp(LogDeterminant / (2 * Dimension));

    /// <summary>The factors L and D themselves, not a copy.</summary>
    internal Factor Factor { get; }

    /// <summary>Q, row after row.</summary>
    internal ReadOnlySpan<double> Entries => entries;

    /// <summary>An entry of Q, counting from 0.</summary>
    public double this[int row, int column] => Row(row)[column];

    /// <summary>Checks and factors a Math.NET matrix.</summary>
    /// <exception cref="InvalidInputException">
    /// The matrix is empty, or not square, finite, symmetric and positive definite.
    /// </exception>
    public static Covariance Of(Matrix<double> matrix) => new(matrix.ToRowArrays());

    /// <summary>The covariance of uncorrelated entries with these variances.</summary>
    /// <exception cref="InvalidInputException">A variance is not positive.</exception>
    public static Covariance Diagonal(params IEnumerable<double> variances) =>
        Of(Matrix<double>.Build.DenseOfDiagonalArray([.. variances]));

    /// <summary>A copy of Q.</summary>
    public Matrix<double> ToMatrix()
    {
        // Math.NET reads the entries column after column, which comes to the same for a symmetric matrix.
        return Matrix<double>.Build.Dense(Dimension, Dimension, [.. entries]);
    }

    /// <summary>The covariance factor × Q.</summary>
    /// <param name="factor">Multiplies the variances, so the standard deviations grow by its square root.</param>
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
        var anyOutOfRange = chosen.Any(index => index < 0 || index >= Dimension);
        var anyRepeated = chosen.Distinct().Count() != chosen.Length;
        if (anyOutOfRange || anyRepeated)
        {
            var listed = string.Join(", ", chosen);
            Require.Fail($"The indices [{listed}] must be different, and lie between 0 and {Dimension - 1}.");
        }

        double[] ChosenColumnsOf(int row) => Array.ConvertAll(chosen, column => this[row, column]);
        return new Covariance(Array.ConvertAll(chosen, ChosenColumnsOf));
    }

    /// <summary>The squared length xᵀQ⁻¹x of a vector in the metric of this covariance.</summary>
    /// <exception cref="InvalidInputException">The vector has another length or is not finite.</exception>
    public double SquaredNorm(ReadOnlySpan<double> x)
    {
        Require.Finite(x, Dimension, "values");
        return Factor.SquaredNorm(x.ToArray());
    }

    /// <summary>The squared distance ‖â − z‖² from float ambiguities â to an integer vector z.</summary>
    /// <exception cref="InvalidInputException">A vector has another length or is not finite.</exception>
    public double SquaredDistance(ReadOnlySpan<double> ambiguities, ReadOnlySpan<long> integers)
    {
        var residuals = Cycles.Residuals(ambiguities, integers, Dimension);
        return Factor.SquaredNorm(residuals);
    }

    /// <summary>
    /// Sequential conditioning. Entry i of the result is the float ambiguity âᵢ, corrected for the knowledge that the
    /// ambiguities before it equal the given integers.
    /// </summary>
    /// <exception cref="InvalidInputException">A vector has another length or is not finite.</exception>
    public double[] Condition(ReadOnlySpan<double> ambiguities, ReadOnlySpan<long> integers)
    {
        // With z for the integers, the result is z + L⁻¹(â − z).
        var conditioned = Cycles.Residuals(ambiguities, integers, Dimension);
        Factor.Condition(conditioned);
        for (var i = 0; i < Dimension; i++)
        {
            conditioned[i] += integers[i];
        }

        return conditioned;
    }

    /// <summary>
    /// The LAMBDA decorrelation. It is computed once, and shared by everything that uses this covariance.
    /// </summary>
    public Decorrelation Decorrelate()
    {
        // The field is tried first, so that later calls do not even allocate the lambda.
        return decorrelation ?? LazyInitializer.EnsureInitialized(ref decorrelation, () => new Decorrelation(this));
    }

    /// <summary>Draws vectors from the normal distribution with mean zero and this covariance.</summary>
    /// <param name="count">How many vectors to draw.</param>
    /// <param name="seed">Fixes the draws. With a larger count, the same draws come first.</param>
    public IEnumerable<double[]> Draw(int count, long seed)
    {
        Require.AtLeast(count, 0, "number of draws");
        return NormalStream.Draw(Factor, seed, first: 0, count);
    }

    /// <summary>The covariance of the first entries. Its factor is copied from a corner of this one's.</summary>
    internal Covariance Leading(int count)
    {
        var corner = new double[count * count];
        for (var i = 0; i < count; i++)
        {
            Row(i)[..count].CopyTo(corner.AsSpan(i * count));
        }

        return new Covariance(Factor.Block(start: 0, count), corner);
    }

    /// <summary>A row of Q, counting from 0.</summary>
    internal ReadOnlySpan<double> Row(int row) => entries.AsSpan(row * Dimension, Dimension);

    private static void RequireSquare(IReadOnlyList<IReadOnlyList<double>> rows)
    {
        var n = rows.Count;
        Require.AtLeast(n, 1, "number of rows of a covariance");
        for (var i = 0; i < n; i++)
        {
            var length = rows[i]?.Count ?? 0;
            if (length != n)
            {
                Require.Fail($"The covariance is not square: it has {n} rows, but row {i + 1} has {length} entries.");
            }
        }
    }

    /// <summary>Copies the rows of a square matrix into one array, one after another.</summary>
    private static double[] Flatten(IReadOnlyList<IReadOnlyList<double>> rows)
    {
        var n = rows.Count;
        var flat = new double[n * n];
        for (var i = 0; i < n; i++)
        {
            var row = rows[i] as double[] ?? [.. rows[i]];
            row.CopyTo(flat.AsSpan(i * n));
        }

        return flat;
    }
}
