using PullIn.Gnss;
using static PullIn.Tests.Examples;

namespace PullIn.Tests;

/// <summary>
/// The distributions of the errors in the fixed integers and in the fixed baseline, against simulation.
/// </summary>
public class ErrorDistributionTests
{
    [Fact]
    public void Exact_and_simulated_distributions_agree()
    {
        const int Samples = 20_000;

        ForSeeds(10, random =>
        {
            // Beyond two dimensions, only bootstrapping has exact masses.
            var covariance = Correlated(random, random.Next(1, 5)).WithAdop(0.25);
            var n = covariance.Dimension;
            var estimator = n > 2 ? Estimator.Bootstrapping.AfterDecorrelation() : Estimator.LeastSquares;

            var exact = IntegerDistribution.Exact(estimator, covariance);
            var simulated = IntegerDistribution.Simulate(estimator, covariance, Samples, seed: 1);

            Assert.Equal(new long[n], exact.Mode);
            Expect.Near(new double[n], exact.Mean, tolerance: 1e-9);
            foreach (var (offset, mass) in exact.Masses.Take(9))
            {
                // The tolerance is five standard errors, and two samples more for the smallest masses.
                var tolerance = 5 * Math.Sqrt(mass.Value / Samples) + 1e-4;
                Assert.Equal(mass.Value, simulated.At(offset).Value, tolerance);
            }
        });
    }

    [Fact]
    public void The_fixed_baseline_is_distributed_as_simulated_observations_show()
    {
        var model = WeakModel();
        var observations = model.Simulate(ambiguities: [3, 4], baseline: [0], count: 40_000, seed: 1);

        // The true baseline is zero, so each fixed baseline is its own error.
        var errors = observations.Select(observed => FixedBaseline(model, observed)).ToArray();

        var exact = ExactDistribution(model);

        // The first limit, in metres, cuts through the peak of the right fixes. The others lie among the wrong ones.
        foreach (var limit in new[] { 0.004, 0.5, 0.8, 1 })
        {
            var shareWithin = (double)errors.Count(error => Math.Abs(error) <= limit) / errors.Length;
            Assert.Equal(shareWithin, exact.Within(limit), tolerance: 0.008);
        }

        Expect.Relative(errors.Average(error => error * error), exact.MeanSquaredError, tolerance: 0.05);
    }

    [Fact]
    public void The_density_of_the_fixed_baseline_is_the_slope_of_its_distribution()
    {
        var exact = ExactDistribution(WeakModel());

        var density = exact.Density(0.003);

        // Raising the limit by 0.00002 takes in a strip of that width on either side of zero.
        var massOfStrips = exact.Within(0.00301) - exact.Within(0.00299);
        var widthOfStrips = 4e-5;
        Assert.Equal(massOfStrips / widthOfStrips, density, tolerance: 1e-2);
    }

    [Fact]
    public void Mean_squared_errors_match_the_exact_distribution()
    {
        var model = WeakModel();
        var exact = ExactDistribution(model).MeanSquaredError;

        var errors = MeanSquaredErrors.Simulate(model.JointCovariance, ambiguities: 2, samples: 50_000, seed: 1);

        Assert.Equal(exact, errors.LeastSquares.Value, tolerance: 4 * errors.LeastSquares.StandardError);
        Assert.InRange(errors.Bie.Value, 0.5 * exact, 0.9 * exact);

        // The float range is the mean of two codes, so its variance is 0.6²/2.
        Assert.Equal(0.18, errors.FloatSolution, tolerance: 1e-9);
    }

    /// <summary>Two ambiguities and one range, with so much noise that wrong fixes are common.</summary>
    private static MixedModel WeakModel()
    {
        var noise = Noise.DoubleDifferenced(codeSigma: 0.6, phaseSigma: 0.006);
        return ShortBaseline.GeometryFree([Signal.L1, Signal.L2], noise);
    }

    private static FixedBaselineDistribution ExactDistribution(MixedModel model)
    {
        var integers = IntegerDistribution.Exact(Estimator.LeastSquares, model.AmbiguityCovariance);
        return new FixedBaselineDistribution(model, integers);
    }

    /// <summary>The model's one baseline component, after its ambiguities are fixed by integer least squares.</summary>
    private static double FixedBaseline(MixedModel model, double[] observations)
    {
        var solution = model.Solve(observations);
        var integers = Estimator.LeastSquares.Fix(solution.Ambiguities, solution.Covariance);
        return solution.FixedBaseline(integers).Values[0];
    }
}
