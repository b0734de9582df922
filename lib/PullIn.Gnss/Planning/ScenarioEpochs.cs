namespace PullIn.Gnss;

/// <summary>
/// The observation equations that a scenario implies, epoch by epoch. They are made of links: a link is one signal of
/// one satellite, seen by both receivers. A satellite that sets is dropped, and none is added.
/// </summary>
internal sealed class ScenarioEpochs
{
    private const int BaselineCoordinates = 3;
    private const double MetresPerMillimetre = 1e-3;

    // A σ under a nanometre counts as zero. It could not change the result, and its weight 1/σ² could overflow.
    private const double NegligibleIonosphere = 1e-9;

    private readonly Scenario scenario;
    private readonly ScenarioSky sky;
    private readonly Geometry geometry;
    private readonly double ionosphereAtZenith;
    private readonly Link[] firstLinks;

    /// <exception cref="InvalidInputException">
    /// The scenario has too few satellites or signals for its model.
    /// </exception>
    public ScenarioEpochs(Scenario scenario)
    {
        this.scenario = scenario;
        sky = new ScenarioSky(scenario);
        geometry = GeometryOf(scenario.Model);
        ionosphereAtZenith = IonosphereSigmaOf(scenario);
        firstLinks = Link.Numbered(LinksAtStart());

        RequireEnoughSatellites();
        RequireEnoughSignals();
    }

    /// <summary>The satellites used at the first epoch.</summary>
    public (Satellite Satellite, Direction Direction)[] Sky => sky.AtStart;

    private bool EstimatesTroposphere => scenario.Troposphere == TroposphereModel.Float;

    /// <summary>The equations of the first epoch, the second, and so on without end.</summary>
    public IEnumerable<EpochEquations> All()
    {
        var ambiguityCount = firstLinks.Count(link => link.Ambiguity is not null);
        var links = firstLinks;
        for (var epochsDone = 1; ; epochsDone++)
        {
            yield return new EpochEquations(links, ambiguityCount, geometry, EstimatesTroposphere);

            // Made-up satellites stand still, so their links serve for every epoch.
            if (sky.IsReal)
            {
                var nextTime = scenario.Time.AddSeconds(epochsDone * scenario.Interval);
                links = StillInView(links, nextTime);
            }
        }
    }

    /// <summary>The normal equations of the first epoch, of the first two together, and so on without end.</summary>
    public IEnumerable<NormalEquations> Accumulated()
    {
        NormalEquations? soFar = null;
        foreach (var epoch in All())
        {
            soFar = new NormalEquations(epoch, before: soFar);
            yield return soFar;
        }
    }

    private static Geometry GeometryOf(ObservationModel model) =>
        model switch
        {
            ObservationModel.Moving => Geometry.Moving,
            ObservationModel.GeometryFree => Geometry.Free,
            ObservationModel.GeometryFixed => Geometry.Fixed,
            _ => Geometry.Static,
        };

    /// <summary>The σ of the L1 delay between the receivers, in metres: 0 if it cancels, infinite if unknown.</summary>
    private static double IonosphereSigmaOf(Scenario scenario)
    {
        var sigma = scenario.Ionosphere switch
        {
            IonosphereModel.Fixed => 0,
            IonosphereModel.Float => double.PositiveInfinity,
            _ => MetresPerMillimetre * scenario.IonosphereMmPerKm * scenario.BaselineKm,
        };
        return sigma < NegligibleIonosphere ? 0 : sigma;
    }

    /// <summary>Signal by signal, a link to each satellite of that signal's system.</summary>
    private IEnumerable<Link> LinksAtStart()
    {
        var noiseAtZenith = Noise.Undifferenced(scenario.CodeSigma, scenario.PhaseSigma);
        foreach (var signal in scenario.Signals)
        {
            foreach (var (satellite, direction) in Sky)
            {
                if (satellite.System == signal.System)
                {
                    var link = new Link(satellite, signal, direction, noiseAtZenith);
                    yield return AimedAt(link, direction);
                }
            }
        }
    }

    /// <summary>The links whose satellites have not set by this time, each turned to its new direction.</summary>
    private Link[] StillInView(Link[] links, DateTime time)
    {
        var satellites = links.Select(link => link.Satellite).ToHashSet();
        var directions = sky.DirectionsAt(time, satellites);

        var remaining = links.Where(link => directions.ContainsKey(link.Satellite));
        return [.. remaining.Select(link => AimedAt(link, directions[link.Satellite]))];
    }

    /// <summary>The link in this direction, with the noise and the ionosphere that the scenario has there.</summary>
    private Link AimedAt(Link link, Direction direction)
    {
        var factor = scenario.Weighting == NoiseWeighting.Elevation ? Link.ElevationFactor(direction) : 1;
        return link with
        {
            Direction = direction,
            Noise = Noise.Undifferenced(factor * scenario.CodeSigma, factor * scenario.PhaseSigma),
            IonosphereSigma = factor * ionosphereAtZenith,
        };
    }

    /// <summary>Each unknown that all satellites share needs a double difference to determine it.</summary>
    private void RequireEnoughSatellites()
    {
        // One satellite of each system is its reference, and each of the others makes a double difference with it.
        var systemCount = Sky.DistinctBy(seen => seen.Satellite.System).Count();
        var differences = Sky.Length - systemCount;

        var needed = Math.Max(1, SharedUnknowns());
        if (differences < needed)
        {
            Require.Fail(
                $"The model needs at least {needed + 1} satellites, and one more for each further system,",
                $"but the scenario has {Sky.Length} that it can use."
            );
        }
    }

    /// <summary>How many unknowns bear on all satellites: the baseline's coordinates, and a zenith delay.</summary>
    private int SharedUnknowns()
    {
        var count = 0;
        if (geometry is Geometry.Static or Geometry.Moving)
        {
            count += BaselineCoordinates;
        }

        // In the geometry-free model the unknown ranges absorb the troposphere.
        if (EstimatesTroposphere && geometry != Geometry.Free)
        {
            count++;
        }

        return count;
    }

    /// <summary>An unknown ionosphere takes a second signal, unless the ranges are known.</summary>
    private void RequireEnoughSignals()
    {
        if (scenario.Ionosphere != IonosphereModel.Float || geometry == Geometry.Fixed)
        {
            return;
        }

        foreach (var signalsOfSystem in scenario.Signals.GroupBy(signal => signal.System))
        {
            if (signalsOfSystem.Count() == 1)
            {
                Require.Fail(
                    $"A float ionosphere needs two signals of each system,",
                    $"since with one it cannot be told from the ambiguity,",
                    $"but the system of {signalsOfSystem.First()} has one."
                );
            }
        }
    }
}
