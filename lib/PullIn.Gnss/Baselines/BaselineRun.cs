namespace PullIn.Gnss;

/// <summary>
/// One pass over the observations of two receivers. It checks the options, opens the input, settles where the base is,
/// and has a <see cref="BaselineProcessor"/> solve the epochs.
/// </summary>
/// <param name="open">Opens the input. It is called when the first epoch is asked for.</param>
/// <param name="options">How to process the input.</param>
/// <param name="warn">Is told if the base position is taken from the header.</param>
internal sealed class BaselineRun(Func<IBaselineInput> open, BaselineOptions options, Action<string> warn)
{
    /// <summary>The position of the base's marker. It is known once <see cref="Epochs"/> has given an epoch.</summary>
    public Ecef BaseMarker { get; private set; }

    /// <summary>One result for each of the rover's epochs. The input is read as the results are taken.</summary>
    /// <exception cref="InvalidInputException">
    /// An option is wrong, or there is no base position or no orbit.
    /// </exception>
    public IEnumerable<BaselineEpoch> Epochs()
    {
        options.Check();
        using var input = open();

        var baseMarker = ChooseBaseMarker(input);
        if (input.Orbits.Count == 0)
        {
            Require.Fail($"The navigation files hold no orbit of GPS, Galileo, BeiDou or QZSS.");
        }

        if (options.Base is null)
        {
            warn(
                $"{input.BaseName}: The base position is taken from this header, and may be metres off. "
                    + "Every rover position is off by as much."
            );
        }

        BaseMarker = baseMarker;
        var processor = new BaselineProcessor(baseMarker, new Ephemerides(input.Orbits), options);
        foreach (var epoch in processor.Run(input.RoverEpochs(), input.BaseEpochs()))
        {
            yield return epoch;
        }
    }

    /// <summary>A position that the user gives comes first, because a header's is often only a rough one.</summary>
    private Ecef ChooseBaseMarker(IBaselineInput input)
    {
        var marker = options.Base ?? input.BaseHeaderPosition;
        if (marker is null)
        {
            Require.Fail($"{input.BaseName}: Its header has no position, so the base position must be given.");
        }

        return marker.Value;
    }
}
