using static PullIn.Tests.Examples;

namespace PullIn.Tests;

/// <summary>The bounds on the success rate: their values in known cases, and that they enclose the true rate.</summary>
public class BoundTests
{
    // The expected values are given to six decimals.
    private const double SixDecimals = 5e-7;

    [Fact]
    public void Bounds_of_the_running_example()
    {
        var shortest = new IntegerSolver(Running).ShortestVectors();
        var byEigenvalues = Bounds.Eigenvalues(Running);

        Assert.Equal(0.278334, Running.Adop, SixDecimals);
        Assert.Equal(14.112927, shortest.SquaredNorms[0], SixDecimals);
        Assert.Equal(0.718584, byEigenvalues.Lower.Value, SixDecimals);
        Assert.Equal(0.952246, byEigenvalues.Upper.Value, SixDecimals);
        Assert.Equal(0.828662, Bounds.InscribedEllipsoid(Running).Value, SixDecimals);
        Assert.Equal(0.939668, Bounds.OneBand(Running).Value, SixDecimals);
        Assert.Equal(0.860385, Bounds.AdopBootstrapping(Running).Value, SixDecimals);
        Assert.Equal(0.871831, Bounds.AdopLeastSquares(Running).Value, SixDecimals);
    }

    [Fact]
    public void The_trace_bound_holds_only_without_the_division()
    {
        var covariance = Covariance.Diagonal(0.04, 0.04);
        var distribution = IntegerDistribution.Exact(Estimator.LeastSquares, covariance);

        var successRate = distribution.At(0, 0).Value;
        var withDivision = 1 - distribution.Covariance.Trace() / covariance.Dimension;
        var withoutDivision = Bounds.Trace(distribution).Value;

        // Equation (16) of Teunissen, "On the integer normal distribution of the GPS ambiguities", divides the trace
        // by the number of ambiguities. What it gives as a lower bound then comes out above the success rate.
        Assert.Equal(0.975316, successRate, SixDecimals);
        Assert.Equal(0.987581, withDivision, SixDecimals);
        Assert.Equal(0.975161, withoutDivision, SixDecimals);
    }

    [Fact]
    public void Bounds_enclose_the_exact_failure_rate_however_small()
    {
        const double Slack = 1e-7;

        ForSeeds(200, random =>
        {
            // The ADOP runs from 0.03 to 0.9 cycles, evenly in its logarithm.
            var shape = Correlated(random, random.Next(1, 3));
            var covariance = shape.WithAdop(0.03 * Math.Pow(30, random.NextDouble()));
            var exactFailureRate = SuccessRate.Exact(Estimator.LeastSquares, covariance).Complement.Value;

            var failureBounds = EveryBound(covariance).Select(bound => bound.Complement);

            Assert.All(failureBounds, bound =>
                Assert.InRange(exactFailureRate, bound.Low * (1 - Slack), bound.High * (1 + Slack))
            );
        });
    }

    [Fact]
    public void Bounds_enclose_the_simulated_rate()
    {
        ForSeeds(60, random =>
        {
            var covariance = Correlated(random, random.Next(3, 13)).WithAdop(0.12 + 0.25 * random.NextDouble());
            var simulation = Simulation.Run(Estimator.LeastSquares, covariance, samples: 20_000, seed: random.Next());
            var simulated = simulation.SuccessRate(confidence: 0.99999);

            var bounds = EveryBound(covariance);

            Assert.All(bounds, bound => AssertAgree(bound, simulated));
        });
    }

    [Fact]
    public void The_ADOP_chain_holds()
    {
        const double Slack = 1e-9;

        ForSeeds(100, random =>
        {
            var covariance = Correlated(random, random.Next(1, 30)).WithAdop(0.05 + 0.4 * random.NextDouble());
            var decorrelated = covariance.Decorrelate().Covariance;

            // These are failure rates, so the highest bound on success comes first.
            var lowest = Bounds.AdopLeastSquares(covariance).Complement.Value;
            var middle = Bounds.AdopBootstrapping(covariance).Complement.Value;
            var highest = SuccessRate.Bootstrapped(decorrelated).Complement.Value;

            Assert.InRange(middle, lowest * (1 - Slack), highest * (1 + Slack));
        });
    }

    [Fact]
    public void The_shortest_vectors_are_those_of_brute_force()
    {
        ForSeeds(100, random =>
        {
            var covariance = Correlated(random, random.Next(1, 5), common: 0.5);

            var squaredNorms = new IntegerSolver(covariance).ShortestVectors(count: 5).SquaredNorms;

            // Brute force finds zero first, and then both vectors of each pair ±z.
            var zero = new double[covariance.Dimension];
            var all = BruteForce(zero, covariance, squaredRadius: squaredNorms[^1] * (1 + 1e-9));
            var oneOfEachPair = all.Skip(1).Where((_, index) => index % 2 == 0);
            Expect.Near(oneOfEachPair.Select(vector => vector.Norm), squaredNorms, tolerance: 1e-7);
        });
    }

    [Fact]
    public void The_shortest_vector_lies_within_its_bounds()
    {
        const double Slack = 1e-9;

        ForSeeds(100, random =>
        {
            var covariance = Correlated(random, random.Next(1, 5), common: 0.5);
            var shortest = new IntegerSolver(covariance).ShortestVectors(count: 5).SquaredNorms[0];

            var bounds = Bounds.ShortestSquaredNorm(covariance);

            var lower = Math.Max(bounds.LowerByEigenvalue, bounds.LowerByVariance);
            var upper = Math.Min(bounds.UpperByEigenvalues, bounds.UpperByVariance);
            Assert.InRange(shortest, lower * (1 - Slack), upper * (1 + Slack));
        });
    }

    [Fact]
    public void A_budget_loosens_the_bounds_but_keeps_them_true()
    {
        var covariance = Correlated(new Random(1), 16).WithAdop(0.2);
        var simulation = Simulation.Run(Estimator.LeastSquares, covariance, samples: 50_000, seed: 1);
        var simulated = simulation.SuccessRate(confidence: 0.9999);

        var bounds = Bounds.All(covariance, new SearchBudget(MaxNodes: 0));

        Assert.All(bounds, bound => AssertAgree(bound, simulated));
    }

    // The expected bound of the first row is from SciPy's chi2.cdf.
    [Theory]
    [InlineData(0.23, 0.99395)]
    [InlineData(1e-3, 1)]
    [InlineData(1e3, 0)]
    public void A_thousand_ambiguities_overflow_nothing(double sigma, double expectedAdopBound)
    {
        var covariance = Covariance.Diagonal(Enumerable.Repeat(sigma * sigma, 1000));

        var leastSquaresBound = Bounds.AdopLeastSquares(covariance);
        var bootstrappingBound = Bounds.AdopBootstrapping(covariance);

        Expect.Relative(sigma, covariance.Adop, tolerance: 1e-12);
        Assert.Equal(expectedAdopBound, leastSquaresBound.Value, tolerance: 1e-5);

        // With equal variances and no correlation, bootstrapping reaches its bound.
        Assert.Equal(SuccessRate.Bootstrapped(covariance).Value, bootstrappingBound.Value, tolerance: 1e-12);
    }

    /// <summary>The bounds after decorrelation, and also those that come out differently without it.</summary>
    private static Probability[] EveryBound(Covariance covariance)
    {
        var (lower, upper) = Bounds.Eigenvalues(covariance);
        return
        [
            .. Bounds.All(covariance),
            Bounds.Variances(covariance),
            Bounds.Bootstrapping(covariance),
            lower,
            upper,
        ];
    }

    /// <summary>Some rate must satisfy the bound and also lie in the simulation's interval.</summary>
    private static void AssertAgree(Probability bound, Probability simulated)
    {
        var overlap = bound.Low <= simulated.High && simulated.Low <= bound.High;
        Assert.True(overlap, $"{bound.Method}: {bound}, but {simulated}");
    }
}
