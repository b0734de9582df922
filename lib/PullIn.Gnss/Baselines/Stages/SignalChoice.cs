namespace PullIn.Gnss;

/// <summary>
/// The second stage of a baseline: chooses which observations of an epoch to use. A satellite must be observed by both
/// receivers, have an orbit and stand above the mask. A signal must have two such satellites, and each system gives
/// only as many signals as the options allow.
/// </summary>
internal sealed class SignalChoice(Ecef baseMarker, Ephemerides ephemerides, BaselineOptions options)
{
    // It takes two satellites to make a double difference.
    private const int LeastSatellitesPerSignal = 2;

    private readonly Site baseSite = Site.At(baseMarker);

    /// <summary>Chooses from two epochs of the same time.</summary>
    public CommonView Choose(ReceiverEpoch rover, ReceiverEpoch atBase)
    {
        var baseAntenna = Site.At(baseSite.Moved(atBase.Antenna.East, atBase.Antenna.North, atBase.Antenna.Up));
        var sightings = new Sightings(ephemerides, rover.Time, atBase.Time, baseAntenna);
        var observations = ChooseObservations(rover, atBase, sightings);
        return new CommonView(observations, options)
        {
            Time = rover.Time,
            BaseAge = (rover.Time - atBase.Time).TotalSeconds,
            BaseMarker = baseMarker,
            BaseAntenna = baseAntenna,
            RoverAntennaOffset = new LocalOffset(rover.Antenna.East, rover.Antenna.North, rover.Antenna.Up),
            WithoutOrbit = sightings.WithoutOrbit,
        };
    }

    /// <summary>
    /// Ways of tracking a signal can differ by a quarter of a cycle. That cancels in the double differences if each
    /// receiver tracks all its satellites in one way. So this groups the observations by their ways of tracking, and
    /// keeps only the group with the most phases.
    /// </summary>
    private static List<CommonObservation> BestGroupOfOneTracking(List<CommonObservation> observations)
    {
        var groups = new List<List<CommonObservation>>();
        foreach (var observation in observations)
        {
            var group = groups.Find(group => group[0].SharesTrackingWith(observation));
            if (group is null)
            {
                groups.Add([observation]);
            }
            else
            {
                group.Add(observation);
            }
        }

        return groups.MaxBy(Merit) ?? [];
    }

    /// <summary>A group is worth two points for each phase. One point for tracking alike only breaks a tie.</summary>
    private static int Merit(List<CommonObservation> group)
    {
        var phases = group.Count(observation => observation.PhaseDifference is not null);
        var tieBreak = group[0].IsTrackedAlike ? 1 : 0;
        return 2 * phases + tieBreak;
    }

    private static int HighestFirst(CommonObservation one, CommonObservation other) =>
        other.Sighting.Elevation.CompareTo(one.Sighting.Elevation);

    /// <summary>
    /// The observations of the chosen signals, in the order of <see cref="Signal.All"/>. Each signal's highest
    /// satellite comes first, and so becomes its reference.
    /// </summary>
    private List<CommonObservation> ChooseObservations(ReceiverEpoch rover, ReceiverEpoch atBase, Sightings sightings)
    {
        var chosen = new List<CommonObservation>();

        // How many signals each system has given so far.
        var signalsOfSystem = new int[Satellite.Letters.Length];
        foreach (var signal in Signal.All)
        {
            var system = (int)signal.System;
            if (signalsOfSystem[system] >= options.Frequencies)
            {
                continue;
            }

            var usable = UsableObservations(signal, rover, atBase, sightings);
            var group = BestGroupOfOneTracking(usable);
            if (group.Count >= LeastSatellitesPerSignal)
            {
                group.Sort(HighestFirst);
                chosen.AddRange(group);
                signalsOfSystem[system]++;
            }
        }

        return chosen;
    }

    /// <summary>
    /// Matches the receivers' observations of one signal by satellite. A satellite that a receiver tracks in several
    /// ways occurs once for each combination.
    /// </summary>
    private List<CommonObservation> UsableObservations(
        Signal signal,
        ReceiverEpoch rover,
        ReceiverEpoch atBase,
        Sightings sightings
    )
    {
        var roverObservations = rover.Observations.FindAll(observation => observation.Signal == signal);
        var baseObservations = atBase.Observations.FindAll(observation => observation.Signal == signal);

        var usable = new List<CommonObservation>();
        foreach (var roverObservation in roverObservations)
        {
            foreach (var baseObservation in baseObservations)
            {
                if (baseObservation.Satellite != roverObservation.Satellite)
                {
                    continue;
                }

                var sighting = sightings.Of(roverObservation, baseObservation);
                if (sighting is not null && sighting.Elevation >= options.Mask)
                {
                    usable.Add(new CommonObservation(roverObservation, baseObservation, sighting));
                }
            }
        }

        return usable;
    }
}
