using MathNet.Numerics.LinearAlgebra;
using static PullIn.Notebooks.Shorthand;
using static PullIn.Tests.Examples;

namespace PullIn.Tests;

/// <summary>A covariance: its factors, its checks, its decorrelation and its draws.</summary>
public class CovarianceTests
{
    [Fact]
    public void Factors_multiply_back_and_give_the_determinant_and_norms()
    {
        ForSeeds(50, Check);

        static void Check(Random random)
        {
            var q = Correlated(random, n: random.Next(1, 25));
            var x = Floats(random, q.Dimension);
            var matrix = q.ToMatrix();

            // The covariance is L D Lᵀ, where L is unit lower triangular and D holds the conditional variances.
            var d = Matrix<double>.Build.DenseOfDiagonalArray(q.ConditionalVariances);
            var product = q.L * d * q.L.Transpose();

            Expect.Near(matrix, product, 1e-13);
            Assert.Equal(matrix.Cholesky().DeterminantLn, q.LogDeterminant, 1e-9);
            Expect.Relative(Vec(x) * matrix.Solve(Vec(x)), q.SquaredNorm(x), 1e-9);
        }
    }

    [Fact]
    public void Conditioning_follows_the_formula_for_a_partitioned_matrix()
    {
        ForSeeds(20, Check);

        static void Check(Random random)
        {
            const int Last = 4;
            var q = Correlated(random, n: 5);
            var floats = Floats(random, q.Dimension);
            long[] integers = [1, -2, 0, 3, 1];

            var conditioned = q.Condition(floats, integers);

            // The last entry is corrected for all four before it at once.
            var amongEarlier = q.ToMatrix().SubMatrix(0, Last, 0, Last);
            var earlierWithLast = q.ToMatrix().Column(Last, rowIndex: 0, length: Last);
            var gain = amongEarlier.Solve(earlierWithLast);
            var earlierResiduals = Vec(floats[..Last]) - Vec(integers[..Last]);
            Assert.Equal(floats[Last] - gain * earlierResiduals, conditioned[Last], 1e-9);
        }
    }

    [Fact]
    public void Adop_of_the_running_example()
    {
        // The fourth root of the determinant, 0.0847 × 0.0865 − 0.0364².
        Assert.Equal(0.278334, Running.Adop, 5e-7);
    }

    [Theory]
    [InlineData(1, double.NaN, 0.5, 1, "Row 1, column 2 of the covariance is NaN")]
    [InlineData(1, 0.5, double.PositiveInfinity, 1, "Row 2, column 1 of the covariance is Infinity")]
    [InlineData(1, double.PositiveInfinity, double.PositiveInfinity, 1, "is Infinity")]
    [InlineData(1, 0, 0, double.NaN, "Row 2, column 2")]
    [InlineData(1, 0.5, 0.4, 1, "not symmetric: row 1, column 2 is 0.5 but row 2, column 1 is 0.4")]
    [InlineData(1e-12, 0.5e-12, 0.4e-12, 1e-12, "not symmetric")]
    [InlineData(1, 2, 2, 1, "not positive definite: pivot 2")]
    [InlineData(0.1, 0.3, 0.3, 0.9, "not positive definite: pivot 2")]
    [InlineData(1, 0, 0, -1, "row 2, column 2 is -1")]
    [InlineData(1e300, 0, 0, 1, "outside the range")]
    public void A_bad_matrix_is_refused_with_its_place(double q11, double q12, double q21, double q22, string cause)
    {
        Expect.Refusal(cause, () => new Covariance([q11, q12], [q21, q22]));
    }

    [Fact]
    public void A_wrong_shape_is_refused()
    {
        Expect.Refusal("row 2 has 1 entries", () => new Covariance([1, 0], [0]));
        Expect.Refusal("at least 1", () => new Covariance());
    }

    [Fact]
    public void A_float_solution_refuses_bad_ambiguities()
    {
        Expect.Refusal("Expected 2 ambiguities", () => new FloatSolution([1, 2, 3], Running));
        Expect.Refusal("Ambiguity 2 is NaN", () => new FloatSolution([1, double.NaN], Running));
        Expect.Refusal("too large to hold a fraction", () => new FloatSolution([1e17, 0], Running));
    }

    [Theory]
    [InlineData(1e-10)]
    [InlineData(1)]
    [InlineData(1e10)]
    public void Asymmetry_at_rounding_level_is_averaged_at_any_scale(double scale)
    {
        var asymmetry = 1e-9 * scale;

        var q = new Covariance([scale, asymmetry], [-asymmetry, scale]);

        Assert.Equal(0, q[0, 1]);
        Assert.Equal(0, q[1, 0]);
    }

    [Fact]
    public void Decorrelation_is_an_exact_change_of_integer_basis()
    {
        ForSeeds(60, Check);

        static void Check(Random random)
        {
            var q = Correlated(random, n: random.Next(1, 30), common: 3, own: 0.02);
            var largeIntegers = Array.ConvertAll(Floats(random, q.Dimension, size: 1e8), Math.Round);

            var decorrelation = q.Decorrelate();
            var transformed = decorrelation.Transform(largeIntegers);
            var restored = decorrelation.Restore(Array.ConvertAll(transformed, x => (long)x));

            var z = Mat(decorrelation.Z);
            Assert.Equal(Identity(q.Dimension), z * Mat(decorrelation.InverseZ));
            Assert.Equal(z.TransposeThisAndMultiply(Vec(largeIntegers)), Vec(transformed));
            Assert.Equal(Vec(largeIntegers), Vec(restored));

            Expect.Near(z.Transpose() * q.ToMatrix() * z, decorrelation.Covariance.ToMatrix(), 1e-8);
            Expect.Relative(q.Adop, decorrelation.Covariance.Adop, 1e-9);
            AssertFullyReduced(decorrelation.Covariance);
        }
    }

    [Fact]
    public void Draws_are_normal_with_the_covariance()
    {
        // Kolmogorov and Smirnov's statistic exceeds this for 0.1 % of the samples that really are normal.
        const double CriticalValue = 1.95;
        var q = Correlated(new Random(1), n: 5);

        var draws = Mat(q.Draw(count: 200_000, seed: 3));

        var sampleCovariance = draws.TransposeThisAndMultiply(draws) / draws.RowCount;
        Expect.Near(q.ToMatrix(), sampleCovariance, 0.01);
        for (var entry = 0; entry < 2; entry++)
        {
            var statistic = KolmogorovSmirnov(draws.Column(entry), sigma: Math.Sqrt(q[entry, entry]));
            Assert.True(statistic < CriticalValue, "Kolmogorov and Smirnov's test at 0.1 %");
        }
    }

    [Fact]
    public void The_seed_fixes_the_draws_whatever_their_number()
    {
        var q = Correlated(new Random(1), n: 5);

        Assert.Equal(q.Draw(count: 11, seed: 3), q.Draw(count: 30, seed: 3).Take(11));
        Assert.NotEqual(q.Draw(count: 1, seed: 3), q.Draw(count: 1, seed: 4));
    }

    /// <summary>No integer step can shrink an entry of L, and no swap of neighbours can shrink a variance.</summary>
    private static void AssertFullyReduced(Covariance q)
    {
        var l = q.L;
        var d = q.ConditionalVariances;

        Assert.All(l.StrictlyLowerTriangle().Enumerate(), entry => Assert.InRange(entry, -0.5, 0.5));
        for (var i = 1; i < q.Dimension; i++)
        {
            var varianceIfSwapped = d[i] + l[i, i - 1] * l[i, i - 1] * d[i - 1];
            Assert.True(varianceIfSwapped > 0.99999 * d[i - 1], $"Entries {i - 1} and {i} should be swapped.");
        }
    }

    /// <summary>The largest gap between the sample's distribution function and the normal one, times √count.</summary>
    private static double KolmogorovSmirnov(IEnumerable<double> sample, double sigma)
    {
        var sorted = sample.Order().ToArray();
        var largestGap = 0.0;
        for (var i = 0; i < sorted.Length; i++)
        {
            var expectedShare = Phi(sorted[i] / sigma);
            var observedShare = (i + 0.5) / sorted.Length;
            largestGap = Math.Max(largestGap, Math.Abs(expectedShare - observedShare));
        }

        return largestGap * Math.Sqrt(sorted.Length);
    }
}
