using static PullIn.Tests.Examples;

namespace PullIn.Tests;

/// <summary>Success rates when the float ambiguities are biased, against draws that the library did not make.</summary>
public class BiasedRateTests
{
    private const int Draws = 10_000;

    // A frequency among that many draws has a standard error of at most 0.005, and this is four of them.
    private const double Tolerance = 0.02;

    [Fact]
    public void Rates_under_a_bias_match_independent_draws()
    {
        Estimator[] withExactRates = [Estimator.Bootstrapping, Estimator.Bootstrapping.AfterDecorrelation()];
        Estimator[] withSimulatedRates = [Estimator.LeastSquares, Estimator.Rounding];

        ForSeeds(10, random =>
        {
            var covariance = Correlated(random, random.Next(1, 6)).WithAdop(0.15);
            var bias = Floats(random, covariance.Dimension, size: 0.15);
            var draws = BiasedDraws(covariance, bias);

            foreach (var estimator in withExactRates)
            {
                var exact = SuccessRate.Biased(estimator, covariance, bias);

                Assert.Equal(CountedRate(estimator, covariance, draws), exact.Value, Tolerance);
            }

            foreach (var estimator in withSimulatedRates)
            {
                var options = new SimulationOptions { Bias = bias };
                var simulated = Simulation.Run(estimator, covariance, samples: 50_000, seed: 1, options).SuccessRate();

                Assert.Equal(CountedRate(estimator, covariance, draws), simulated.Value, Tolerance);
            }
        });
    }

    private static double[][] BiasedDraws(Covariance covariance, double[] bias)
    {
        var draws = IndependentDraws(covariance, Draws);
        foreach (var floats in draws)
        {
            for (var i = 0; i < floats.Length; i++)
            {
                floats[i] += bias[i];
            }
        }

        return draws;
    }

    /// <summary>The share of the draws that lie in the estimator's pull-in region around zero.</summary>
    private static double CountedRate(Estimator estimator, Covariance covariance, double[][] draws)
    {
        var region = estimator.Region(covariance);
        var successes = draws.Count(floats => region.Contains(floats));
        return (double)successes / draws.Length;
    }
}
