namespace PullIn.Benchmarks;

/// <summary>
/// Races PullIn ("ours") and RTKLIB ("theirs") at what a receiver does at each epoch: check and decorrelate the raw
/// covariance, and find the best two integer candidates.
/// </summary>
internal sealed class SolvingRace(Case problem)
{
    private const int CandidateCount = 2;
    private const int MostFloatVectors = 256;

    // Two squared norms agree if they differ by at most this share of 1 + RTKLIB's, which leaves room for rounding.
    private const double NormTolerance = 1e-4;

    // Choosing the float vectors may take this share of the time for the race.
    private const double ShareForChoosing = 1.0 / 30;

    // Both sides write their results into arrays that are made once, outside the time that is measured.
    private readonly IntegerSolver solver = new(problem.N);
    private readonly long[] ourCandidates = new long[CandidateCount * problem.N];
    private readonly double[] ourNorms = new double[CandidateCount];
    private readonly double[] theirCandidates = new double[CandidateCount * problem.N];
    private readonly double[] theirNorms = new double[CandidateCount];
    private readonly int n = problem.N;

    /// <summary>The times, or null if RTKLIB gives up on every float vector.</summary>
    public Timing? Run(double seconds)
    {
        var inputs = Clock.Succeeding(FreshFloatVectors(), SolveWithRtklib, ShareForChoosing * seconds);
        if (inputs.Length == 0)
        {
            return null;
        }

        var answersAgree = inputs.All(BothAgreeOn);

        // One call of a contestant solves all the inputs.
        Action OnAllInputs(Action<double[]> solve) => () => Array.ForEach(inputs, solve);
        var times = Clock.Race(
            seconds,
            OnAllInputs(floats => SolveWithRtklib(floats)),
            OnAllInputs(SolveWithPullIn),
            OnAllInputs(SolveWithNewObjects)
        );

        var rtklib = Timing.MicrosecondsEach(times[0], inputs.Length);
        var pullIn = Timing.MicrosecondsEach(times[1], inputs.Length);
        var withNewObjects = Timing.MicrosecondsEach(times[2], inputs.Length);
        return new Timing(rtklib, pullIn, answersAgree) { WithNewObjects = withNewObjects };
    }

    /// <summary>
    /// Float vectors drawn around the file's best integers. A search takes longer for some than for others, so the
    /// race takes the mean over many.
    /// </summary>
    private IEnumerable<double[]> FreshFloatVectors()
    {
        var covariance = problem.Solution.Covariance;
        var truth = new IntegerSolver(covariance).Solve(problem.Solution.Ambiguities).Best;
        var errors = covariance.Draw(MostFloatVectors, seed: 1);
        return errors.Select(error => error.Zip(truth, (offset, integer) => offset + integer).ToArray());
    }

    /// <summary>Returns whether RTKLIB finished.</summary>
    private bool SolveWithRtklib(double[] floats) =>
        Rtklib.Lambda(n, CandidateCount, floats, problem.Entries, theirCandidates, theirNorms) == Rtklib.Finished;

    private void SolveWithPullIn(double[] floats)
    {
        solver.SetCovariance(problem.Entries);
        solver.SolveInto(floats, ourCandidates, ourNorms);
    }

    /// <summary>Solves as a notebook would, reusing nothing.</summary>
    private void SolveWithNewObjects(double[] floats) => new IntegerSolver(new Covariance(problem.Rows)).Solve(floats);

    private bool BothAgreeOn(double[] floats)
    {
        SolveWithPullIn(floats);
        var rtklibFinished = SolveWithRtklib(floats);

        // RTKLIB returns its integers as doubles.
        var theirIntegers = theirCandidates.Select(entry => (long)Math.Round(entry));
        var sameIntegers = ourCandidates.SequenceEqual(theirIntegers);
        var sameNorms = ourNorms.Zip(theirNorms, AreClose).All(close => close);
        return rtklibFinished && sameIntegers && sameNorms;
    }

    private static bool AreClose(double ours, double theirs) => Math.Abs(ours - theirs) <= NormTolerance * (1 + theirs);
}
