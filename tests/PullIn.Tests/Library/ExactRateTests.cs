using static PullIn.Notebooks.Shorthand;
using static PullIn.Tests.Examples;

namespace PullIn.Tests;

/// <summary>The success rates and masses that a formula or a quadrature gives exactly.</summary>
public class ExactRateTests
{
    [Fact]
    public void Success_rates_of_the_running_example()
    {
        const double SixDecimals = 5e-7;

        Assert.Equal(0.841825, SuccessRate.Exact(Estimator.Rounding, Running).Value, SixDecimals);
        Assert.Equal(0.859051, SuccessRate.Exact(Estimator.Bootstrapping, Running).Value, SixDecimals);
        Assert.Equal(0.859051, SuccessRate.Bootstrapped(Running).Value, SixDecimals);
        Assert.Equal(0.869101, SuccessRate.Exact(Estimator.LeastSquares, Running).Value, SixDecimals);
    }

    [Theory]
    [InlineData(0.25, 3.64348e-4)]
    [InlineData(0.1, 4.94527e-9)]
    [InlineData(0.05, 6.55112e-17)]
    public void Small_failure_rates_keep_their_digits(double scale, double expectedFailureRate)
    {
        var covariance = Running.Scale(scale);

        var failureRate = SuccessRate.Exact(Estimator.LeastSquares, covariance).Complement;

        Expect.Relative(expectedFailureRate, failureRate.Value, tolerance: 2e-6);
    }

    [Fact]
    public void The_bootstrapped_failure_rate_survives_beside_a_success_rate_of_one()
    {
        // Half a cycle is ten standard deviations, and Φ(−10) is from tables of the normal distribution.
        const double TailBeyondTenSigmas = 7.6198530241605e-24;
        var covariance = Covariance.Diagonal(0.0025, 0.0025, 0.0025);

        var rate = SuccessRate.Bootstrapped(covariance);

        // Each of the three ambiguities can fail in either of two tails.
        Assert.Equal(1, rate.Value);
        Expect.Relative(3 * 2 * TailBeyondTenSigmas, rate.Complement.Value, tolerance: 1e-9);
    }

    [Theory]
    [InlineData(0.002)]
    [InlineData(0.04)]
    [InlineData(3)]
    [InlineData(1e6)]
    public void Quadrature_over_a_polygon_agrees_with_the_product_formula(double scale)
    {
        // Without correlation, bootstrapping and rounding are one estimator, whose masses are computed in two ways.
        var covariance = Covariance.Diagonal(scale, 7 * scale);

        foreach (var offset in IntegerBox(dimension: 2, reach: 1))
        {
            var byProduct = IntegerDistribution.Mass(Estimator.Bootstrapping, covariance, offset);
            var byQuadrature = IntegerDistribution.Mass(Estimator.Rounding, covariance, offset);

            Expect.Relative(byProduct.Value, byQuadrature.Value, tolerance: 1e-8);
            Expect.Relative(byProduct.Complement.Value, byQuadrature.Complement.Value, tolerance: 1e-8);
        }
    }

    [Fact]
    public void Masses_add_up_to_one()
    {
        var offsets = IntegerBox(dimension: 2, reach: 10);
        Estimator[] estimators =
        [
            Estimator.Rounding,
            Estimator.BootstrappingInOrder(1, 0),
            Estimator.LeastSquares,
            Estimator.Rounding.AfterDecorrelation(),
        ];

        ForSeeds(10, random =>
        {
            var covariance = Correlated(random, 2, common: 0.4);

            foreach (var estimator in estimators)
            {
                var total = offsets.Sum(offset => IntegerDistribution.Mass(estimator, covariance, offset).Value);

                Assert.Equal(1, total, tolerance: 1e-9);
            }
        });
    }

    [Fact]
    public void No_exact_rate_is_claimed_where_none_is_known()
    {
        var threeAmbiguities = Covariance.Diagonal(1, 1, 1);

        Expect.Refusal("simulate it", () => SuccessRate.Exact(Estimator.LeastSquares, threeAmbiguities));
    }
}
