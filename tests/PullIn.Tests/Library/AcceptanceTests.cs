using static PullIn.Notebooks.Shorthand;
using static PullIn.Tests.Examples;

namespace PullIn.Tests;

/// <summary>The acceptance tests keep their promises, and their stated rates are the ones that occur.</summary>
public class AcceptanceTests
{
    private const int Samples = 100_000;

    // The promise is the failure rate that a test is built to keep: how often it may accept wrong integers.
    [Theory]
    [Trait("Speed", "Slow")]
    [InlineData(2, 0.28, 0.01)]
    [InlineData(1, 0.3, 0.001)]
    [InlineData(4, 0.5, 0.005)]
    [InlineData(8, 0.17, 0.001)]
    [InlineData(14, 0.22, 0.002)]
    public void Each_test_keeps_its_promise_and_its_stated_rates(int n, double adop, double promise)
    {
        var q = Correlated(new Random(n), n).WithAdop(adop);
        var draws = IndependentDraws(q, Samples);
        AcceptanceTest[] promising =
        [
            AcceptanceTest.RatioForFailureRate(q, promise),
            AcceptanceTest.ApertureForFailureRate(q, promise),
        ];
        AcceptanceTest[] customary = [AcceptanceTest.Ratio(2), AcceptanceTest.Difference(4)];

        foreach (var test in promising)
        {
            var counts = CountOutcomes(test, draws, q);

            AssertAgrees(test.Rates(q, seed: 2), counts);

            // The promise is kept, up to three standard errors of the count, and not by being far too cautious.
            var promisedFailures = promise * Samples;
            Assert.InRange(counts.Failures, 0.6 * promisedFailures, promisedFailures + 3 * Math.Sqrt(promisedFailures));
        }

        foreach (var test in customary)
        {
            AssertAgrees(test.Rates(q, seed: 2), CountOutcomes(test, draws, q));
        }
    }

    [Theory]
    [InlineData(0.3, 1e-3)]
    [InlineData(0.3, 1e-7)]
    [InlineData(0.1, 1e-9)]
    [InlineData(0.1, 1e-15)]
    public void Tiny_failure_rates_are_kept_too(double sigma, double promise)
    {
        var q = Covariance.Diagonal(sigma * sigma);

        var ratioTest = AcceptanceTest.RatioForFailureRate(q, promise);

        // With one ambiguity a ratio of T accepts residuals up to 1/(1 + √T). So it is an aperture test, and its
        // failure rate is the mass within that reach of the wrong integers on both sides.
        var reach = 1 / (1 + Math.Sqrt(ratioTest.Threshold));
        var sameAperture = AcceptanceTest.ApertureBootstrapping(2 * reach);
        double MassNear(int integer) => Phi((reach - integer) / sigma) - Phi((-reach - integer) / sigma);
        var failureRate = 2 * Enumerable.Range(1, 6).Sum(MassNear);

        Assert.InRange(failureRate, 0.7 * promise, promise);
        Expect.Relative(failureRate, ratioTest.Rates(q, seed: 5).Failure.Value, 0.1);
        Expect.Relative(failureRate, sameAperture.Rates(q).Failure.Value, 1e-6);
    }

    [Fact]
    public void A_strong_model_needs_no_test()
    {
        var strong = Running.Scale(0.1);

        var ratioTest = AcceptanceTest.RatioForFailureRate(strong, failureRate: 1e-3);
        var apertureTest = AcceptanceTest.ApertureForFailureRate(strong, failureRate: 1e-3);

        // At a threshold of 1, either test accepts everything.
        Assert.Equal(1, ratioTest.Threshold);
        Assert.Equal(1, apertureTest.Threshold);
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(1)]
    [InlineData(1e3)]
    [InlineData(1e14)]
    public void A_full_aperture_is_bootstrapping(double scale)
    {
        var q = Running.Scale(scale);

        var rates = AcceptanceTest.ApertureBootstrapping(aperture: 1).Rates(q);

        Expect.Relative(SuccessRate.Bootstrapped(q).Complement.Value, rates.Failure.Value, 1e-8);
    }

    [Fact]
    public void An_unproven_candidate_is_never_accepted()
    {
        var acceptsEverything = AcceptanceTest.Ratio(threshold: 1);

        var decision = acceptsEverything.Decide([0.01, 0.02], Running, new SearchBudget(MaxNodes: 3));

        Assert.False(decision.Accepted);
    }

    /// <summary>Applies a test to float solutions whose true integers are zero.</summary>
    private static OutcomeCounts CountOutcomes(AcceptanceTest test, double[][] draws, Covariance q)
    {
        var decisions = Array.ConvertAll(draws, floats => test.Decide(floats, q));

        var accepted = Array.FindAll(decisions, decision => decision.Accepted);
        var failures = accepted.Count(decision => decision.Integers.Any(integer => integer != 0));
        return new OutcomeCounts(accepted.Length - failures, failures, decisions.Length - accepted.Length);
    }

    private static void AssertAgrees(DecisionRates stated, OutcomeCounts counts)
    {
        AssertAgrees(stated.Success, counts.Successes);
        AssertAgrees(stated.Failure, counts.Failures);
        AssertAgrees(stated.Undecided, counts.Undecided);
    }

    /// <summary>The counted share lies in the stated interval, widened by four standard errors of the count.</summary>
    private static void AssertAgrees(Probability stated, int count)
    {
        // The share of one sample is added, so that a rate near zero leaves some room too.
        var noise = 4 * Math.Sqrt((stated.Value + 1.0 / Samples) / Samples);
        Assert.InRange((double)count / Samples, stated.Low - noise, stated.High + noise);
    }

    private sealed record OutcomeCounts(int Successes, int Failures, int Undecided);
}
