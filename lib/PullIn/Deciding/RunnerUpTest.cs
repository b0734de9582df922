namespace PullIn;

/// <summary>
/// The ratio test and the difference test. Both accept the best candidate if the runner-up is far enough behind it, and
/// they differ only in how they compare the two squared distances.
/// </summary>
internal sealed class RunnerUpTest(bool isRatio, double threshold)
    : AcceptanceTest(isRatio ? "ratio test" : "difference test", threshold)
{
    /// <summary>
    /// A plain simulation of wrong fixes may run for this many times the usual second. Only those that the test accepts
    /// count towards its failure rate, so a shorter run would give a wider interval.
    /// </summary>
    internal const double Patience = 8;

    /// <summary>
    /// The probability of the wrong fixes that a simulation may leave out and bound instead, as a share of the failure
    /// rate of bootstrapping.
    /// </summary>
    private const double NegligibleShare = 1e-5;

    /// <summary>With this many, the rates of success and of no decision have standard errors below 0.001.</summary>
    private const long MostSamples = 400_000;

    public override Decision Decide(double[] ambiguities, Covariance covariance, SearchBudget budget = default)
    {
        var found = new IntegerSolver(covariance).Solve(ambiguities, candidates: 2, budget);

        // A small budget can end the search before it has a runner-up.
        var statistic = found.SquaredNorms is [var best, var second] ? Statistic(best, second) : double.NaN;
        var accepted = found.IsOptimal && statistic >= Threshold;
        return new Decision(accepted, found.Best, statistic, found.IsOptimal);
    }

    /// <summary>
    /// Failures are usually too rare to count, so they are estimated from samples of wrong fixes alone. The two other
    /// outcomes are counted in a plain simulation.
    /// </summary>
    public override DecisionRates Rates(Covariance covariance, long seed = 1, CancellationToken cancellation = default)
    {
        var failure = FailureRate(covariance, seed, cancellation);

        var basis = covariance.Decorrelate().Basis;
        Sampler CreateSampler() => new(this, basis, seed, cancellation);

        // A short pilot run shows what a sample costs, and so how many there is time for.
        var pilot = CreateSampler().Count(first: 0, Effort.PilotSamples);
        var samples = Effort.Samples(pilot, basis.N, MostSamples);
        var options = new SimulationOptions { Budget = new SearchBudget(Cancellation: cancellation) };
        var tally = SampleRanges.Run(samples, options, CreateSampler);

        var successes = samples - tally.Failures - tally.Undecided;
        return new DecisionRates(Share(successes, samples), failure, Share(tally.Undecided, samples));
    }

    /// <summary>The probability of an outcome that was counted this often, with its interval.</summary>
    private static Probability Share(long count, long samples) =>
        Binomial.Estimate(count, undecided: 0, samples, Binomial.UsualConfidence);

    private Probability FailureRate(Covariance covariance, long seed, CancellationToken cancellation)
    {
        var negligible = NegligibleShare * covariance.Decorrelate().FailureBound;
        var wrongFixes = FailureSamples.Of(covariance, seed, Patience, negligible, cancellation);

        // A high ratio occurs only near an integer vector, so the samples can be drawn in towards theirs. A high
        // difference gives no such limit.
        var contraction = isRatio ? FailureSamples.ContractionFor(Threshold) : 1;
        return wrongFixes.Rate(contraction, Accepts);
    }

    /// <summary>How far the second squared distance is behind the best one.</summary>
    private double Statistic(double best, double second) => isRatio ? second / best : second - best;

    private bool Accepts(double best, double second) => Statistic(best, second) >= Threshold;

    /// <summary>One thread's part of a plain simulation of the test. The true integers are zero.</summary>
    private sealed class Sampler(RunnerUpTest test, Basis basis, long seed, CancellationToken cancellation) : ISampler
    {
        /// <summary>
        /// Work is counted in nodes, the integers that a search tries. For its fixed costs, a sample is charged this
        /// many more for each ambiguity. A larger charge would leave time for fewer samples.
        /// </summary>
        private const int OverheadPerAmbiguity = 4;

        private readonly TreeSearch search = new(basis.N);
        private readonly NearestVectors nearest = new(basis.N);

        public Tally Count(long first, int count)
        {
            var failures = 0L;
            var undecided = 0L;
            var nodes = 0L;
            foreach (var floats in NormalStream.Draw(basis, seed, first, count))
            {
                nearest.FindNear(search, basis, floats, count: 2, double.PositiveInfinity, long.MaxValue, cancellation);
                nodes += search.Nodes + OverheadPerAmbiguity * basis.N;

                if (!test.Accepts(best: nearest.SquaredNorm(0), second: nearest.SquaredNorm(1)))
                {
                    undecided++;
                }
                else if (nearest.Vector(0).ContainsAnyExcept(0))
                {
                    failures++;
                }
            }

            return new Tally(failures, undecided, nodes);
        }
    }
}
