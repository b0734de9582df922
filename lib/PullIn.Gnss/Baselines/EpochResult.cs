namespace PullIn.Gnss;

/// <summary>Gathers what the stages have found into the <see cref="BaselineEpoch"/> that a caller sees.</summary>
internal static class EpochResult
{
    // The best integer equivariant (BIE) estimate is a sum over all integer vectors. It is taken until the rest cannot
    // change an ambiguity by more than this many cycles.
    private const double BieTolerance = 1e-3;

    // The sum also stops after trying this many integers, so that one weak epoch does not hold up a whole file.
    private const long MostBieNodes = 200_000;

    // In cycles, which makes about a centimetre. A sum that stopped with a larger bound on its error is not reported.
    private const double LargestBieError = 0.05;

    /// <summary>An epoch that could not be solved.</summary>
    public static BaselineEpoch WithoutPosition(DateTime time, Reason reason) =>
        new(time) { Note = EpochNote.Of(reason) };

    /// <summary>An epoch that went through all the stages.</summary>
    /// <param name="view">What the receivers had in common.</param>
    /// <param name="fix">
    /// The fix with every satellite's phase. The float, fixed and BIE positions and the statistics are always its own,
    /// also when the decision leaves a satellite out.
    /// </param>
    /// <param name="decision">Which integers are used.</param>
    public static BaselineEpoch WithPosition(CommonView view, EpochFix fix, FixDecision decision)
    {
        var solution = fix.Floats.Solution;
        var links = fix.Floats.Links;
        var frame = fix.Floats.Screened.Frame;

        var chosenBaseline = decision.Status == FixStatus.FloatOnly ? solution.FloatBaseline : decision.Baseline;
        var chosenPosition = frame.PositionAt(chosenBaseline.Values);
        return new BaselineEpoch(view.Time)
        {
            Status = decision.Status,
            Note = EpochNote.Of(decision.Reasons),
            PositionCovariance = chosenBaseline.Covariance,
            FloatPosition = frame.PositionAt(solution.FloatBaseline.Values),
            FixedPosition = frame.PositionAt(fix.Baseline.Values),
            PartialPosition = frame.PositionAt(decision.Baseline.Values),
            BiePosition = BiePosition(solution, frame),
            Ratio = fix.Integers.Ratio,
            FailureRate = solution.Covariance.Decorrelate().FailureBound,
            Doubt = fix.Doubt,
            Solution = solution,
            Integers = fix.Integers.Best,
            DoubleDifferences = DoubleDifferencesAt(frame.OffsetOf(chosenPosition), links),
            Sky = [.. Link.OnePerSatellite(links).Select(link => (link.Satellite, link.Direction))],
            BaseAge = view.BaseAge,
        };
    }

    /// <summary>The BIE position, or null if its sum could not be taken far enough.</summary>
    private static Ecef? BiePosition(FloatSolution solution, RoverFrame frame)
    {
        var solver = new BieSolver(solution.Covariance, BieTolerance);
        var bie = solver.Solve(solution.Ambiguities, new SearchBudget(MostBieNodes));
        return bie.ErrorBound < LargestBieError ? frame.PositionAt(solution.Moved(bie.FromFloat)) : null;
    }

    /// <summary>
    /// The double difference of each ambiguity, less the ranges to a rover that stands this far from the rough position
    /// at which the links were computed.
    /// </summary>
    private static DoubleDifference[] DoubleDifferencesAt(LocalOffset offset, Link[] links)
    {
        var differences = new List<DoubleDifference>();
        foreach (var link in links.Where(link => link.Ambiguity is not null))
        {
            var reference = links.First(other => other.Signal == link.Signal && other.Phase is not null);

            // A step towards a satellite shortens the computed range, so more of the observation remains.
            var shortening = offset.Towards(link.Direction) - offset.Towards(reference.Direction);
            var phase = link.Phase!.Value - reference.Phase!.Value + shortening;
            var code = link.Code - reference.Code + shortening;

            var cycles = phase / link.Signal.Wavelength;
            differences.Add(new DoubleDifference(link.Signal, link.Satellite, reference.Satellite, cycles, code));
        }

        return [.. differences];
    }
}
