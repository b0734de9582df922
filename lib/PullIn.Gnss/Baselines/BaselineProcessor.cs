namespace PullIn.Gnss;

/// <summary>
/// Positions of one receiver, the rover, from its observations and those of a base at a known place a few kilometres
/// away. An epoch is one instant at which they measure. Nothing passes from one epoch to the next, so epochs are solved
/// side by side.
/// </summary>
/// <remarks>
/// An epoch goes through six stages, each of which hands the next a value:
/// <list type="number">
/// <item><see cref="EpochPairing"/> finds the base's epoch for the rover's.</item>
/// <item><see cref="SignalChoice"/> chooses from what both receivers observed.</item>
/// <item><see cref="CodeScreening"/> finds a rough position from the codes, and drops their outliers.</item>
/// <item><see cref="FloatEstimation"/> estimates the baseline with real-valued ambiguities.</item>
/// <item><see cref="IntegerFixing"/> finds the best integers, and how much doubt they leave.</item>
/// <item><see cref="Acceptance"/> decides whether to use all of them, some or none.</item>
/// </list>
/// </remarks>
internal sealed class BaselineProcessor(Ecef baseMarker, Ephemerides ephemerides, BaselineOptions options)
{
    // A reference, and one more satellite for each coordinate of the baseline.
    private const int LeastSatellites = 4;

    private readonly SignalChoice signalChoice = new(baseMarker, ephemerides, options);
    private readonly Acceptance acceptance = new(options.MostDoubt);

    /// <summary>
    /// One result for each of the rover's epochs, in their order. The streams are read some epochs ahead, while other
    /// threads solve.
    /// </summary>
    public IEnumerable<BaselineEpoch> Run(IEnumerable<ReceiverEpoch> rover, IEnumerable<ReceiverEpoch> atBase)
    {
        var pairs = EpochPairing.Pair(rover, atBase);
        return WorkAhead.Select(pairs, Solve);
    }

    /// <summary>Solves one epoch. One that cannot be solved has no position, and a note that says why.</summary>
    public BaselineEpoch Solve(EpochPair pair)
    {
        if (pair.Base is null)
        {
            return EpochResult.WithoutPosition(pair.Rover.Time, new Reason.NoBaseEpoch());
        }

        var view = signalChoice.Choose(pair.Rover, pair.Base);
        try
        {
            return SolveInStages(view);
        }
        catch (InvalidInputException refusal)
        {
            return Unsolved(view, new Reason.Unsolvable(refusal.Message));
        }
    }

    /// <summary>
    /// The result of an epoch at which a stage failed. If the satellites are too few, that is given as the reason
    /// instead, since it is the cause of the failure.
    /// </summary>
    private static BaselineEpoch Unsolved(CommonView view, Reason failure)
    {
        var satellites = Link.OnePerSatellite(view.LinksAt(view.BaseAntenna)).Length;
        if (satellites < LeastSatellites)
        {
            return EpochResult.WithoutPosition(view.Time, new Reason.TooFewSatellites(satellites, view.WithoutOrbit));
        }

        return EpochResult.WithoutPosition(view.Time, failure);
    }

    /// <summary>The stages from the chosen observations to the decision.</summary>
    private BaselineEpoch SolveInStages(CommonView view)
    {
        var screened = CodeScreening.Screen(view);
        if (screened is null)
        {
            return Unsolved(view, new Reason.CodeDoesNotConverge());
        }

        var floats = FloatEstimation.Estimate(screened);
        if (floats is null)
        {
            return Unsolved(view, new Reason.NoAmbiguities());
        }

        var fix = IntegerFixing.Fix(floats);
        var decision = acceptance.Decide(fix);
        return EpochResult.WithPosition(view, fix, decision);
    }
}
