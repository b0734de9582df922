using System.Collections.Concurrent;
using static System.FormattableString;

namespace PullIn;

/// <summary>
/// A weighted sample of the float vectors on which integer least squares fails, in decorrelated ambiguities.
/// The weights add up to the failure rate, and those of the samples that pass an acceptance test add up to that
/// test's failure rate.
/// </summary>
/// <remarks>
/// <para>
/// Plain simulation draws N float vectors and keeps those that fail, each with the weight 1/N. If one in a billion
/// fails, it finds none. Importance sampling draws only where the failures are, and gives each draw a small weight that
/// makes up for the favour; <see cref="HalfSpaces"/> does that. Whichever gives the narrower interval is used.
/// </para>
/// <para>
/// The same trick serves a second time. A strict ratio test lets a failure through only if the floats are close to
/// the wrong integer vector that wins, while most failures lie barely across the border of its pull-in region.
/// So the samples can be contracted: moved towards their winners, and weighted again.
/// </para>
/// </remarks>
internal sealed class FailureSamples
{
    // Importance sampling is tried if bootstrapping fails less often than this. Commoner failures are easy to count.
    private const double RareFailureRate = 0.1;

    // An interval narrower than this share of its estimate is good enough, and plain simulation is then not tried.
    private const double NarrowRelativeWidth = 0.04;

    // Importance sampling aims to omit only the negligible mass, and is still used if it misses by up to this factor.
    private const double OmissionTolerance = 10;

    // Plain simulation aims at this many failures, whose 95 % interval reaches about 1 % of the rate to either side.
    private const int WantedFailures = 40_000;
    private const double MostTrials = 2e7;

    // A trial whose search tries more integers than this is given up, and counts as undecided.
    private const long MostNodesPerTrial = 20_000_000;

    // A short pilot run chooses the number of trials. It draws from a far part of the seed's stream of samples, so that
    // this number does not depend on the samples that are counted.
    private const long FirstPilotSample = 1L << 61;

    // A pilot with fewer failures than this shows only that the rate is low.
    private const int FewestTellingFailures = 4;

    // The rate is then guessed to be no more than this, which is about one failure in the whole pilot.
    private const double RateBelowPilotsReach = 0.02;

    private readonly Basis basis;
    private readonly SamplingScheme scheme;
    private readonly CancellationToken cancellation;

    // Plain simulation only counts. Its failing vectors are drawn again if somebody asks for more than the total.
    private readonly Lazy<FailureSample[]> samples;

    private FailureSamples(
        Basis basis,
        SamplingScheme scheme,
        Lazy<FailureSample[]> samples,
        Probability total,
        CancellationToken cancellation
    )
    {
        this.basis = basis;
        this.scheme = scheme;
        this.samples = samples;
        this.cancellation = cancellation;
        Total = total;
    }

    /// <summary>The failure rate of integer least squares.</summary>
    public Probability Total { get; }

    /// <summary>The largest weight that a sample can have.</summary>
    public double LargestWeight => scheme.LargestWeight;

    /// <summary>A bound on the failures that no sample can stand for.</summary>
    public double Omitted => scheme.Omitted;

    private double IntervalWidth => Total.High - Total.Low;

    /// <summary>Samples the failures by the method that suits the covariance.</summary>
    /// <param name="covariance">The covariance of the float ambiguities.</param>
    /// <param name="seed">Fixes the draws.</param>
    /// <param name="patience">Multiplies the time that a plain simulation may take.</param>
    /// <param name="negligible">The probability of failures that the samples may leave out.</param>
    /// <param name="cancellation">Cancels this work, and later work on the samples.</param>
    public static FailureSamples Of(
        Covariance covariance,
        long seed,
        double patience,
        double negligible,
        CancellationToken cancellation
    )
    {
        var decorrelation = covariance.Decorrelate();
        var importance = ByImportanceSampling(decorrelation, seed, negligible, cancellation);
        if (importance is null)
        {
            return ByPlainSimulation(decorrelation, seed, patience, cancellation);
        }

        var isNarrow = importance.IntervalWidth < NarrowRelativeWidth * importance.Total.Value;
        var omitsLittle = importance.Omitted <= OmissionTolerance * negligible;
        if (isNarrow && omitsLittle)
        {
            return importance;
        }

        // Plain simulation cannot see less than the weight of one sample either, so that much may be omitted too.
        var plain = ByPlainSimulation(decorrelation, seed, patience, cancellation);
        var isNarrower = importance.IntervalWidth < plain.IntervalWidth;
        var omitsLittleBesidePlain = importance.Omitted < OmissionTolerance * Math.Max(negligible, plain.LargestWeight);
        return isNarrower && omitsLittleBesidePlain ? importance : plain;
    }

    /// <summary>
    /// The contraction that still covers all floats whose ratio, the second-best squared distance over the best, is
    /// this or more. A contraction multiplies the distance from each sample to its winner, the nearest integer vector.
    /// </summary>
    /// <remarks>
    /// Let the floats lie a fraction c of the way from their winner to its border, and let r be the whole way. The
    /// border point is also r from a rival, so by the triangle inequality the floats are at most (2 − c) r from that
    /// rival, and c r from the winner. A ratio of T therefore needs (2 − c)/c ≥ √T, which is c ≤ 2/(1 + √T).
    /// </remarks>
    public static double ContractionFor(double ratio) => 2 / (1 + Math.Sqrt(ratio));

    /// <summary>The rate of the failures that an acceptance test lets through.</summary>
    /// <param name="contraction">
    /// All such failures must lie within this contraction. At 1 they may lie anywhere.
    /// </param>
    /// <param name="accepts">The test, given the best and the second-best squared distance.</param>
    public Probability Rate(double contraction, Func<double, double, bool> accepts)
    {
        // Only an infinite ratio gives this contraction, and such a test accepts with probability zero.
        if (contraction == 0)
        {
            return new Probability(value: 0, complement: 1, ResultKind.Exact, "an infinite threshold");
        }

        var accepted = Contracted(contraction).Where(failure => accepts(failure.Best, failure.Second));
        var weights = accepted.Select(failure => failure.Weight).ToArray();
        return scheme.Estimate(weights);
    }

    /// <summary>
    /// The samples moved towards their winners by a factor, and weighted again, so that they stand for the inner parts
    /// of the wrong pull-in regions.
    /// </summary>
    public RankedFailure[] Contracted(double contraction)
    {
        var failures = samples.Value;
        var ranked = new RankedFailure[failures.Length];

        // Each thread makes one ranker, and hands it on from one sample to its next.
        Parallel.For(
            fromInclusive: 0,
            toExclusive: failures.Length,
            new ParallelOptions { CancellationToken = cancellation },
            localInit: () => new FailureRanker(basis),
            body: (index, _, ranker) =>
            {
                ranked[index] = ranker.Rank(failures[index], contraction);
                return ranker;
            },
            localFinally: _ => { }
        );

        return ranked;
    }

    /// <summary>
    /// Draws from the half-spaces of failure. Null if failures are common, or no half-spaces were found.
    /// </summary>
    private static FailureSamples? ByImportanceSampling(
        Decorrelation decorrelation,
        long seed,
        double negligible,
        CancellationToken cancellation
    )
    {
        var failuresAreRare = decorrelation.FailureBound < RareFailureRate;
        if (!failuresAreRare)
        {
            return null;
        }

        var spaces = HalfSpaces.Of(decorrelation.Basis, negligible, cancellation);
        if (spaces is null)
        {
            return null;
        }

        var method = Invariant(
            $"importance sampling (ALOE), {spaces.Draws} draws from the half-spaces of {spaces.Count} short vectors"
        );
        var scheme = new SamplingScheme(spaces.Draws, spaces.LargestWeight, spaces.Omitted, method);

        var failures = spaces.Draw(seed, cancellation);
        var total = scheme.Estimate(Array.ConvertAll(failures, failure => failure.Weight));
        var alreadyDrawn = new Lazy<FailureSample[]>(failures);
        return new FailureSamples(decorrelation.Basis, scheme, alreadyDrawn, total, cancellation);
    }

    /// <summary>Draws floats as they come, and notes which of them fail.</summary>
    private static FailureSamples ByPlainSimulation(
        Decorrelation decorrelation,
        long seed,
        double patience,
        CancellationToken cancellation
    )
    {
        var basis = decorrelation.Basis;
        var budget = new SearchBudget(MostNodesPerTrial, cancellation);
        var trials = ChooseTrials(decorrelation, seed, patience, budget);

        var failedIndices = new ConcurrentBag<long>();
        LeastSquaresSampler CreateSampler() => new(basis, seed, budget) { OnFailure = failedIndices.Add };
        var tally = SampleRanges.Run(trials, new SimulationOptions { Budget = budget }, CreateSampler);
        var total = Binomial.Estimate(tally.Failures, tally.Undecided, trials, Binomial.UsualConfidence);

        var weight = 1.0 / trials;
        var undecidedShare = (double)tally.Undecided / trials;
        var scheme = new SamplingScheme(trials, weight, Omitted: undecidedShare, total.Method);
        var failures = new Lazy<FailureSample[]>(() => DrawAgain(basis, seed, failedIndices, weight));
        return new FailureSamples(basis, scheme, failures, total, cancellation);
    }

    /// <summary>
    /// Enough trials for the wanted number of failures, or as many as time allows. A pilot run judges both.
    /// </summary>
    private static long ChooseTrials(Decorrelation decorrelation, long seed, double patience, SearchBudget budget)
    {
        var sampler = new LeastSquaresSampler(decorrelation.Basis, seed, budget);
        var pilot = sampler.Count(FirstPilotSample, Effort.PilotSamples);

        var wantedTrials = WantedFailures / GuessFailureRate(pilot, decorrelation);
        var most = (long)Math.Min(MostTrials, wantedTrials);
        return Effort.Samples(pilot, decorrelation.Basis.N, most, patience);
    }

    /// <summary>
    /// The pilot's failure rate if it saw enough failures, and otherwise a guess from bootstrapping's.
    /// </summary>
    private static double GuessFailureRate(Tally pilot, Decorrelation decorrelation)
    {
        if (pilot.Failures >= FewestTellingFailures)
        {
            return (double)pilot.Failures / Effort.PilotSamples;
        }

        // Integer least squares fails less often than bootstrapping, and half as often is a rough guess. A poor guess
        // changes the number of trials, and so the time and the width of the interval, but biases nothing.
        return Math.Min(RateBelowPilotsReach, decorrelation.FailureBound / 2);
    }

    /// <summary>The samples at these places in the seed's stream, sorted so that the threads leave no trace.</summary>
    private static FailureSample[] DrawAgain(Basis basis, long seed, IEnumerable<long> indices, double weight)
    {
        var failures = new List<FailureSample>();
        foreach (var index in indices.Order())
        {
            var floats = NormalStream.Draw(basis, seed, first: index, count: 1).First();
            failures.Add(new FailureSample(floats, weight));
        }

        return [.. failures];
    }
}
