namespace PullIn.Gnss;

/// <summary>Which satellites a scenario uses, and where they stand as time goes by.</summary>
internal sealed class ScenarioSky
{
    // One satellite alone makes no double difference.
    private const int FewestOfASystem = 2;

    private static readonly Direction Zenith = new(Azimuth: 0, Elevation: 90);

    private readonly Scenario scenario;
    private readonly Site site;

    /// <exception cref="InvalidInputException">The scenario asks for more satellites than are in view.</exception>
    public ScenarioSky(Scenario scenario)
    {
        this.scenario = scenario;
        site = new Site(scenario.Latitude, scenario.Longitude);
        IsReal = DependsOnDirections(scenario);

        var systems = scenario.Signals.Select(signal => signal.System).Distinct();
        AtStart = [.. systems.SelectMany(ChosenOf)];
    }

    /// <summary>
    /// Whether the satellites come from orbits. If nothing in the model depends on where they stand, they are made up
    /// instead, so that a textbook example can have any number of them.
    /// </summary>
    public bool IsReal { get; }

    /// <summary>The satellites used at the first epoch, system by system, and each system's highest first.</summary>
    public (Satellite Satellite, Direction Direction)[] AtStart { get; }

    /// <summary>Where these satellites stand at a later time. Those that have set are left out.</summary>
    public Dictionary<Satellite, Direction> DirectionsAt(DateTime time, IReadOnlySet<Satellite> satellites)
    {
        var systems = satellites.Select(satellite => satellite.System).Distinct();
        var inView = systems.SelectMany(system => InView(system, time, satellites.Contains));
        return inView.ToDictionary();
    }

    private static bool DependsOnDirections(Scenario scenario)
    {
        var usesAllInView = scenario.Satellites == 0;
        if (usesAllInView || scenario.Weighting == NoiseWeighting.Elevation)
        {
            return true;
        }

        return scenario.Model switch
        {
            ObservationModel.GeometryFree => false,

            // The ranges are known, but a zenith delay reaches each satellite according to its elevation.
            ObservationModel.GeometryFixed => scenario.Troposphere == TroposphereModel.Float,

            // A baseline changes each range according to the satellite's direction.
            _ => true,
        };
    }

    /// <summary>The satellites of one system that are used at the first epoch.</summary>
    private (Satellite Satellite, Direction Direction)[] ChosenOf(SatelliteSystem system)
    {
        var wanted = scenario.Satellites;
        var available = IsReal ? InView(system, scenario.Time, IsAllowed) : MadeUp(system, wanted);
        if (available.Length < wanted)
        {
            Require.Fail(
                $"The scenario asks for {wanted} satellites of each system,",
                $"but only {available.Length} of {system} are above the mask."
            );
        }

        var chosen = wanted == 0 ? available : available[..wanted];
        if (chosen.Length < FewestOfASystem)
        {
            return [];
        }

        return chosen;
    }

    private bool IsAllowed(Satellite satellite) => !scenario.Exclude.Contains(satellite);

    /// <summary>The wanted satellites of one system that are above the mask, highest first.</summary>
    private (Satellite Satellite, Direction Direction)[] InView(
        SatelliteSystem system,
        DateTime time,
        Func<Satellite, bool> isWanted
    )
    {
        var orbits = OrbitsOf(system);
        return orbits.Sky(site, time, scenario.Mask, satellite => satellite.System == system && isWanted(satellite));
    }

    private Almanac OrbitsOf(SatelliteSystem system)
    {
        if (scenario.Almanac is not null && scenario.Almanac.Has(system))
        {
            return scenario.Almanac;
        }

        return Almanac.Nominal;
    }

    private static (Satellite Satellite, Direction Direction)[] MadeUp(SatelliteSystem system, int count) =>
        [.. Enumerable.Range(1, count).Select(number => (new Satellite(system, number), Zenith))];
}
