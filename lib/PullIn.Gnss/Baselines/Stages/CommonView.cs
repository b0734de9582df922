namespace PullIn.Gnss;

/// <summary>
/// The observations that <see cref="SignalChoice"/> chose at one epoch. They become links once a position of the rover
/// is assumed, because a link holds what was observed less what that position predicts.
/// </summary>
/// <remarks>A link is one signal of one satellite, as a difference between the rover and the base.</remarks>
internal sealed class CommonView(IReadOnlyList<CommonObservation> observations, BaselineOptions options)
{
    // A millimetre per kilometre, as a pure number.
    private const double MmPerKm = 1e-6;

    // In metres. Below a tenth of a millimetre the ionosphere is not worth an unknown.
    private const double NegligibleIonosphere = 1e-4;

    /// <summary>The rover's time tag.</summary>
    public required DateTime Time { get; init; }

    /// <summary>How many seconds the base's time tag is before the rover's.</summary>
    public required double BaseAge { get; init; }

    /// <summary>The surveyed point at the base, from which the baseline runs.</summary>
    public required Ecef BaseMarker { get; init; }

    /// <summary>Where the base received its signals.</summary>
    public required Site BaseAntenna { get; init; }

    /// <summary>How far the rover's antenna stands from its marker.</summary>
    public required LocalOffset RoverAntennaOffset { get; init; }

    /// <summary>How many satellites both receivers observed in vain, for want of a healthy, recent orbit.</summary>
    public required int WithoutOrbit { get; init; }

    /// <summary>
    /// The differences between the receivers, less the ranges to a rover's antenna at this site. They come signal by
    /// signal, with each signal's highest satellite first, and in the same order at every site.
    /// </summary>
    public Link[] LinksAt(Site roverAntenna)
    {
        var paths = PathsTo(roverAntenna);
        var distance = (roverAntenna.Position - BaseAntenna.Position).Length;

        // The further apart the receivers are, the less of the ionosphere cancels between them.
        var zenithIonosphere = MmPerKm * options.IonosphereMmPerKm * distance;

        var links = new Link[observations.Count];
        for (var i = 0; i < links.Length; i++)
        {
            var observation = observations[i];
            links[i] = LinkOf(observation, paths[observation.Satellite], zenithIonosphere);
        }

        return links;
    }

    /// <summary>The way from each satellite to the rover, which all that satellite's signals share.</summary>
    private Dictionary<Satellite, SignalPath> PathsTo(Site roverAntenna)
    {
        var zenithDelay = Troposphere.ZenithDelay(roverAntenna);
        var paths = new Dictionary<Satellite, SignalPath>();
        foreach (var observation in observations)
        {
            if (!paths.ContainsKey(observation.Satellite))
            {
                var sender = observation.Sighting.SendingToRover;
                paths[observation.Satellite] = Ephemerides.Path(sender, roverAntenna, zenithDelay);
            }
        }

        return paths;
    }

    /// <summary>Takes the computed ranges off an observation, and weights it by its elevation.</summary>
    /// <param name="observation">What the receivers observed.</param>
    /// <param name="pathToRover">The way of the signal to the rover.</param>
    /// <param name="zenithIonosphere">The σ of the ionosphere between the receivers at the zenith, in metres.</param>
    private Link LinkOf(CommonObservation observation, SignalPath pathToRover, double zenithIonosphere)
    {
        var rangeDifference = pathToRover.Range - observation.Sighting.PathToBase.Range;
        var elevationFactor = Link.ElevationFactor(pathToRover.Direction);
        var noise = options.Noise.Times(elevationFactor);
        return new Link(observation.Satellite, observation.Signal, pathToRover.Direction, noise)
        {
            IonosphereSigma = zenithIonosphere < NegligibleIonosphere ? 0 : elevationFactor * zenithIonosphere,
            Code = observation.CodeDifference - rangeDifference,
            Phase = observation.PhaseDifference - rangeDifference,
        };
    }
}
