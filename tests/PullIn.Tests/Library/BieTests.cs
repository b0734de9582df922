using MathNet.Numerics.LinearAlgebra;
using static PullIn.Notebooks.Shorthand;
using static PullIn.Tests.Examples;

namespace PullIn.Tests;

/// <summary>
/// The best integer equivariant (BIE) estimate and its error bound, against brute force and against closed forms.
/// </summary>
/// <remarks>
/// The estimate is the mean of all integer vectors, each weighted by exp(−½ its squared distance from the floats).
/// That direct sum is short for a strong model. Its Fourier series, the dual series, is short for a weak one.
/// </remarks>
public class BieTests
{
    /// <summary>The error bound covers only the terms left out. Rounding may add this many cycles.</summary>
    private const double RoundingError = 1e-11;

    [Fact]
    public void The_error_bound_holds_for_strong_weak_and_mixed_models()
    {
        ForSeeds(300, Check);

        static void Check(Random random)
        {
            var q = MixedCovariance(random);
            var floats = Floats(random, q.Dimension);
            var tolerance = Math.Pow(10, -8 * random.NextDouble());

            var bie = new BieSolver(q, tolerance).Solve(floats);

            Assert.True(bie.MeetsTolerance);
            Assert.True(bie.ErrorBound <= tolerance);
            Expect.Near(BruteForceMoments(floats, q).Mean, bie.Ambiguities, bie.ErrorBound + RoundingError);
        }
    }

    [Fact]
    public void The_bound_reached_within_a_budget_holds_too()
    {
        // This is so strict that the budget usually ends the sum first.
        const double StrictTolerance = 1e-100;
        var cutShortWithABound = 0;

        ForSeeds(200, Check);

        // The test shows little unless the budget ends most of the sums, but late enough to leave a finite bound.
        Assert.InRange(cutShortWithABound, 100, 200);

        void Check(Random random)
        {
            // With an ADOP of 0.3 cycles many candidates have weight, so the sum is long.
            var q = Correlated(random, 4, common: 0.4).WithAdop(0.3);
            var floats = Floats(random, 4);
            var budget = new SearchBudget(MaxNodes: random.Next(3000));

            var bie = new BieSolver(q, StrictTolerance).Solve(floats, budget);

            Assert.Equal(bie.ErrorBound <= StrictTolerance, bie.MeetsTolerance);
            Expect.Near(BruteForceMoments(floats, q).Mean, bie.Ambiguities, bie.ErrorBound + RoundingError);
            if (!bie.MeetsTolerance && double.IsFinite(bie.ErrorBound))
            {
                cutShortWithABound++;
            }
        }
    }

    [Fact]
    public void The_conditional_covariance_is_that_of_the_weights()
    {
        ForSeeds(60, Check);

        static void Check(Random random)
        {
            var q = MixedCovariance(random);
            var floats = Floats(random, q.Dimension);

            var bie = new BieSolver(q, tolerance: 1e-12).Solve(floats);

            var expected = BruteForceMoments(floats, q).Covariance;
            Expect.Near(expected.Enumerate(), bie.ConditionalCovariance.Enumerate(), 1e-8);
        }
    }

    [Fact]
    public void Whole_cycles_pass_through()
    {
        ForSeeds(30, Check);

        static void Check(Random random)
        {
            var solver = new BieSolver(Correlated(random, 5));

            // Multiples of 1/1024 lose no bit when the whole cycles are added.
            var fractions = Array.ConvertAll(Floats(random, 5, size: 0.5), x => Math.Round(x * 1024) / 1024);
            var shifted = Array.ConvertAll(fractions, x => x + 3e11);

            // FromFloat is the estimate less the float solution.
            Assert.Equal(solver.Solve(fractions).FromFloat, solver.Solve(shifted).FromFloat);
        }
    }

    [Fact]
    public void A_difference_from_the_float_far_below_rounding_keeps_its_digits()
    {
        const double Variance = 4;

        var bie = new BieSolver(Covariance.Diagonal(Variance), tolerance: 1e-60).Solve([7.25]);

        // For a float â of variance σ², the leading term of the dual series is −4πσ² exp(−2π²σ²) sin(2πâ).
        // The sine is 1 here, and the term is about −3e-33, which would vanish if it were added to 7.25.
        var expected = -4 * Math.PI * Variance * Math.Exp(-2 * Math.PI * Math.PI * Variance);
        Expect.Relative(expected, bie.FromFloat[0], 1e-9);
    }

    [Fact]
    public void A_difference_from_the_integer_far_below_rounding_keeps_its_digits()
    {
        var bie = new BieSolver(Covariance.Diagonal(0.0025), tolerance: 1e-60).Solve([7.25]);

        // The squared distances of 7 and 8 are 25 and 225, so 8 has exp(−100) of the weight.
        Expect.Relative(Math.Exp(-100), bie.FromIntegers([7])[0], 1e-9);
    }

    [Fact]
    public void A_large_weak_model_is_summed_by_the_dual_series()
    {
        var q = Correlated(new Random(1), 60, own: 2);
        var floats = Floats(new Random(2), 60);

        var bie = new BieSolver(q).Solve(floats, new SearchBudget(MaxNodes: 100_000));

        // No direct sum would end within this budget. In so weak a model, the estimate stays at the floats.
        Assert.True(bie.MeetsTolerance);
        Expect.Near(new double[60], bie.FromFloat, 1e-6);
    }

    /// <summary>One to three precise ambiguities, each of which is then made imprecise on the toss of a coin.</summary>
    private static Covariance MixedCovariance(Random random)
    {
        var n = random.Next(1, 4);
        var precise = Correlated(random, n, common: 0.3).ToMatrix();
        var added = Matrix<double>.Build.DenseDiagonal(n, n, _ => random.Next(2) * random.NextDouble());
        return Covariance.Of(precise + added);
    }

    /// <summary>
    /// The weighted mean and covariance of all integer vectors that have at least exp(−40) of the best one's weight.
    /// </summary>
    private static Moments BruteForceMoments(double[] floats, Covariance q)
    {
        var bestNorm = new IntegerSolver(q).Solve(floats).SquaredNorms[0];
        var candidates = BruteForce(floats, q, bestNorm + 80);
        var vectors = Array.ConvertAll(candidates, candidate => Vec(candidate.Z));
        var weights = Array.ConvertAll(candidates, candidate => Math.Exp((bestNorm - candidate.Norm) / 2));
        var total = weights.Sum();

        var mean = Vector<double>.Build.Dense(q.Dimension);
        for (var i = 0; i < vectors.Length; i++)
        {
            mean += weights[i] / total * vectors[i];
        }

        var covariance = Matrix<double>.Build.Dense(q.Dimension, q.Dimension);
        for (var i = 0; i < vectors.Length; i++)
        {
            var deviation = vectors[i] - mean;
            covariance += weights[i] / total * deviation.OuterProduct(deviation);
        }

        return new Moments(mean, covariance);
    }

    private sealed record Moments(Vector<double> Mean, Matrix<double> Covariance);
}
