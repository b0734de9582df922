using PullIn.Gnss;

namespace PullIn.Tests;

/// <summary>
/// One epoch of two simulated receivers 2 km apart, in memory. A test spoils its observations or changes its options,
/// and then runs the processor's stages on it, up to the one that it is about.
/// </summary>
internal sealed class SimulatedEpoch
{
    private readonly ReceiverSimulator simulator;

    /// <summary>Simulates these signals with the noise that the processor expects by default.</summary>
    public SimulatedEpoch(string signals = "L1,L2,E1,E5a")
    {
        var scenario = Scenario.Default with
        {
            CodeSigma = 0.15,
            PhaseSigma = 0.0015,
            Weighting = NoiseWeighting.Elevation,
            BaselineKm = 2,
            IonosphereMmPerKm = 0.3,
        };
        simulator = new ReceiverSimulator(scenario.With("signals", signals), multipath: 0, seed: 1);
        Rover = simulator.Epochs(isRover: true).First();
        Base = simulator.Epochs(isRover: false).First();
        Orbits = [.. simulator.Orbits];
    }

    public ReceiverEpoch Rover { get; set; }

    public ReceiverEpoch Base { get; set; }

    public List<Orbit> Orbits { get; }

    public BaselineOptions Options { get; set; } = new();

    public Site TrueRover => simulator.Rover;

    public Site TrueBase => simulator.Base;

    /// <summary>How many metres a position lies from the true rover.</summary>
    public double ErrorOf(Ecef position) => (position - TrueRover.Position).Length;

    /// <summary>The satellites that the processor would use, each system's highest first.</summary>
    public Satellite[] Satellites() => [.. Links().Select(link => link.Satellite).Distinct()];

    /// <summary>Replaces those of the rover's observations that meet a condition.</summary>
    public void ChangeRover(Predicate<Observation> which, Func<Observation, Observation> change)
    {
        var changed = Rover.Observations.Select(observation => which(observation) ? change(observation) : observation);
        Rover = Rover with { Observations = [.. changed] };
    }

    /// <summary>Adds an error to one of the rover's codes.</summary>
    public void AddToCode(Satellite satellite, Signal signal, double metres) =>
        ChangeRover(Of(satellite, signal), observation => observation with { Code = observation.Code + metres });

    /// <summary>Adds an error to one of the rover's phases.</summary>
    public void AddToPhase(Satellite satellite, Signal signal, double cycles) =>
        ChangeRover(Of(satellite, signal), observation => observation with { Phase = observation.Phase + cycles });

    /// <summary>Hides all other satellites from the rover.</summary>
    public void KeepOnly(Satellite[] satellites) =>
        Rover.Observations.RemoveAll(observation => !satellites.Contains(observation.Satellite));

    public CommonView View()
    {
        var choice = new SignalChoice(TrueBase.Position, new Ephemerides(Orbits), Options);
        return choice.Choose(Rover, Base);
    }

    /// <summary>
    /// The links at the true position, which hold only noise, clocks and whole cycles. A link is one signal of one
    /// satellite, differenced between the receivers.
    /// </summary>
    public Link[] Links() => View().LinksAt(TrueRover);

    public ScreenedEpoch Screened() => CodeScreening.Screen(View());

    public EpochFloats Floats() => FloatEstimation.Estimate(Screened());

    public EpochFix Fix() => IntegerFixing.Fix(Floats());

    public BaselineProcessor Processor() => new(TrueBase.Position, new Ephemerides(Orbits), Options);

    public BaselineEpoch Solved() => Processor().Solve(new EpochPair(Rover, Base));

    private static Predicate<Observation> Of(Satellite satellite, Signal signal) =>
        observation => observation.Satellite == satellite && observation.Signal == signal;
}
