using PullIn.Gnss;

namespace PullIn.Tests;

/// <summary>The float solution of one epoch.</summary>
public class FloatEstimationTests
{
    private readonly SimulatedEpoch epoch = new("L1,L2");

    [Fact]
    public void Each_signal_has_an_ambiguity_for_every_satellite_but_its_reference()
    {
        var pairsOfSatellites = epoch.Satellites().Length - 1;

        var floats = epoch.Floats();

        // Each phase brings its own unknown, so only the codes are redundant, less three for the position.
        Assert.Equal(2 * pairsOfSatellites, floats.AmbiguityCount);
        Assert.Equal(2 * pairsOfSatellites - 3, floats.Redundancy);
    }

    [Fact]
    public void The_baseline_runs_from_the_base_to_the_rover()
    {
        var floats = epoch.Floats();

        // The simulated rover stands 2 km from the base, in the direction of 4 east to 3 north.
        var baseline = floats.Solution.FloatBaseline.Values;
        Expect.Near([1600, 1200], baseline[..2], tolerance: 2);
        Assert.InRange(epoch.ErrorOf(floats.Screened.Frame.PositionAt(baseline)), 0, 1);
    }

    [Fact]
    public void Whole_cycles_in_a_phase_move_its_ambiguity_and_nothing_else()
    {
        const double Cycles = 100_000_000;
        var before = epoch.Floats();
        var expected = before.Solution.Ambiguities;
        expected[0] += Cycles;

        epoch.AddToPhase(epoch.Satellites()[1], Signal.L1, Cycles);
        var after = epoch.Floats();

        Expect.Near(expected, after.Solution.Ambiguities, tolerance: 1e-6);
        Expect.Near(before.Solution.FloatBaseline.Values, after.Solution.FloatBaseline.Values, tolerance: 1e-6);
        Assert.Equal(before.Misfit, after.Misfit, tolerance: 1e-6);
    }

    [Fact]
    public void A_reference_without_a_phase_gives_way_to_the_next_satellite()
    {
        var satellites = epoch.Satellites();

        var floats = FloatEstimation.Estimate(epoch.Screened().WithoutPhasesOf(satellites[0]));

        var withAmbiguity = floats.Links.Where(link => link.Ambiguity is not null);
        Assert.Equal(satellites[2..], withAmbiguity.Select(link => link.Satellite).Distinct());
    }

    [Fact]
    public void Without_phases_there_is_no_float_solution()
    {
        epoch.ChangeRover(_ => true, observation => observation with { Phase = null });

        Assert.Null(epoch.Floats());
    }
}
