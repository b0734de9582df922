using static PullIn.Tests.Examples;

namespace PullIn.Tests;

/// <summary>
/// The success rate of integer least squares beyond two dimensions, where rare failures must be sampled.
/// </summary>
public class RareFailureTests
{
    // The exact rates are from quadrature in two dimensions.
    [Theory]
    [InlineData(0.25, 3.64348e-4)]
    [InlineData(0.1, 4.94527e-9)]
    [InlineData(0.05, 6.55112e-17)]
    public void Importance_sampling_matches_quadrature(double scale, double exactFailureRate)
    {
        var covariance = WithThirdAmbiguity(Running.Scale(scale));

        var estimate = SuccessRate.LeastSquares(covariance).Complement;

        var width = estimate.High - estimate.Low;
        Assert.Equal(ResultKind.Estimate, estimate.Kind);
        Assert.InRange(exactFailureRate, estimate.Low, estimate.High);
        Assert.InRange(width, 1e-6 * exactFailureRate, 0.01 * exactFailureRate);
    }

    [Theory]
    [Trait("Speed", "Slow")]
    [InlineData(0.7)]
    [InlineData(2)]
    public void Intervals_cover_at_their_level(double scale)
    {
        var twoAmbiguities = Running.Scale(scale);
        var exact = SuccessRate.Exact(Estimator.LeastSquares, twoAmbiguities).Value;
        var covariance = WithThirdAmbiguity(twoAmbiguities);

        var estimates = Enumerable.Range(0, 200).Select(seed => SuccessRate.LeastSquares(covariance, seed));
        var covering = estimates.Count(estimate => estimate.Low <= exact && exact <= estimate.High);

        // At a level of 95 %, about 190 of the 200 intervals should cover. If all did, they would be too wide.
        Assert.InRange(covering, 182, 199);
    }

    [Fact]
    public void Importance_sampling_matches_plain_simulation_in_many_dimensions()
    {
        ForSeeds(8, random =>
        {
            var covariance = Correlated(random, random.Next(4, 16)).WithAdop(0.14);
            var simulation = Simulation.Run(Estimator.LeastSquares, covariance, samples: 2_000_000, seed: 9);
            var plain = simulation.SuccessRate(confidence: 0.9999);

            var estimate = SuccessRate.LeastSquares(covariance);

            var intervalsOverlap = estimate.Low <= plain.High && plain.Low <= estimate.High;
            Assert.True(intervalsOverlap, $"{estimate} against {plain}");
        });
    }

    [Fact]
    public void A_rate_below_the_range_of_doubles_is_bounded_not_called_zero()
    {
        // Half a cycle is 158 standard deviations.
        var covariance = Covariance.Diagonal(1e-5, 1e-5, 1e-5);

        var failureRate = SuccessRate.LeastSquares(covariance).Complement;

        Assert.Equal(ResultKind.UpperBound, failureRate.Kind);
        Assert.True(failureRate.High > 0);
    }

    /// <summary>
    /// Adds an independent ambiguity that never fails. That keeps the rate, and takes quadrature out of play.
    /// </summary>
    private static Covariance WithThirdAmbiguity(Covariance covariance)
    {
        var neverFails = Covariance.Diagonal(1e-4);
        return Covariance.Of(covariance.ToMatrix().DiagonalStack(neverFails.ToMatrix()));
    }
}
