namespace PullIn.Gnss;

/// <summary>
/// Double-differenced models of two receivers so close together that the atmosphere cancels. Observations are in
/// metres: for each epoch all phases, signal by signal, then all codes. Ambiguities are in cycles, in the order of the
/// phases.
/// </summary>
public static class ShortBaseline
{
    // A reference, and one more satellite for each coordinate of the baseline.
    private const int LeastSatellites = 4;

    /// <summary>
    /// One epoch of satellites in these directions, the first being the reference. The baseline is east, north and up,
    /// in metres.
    /// </summary>
    /// <exception cref="InvalidInputException">
    /// There is no signal, or the satellites do not determine a position.
    /// </exception>
    public static MixedModel GeometryBased(IReadOnlyList<Direction> sky, IReadOnlyList<Signal> signals, Noise noise)
    {
        Require.AtLeast(sky.Count, LeastSatellites, "number of satellites");
        return Model(Geometry.Static, sky, signals, noise, epochs: 1);
    }

    /// <summary>
    /// One pair of satellites, with no use made of where they are. The baseline is the double-differenced range at each
    /// epoch, in metres.
    /// </summary>
    /// <exception cref="InvalidInputException">There is no signal, or no epoch.</exception>
    public static MixedModel GeometryFree(IReadOnlyList<Signal> signals, Noise noise, int epochs = 1)
    {
        var anyTwoDirections = new Direction[2];
        return Model(Geometry.Free, anyTwoDirections, signals, noise, epochs);
    }

    private static MixedModel Model(
        Geometry geometry,
        IReadOnlyList<Direction> sky,
        IReadOnlyList<Signal> signals,
        Noise noise,
        int epochs
    )
    {
        Require.AtLeast(epochs, 1, "number of epochs");
        Require.AtLeast(signals.Count, 1, "number of signals");
        if (signals.Distinct().Count() < signals.Count)
        {
            Require.Fail($"Each signal may be given once, not as in {string.Join(", ", signals)}.");
        }

        var links = Link.Numbered(AllLinks(sky, signals, noise));
        var ambiguities = signals.Count * (sky.Count - 1);
        var epoch = new EpochEquations(links, ambiguities, geometry);
        return DoubleDifferences.Model(Enumerable.Repeat(epoch, epochs));
    }

    /// <summary>Every signal from every direction. The satellites' names serve only to tell them apart.</summary>
    private static IEnumerable<Link> AllLinks(IReadOnlyList<Direction> sky, IReadOnlyList<Signal> signals, Noise noise)
    {
        foreach (var signal in signals)
        {
            for (var number = 0; number < sky.Count; number++)
            {
                var satellite = new Satellite(SatelliteSystem.Gps, number);
                yield return new Link(satellite, signal, sky[number], noise);
            }
        }
    }
}
