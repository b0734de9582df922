using static PullIn.Tests.Examples;

namespace PullIn.Tests;

/// <summary>Plain simulation: its counts, its intervals, and what a seed promises.</summary>
public class SimulationTests
{
    [Theory]
    [Trait("Speed", "Slow")]
    [InlineData(1, 1 - 0.869101)]
    [InlineData(0.25, 3.64348e-4)]
    public void Twenty_million_samples_agree_with_quadrature(double scale, double exactFailureRate)
    {
        var covariance = Running.Scale(scale);

        var result = Simulation.Run(Estimator.LeastSquares, covariance, samples: 20_000_000, seed: 1);

        var failureRate = result.SuccessRate(confidence: 0.999).Complement;
        Assert.InRange(exactFailureRate, failureRate.Low, failureRate.High);
    }

    [Fact]
    public void The_fast_path_counts_what_solving_each_sample_counts()
    {
        // This is no multiple of eight, so the last batch is only partly used.
        const int Samples = 1003;

        ForSeeds(60, random =>
        {
            var correlated = Correlated(random, random.Next(1, 24)).WithAdop(0.1 + 0.25 * random.NextDouble());
            var covariance = correlated.Decorrelate().Covariance;
            var seed = random.Next();

            // The simulation draws in the decorrelated ambiguities, so these are the very same samples.
            var decorrelated = covariance.Decorrelate().Covariance;
            var draws = decorrelated.Draw(Samples, seed);
            var solutions = draws.Select(floats => Estimator.LeastSquares.Fix(floats, decorrelated));
            var wrongSolutions = solutions.Count(integers => integers.Any(entry => entry != 0));

            var result = Simulation.Run(Estimator.LeastSquares, covariance, Samples, seed);

            Assert.Equal(wrongSolutions, result.Failures);
        });
    }

    [Fact]
    public void Threads_and_ranges_do_not_change_the_counts()
    {
        const int Samples = 30_001;
        const int Split = 13;
        const int Seed = 7;
        var covariance = Correlated(new Random(1), 9).WithAdop(0.22);

        foreach (var estimator in new[] { Estimator.LeastSquares, Estimator.Bootstrapping.AfterDecorrelation() })
        {
            var oneThread = Simulation.Run(estimator, covariance, Samples, Seed, new() { Threads = 1 });
            var fiveThreads = Simulation.Run(estimator, covariance, Samples, Seed, new() { Threads = 5 });
            var firstPart = Simulation.Run(estimator, covariance, Split, Seed);
            var rest = Simulation.Run(estimator, covariance, Samples - Split, Seed, new() { FirstSample = Split });

            Assert.Equal(oneThread, fiveThreads);
            Assert.Equal(oneThread, rest.Merge(firstPart));
            Expect.Refusal("adjoining", () => oneThread.Merge(oneThread));
        }
    }

    // The ends are quantiles of the beta distribution, from SciPy.
    [Theory]
    [InlineData(0, 10, 0, 0.308497)]
    [InlineData(3, 20, 0.032071, 0.378927)]
    [InlineData(1, 1_000_000_000, 2.53178e-11, 5.57164e-9)]
    public void Intervals_are_those_of_Clopper_and_Pearson(long failures, long samples, double low, double high)
    {
        var result = new SimulationResult(Seed: 1, FirstSample: 0, samples, failures);

        var failureRate = result.SuccessRate().Complement;

        Expect.Relative(low, failureRate.Low, tolerance: 1e-4);
        Expect.Relative(high, failureRate.High, tolerance: 1e-4);
    }

    [Fact]
    public void Unfinished_samples_widen_the_interval()
    {
        const int Samples = 2000;
        var covariance = Correlated(new Random(2), 20).WithAdop(0.25);
        var smallBudget = new SimulationOptions { Budget = new SearchBudget(MaxNodes: 30) };

        var full = Simulation.Run(Estimator.LeastSquares, covariance, Samples, seed: 1);
        var cutShort = Simulation.Run(Estimator.LeastSquares, covariance, Samples, seed: 1, smallBudget);

        Assert.InRange(cutShort.Unfinished, 1, Samples);
        Assert.InRange(full.Failures, cutShort.Failures, cutShort.Failures + cutShort.Unfinished);
        Assert.True(cutShort.SuccessRate().Low <= full.SuccessRate().Low);
        Assert.True(cutShort.SuccessRate().High >= full.SuccessRate().High);
    }

    [Fact]
    public void A_run_reports_progress_and_can_be_cancelled()
    {
        // This run would never end, if its first report of progress did not cancel it.
        const long Samples = long.MaxValue / 4;
        using var source = new CancellationTokenSource();
        var options = new SimulationOptions
        {
            Budget = new SearchBudget(Cancellation: source.Token),
            Progress = _ => source.Cancel(),
        };

        void Run() => Simulation.Run(Estimator.LeastSquares, Running, Samples, seed: 1, options);

        Assert.Throws<OperationCanceledException>(Run);
    }

    [Fact]
    public void Sample_sizes()
    {
        var chebyshev = SampleSize.Chebyshev(probability: 0.999, deviation: 1e-3, risk: 0.01);
        var gaussian = SampleSize.Gaussian(probability: 0.999, deviation: 1e-3, risk: 0.01);

        // This is the example in section 5.1 of Teunissen, "On the integer normal distribution of the GPS ambiguities",
        // which rounds the first size to 10⁵.
        Assert.Equal(99_900, chebyshev);
        Assert.Equal(6629, gaussian);
    }
}
