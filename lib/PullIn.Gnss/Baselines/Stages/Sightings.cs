namespace PullIn.Gnss;

/// <summary>Looks up the satellites of one epoch in the broadcast orbits, each satellite only once.</summary>
internal sealed class Sightings(Ephemerides ephemerides, DateTime roverTime, DateTime baseTime, Site baseAntenna)
{
    private readonly double zenithDelay = Troposphere.ZenithDelay(baseAntenna);

    // Every satellite that has been asked for. One without an orbit has null.
    private readonly Dictionary<Satellite, Sighting?> bySatellite = [];

    /// <summary>How many of the satellites that were asked for have no healthy, recent orbit.</summary>
    public int WithoutOrbit => bySatellite.Values.Count(sighting => sighting is null);

    /// <summary>
    /// The satellite of which the receivers made these two observations, or null if it has no healthy, recent orbit.
    /// Its first pair of codes tells when it sent, closely enough for all its other signals too.
    /// </summary>
    public Sighting? Of(Observation atRover, Observation atBase)
    {
        if (!bySatellite.TryGetValue(atRover.Satellite, out var sighting))
        {
            sighting = Sight(atRover, atBase);
            bySatellite[atRover.Satellite] = sighting;
        }

        return sighting;
    }

    private Sighting? Sight(Observation atRover, Observation atBase)
    {
        var orbit = ephemerides.For(atRover.Satellite, roverTime);
        if (orbit is null)
        {
            return null;
        }

        // Both receivers use one orbit, so that its error cancels, but each has its own time of sending.
        // A sending is the satellite's position and clock at that time.
        var sendingToBase = Ephemerides.Sending(orbit, baseTime, atBase.Code);
        var sendingToRover = Ephemerides.Sending(orbit, roverTime, atRover.Code);

        // Only the base's position is known yet. The path to the rover follows when there is a guess at its position.
        var pathToBase = Ephemerides.Path(sendingToBase, baseAntenna, zenithDelay);
        return new Sighting(sendingToRover, pathToBase);
    }
}
