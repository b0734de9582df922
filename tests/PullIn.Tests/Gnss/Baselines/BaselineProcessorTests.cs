using PullIn.Gnss;

namespace PullIn.Tests;

/// <summary>The stages together: what an epoch's result holds, and what it says when a stage fails.</summary>
public class BaselineProcessorTests
{
    private readonly SimulatedEpoch epoch = new();

    [Fact]
    public void A_sound_epoch_is_fixed_without_a_note()
    {
        var solved = epoch.Solved();

        Assert.Equal(FixStatus.Fixed, solved.Status);
        Assert.Equal("", solved.Note);
        Assert.InRange(epoch.ErrorOf(solved.Position.Value), 0, 0.01);
        Assert.Equal(epoch.Satellites(), solved.Sky.Select(seen => seen.Satellite));
    }

    [Fact]
    public void At_the_fixed_position_the_double_differenced_phases_are_the_integers()
    {
        var solved = epoch.Solved();

        var phases = solved.DoubleDifferences.Select(difference => difference.Phase);
        Expect.Near(solved.Integers.Select(integer => (double)integer), phases, tolerance: 0.1);
    }

    [Fact]
    public void The_note_names_a_code_that_is_left_out_before_a_phase()
    {
        var satellites = epoch.Satellites();
        epoch.AddToPhase(satellites[1], Signal.L1, cycles: 0.5);
        epoch.AddToCode(satellites[2], Signal.L2, metres: 50);

        var solved = epoch.Solved();

        Assert.Equal($"{satellites[2]} L2 code is an outlier. {satellites[1]} phase is left out.", solved.Note);
        Assert.Equal(solved.PartialPosition, solved.Position);
    }

    [Fact]
    public void An_epoch_that_the_base_lacks_has_no_position()
    {
        var solved = epoch.Processor().Solve(new EpochPair(epoch.Rover, Base: null));

        AssertNoPosition(new Reason.NoBaseEpoch(), solved);
    }

    [Fact]
    public void Too_few_satellites_are_blamed_rather_than_the_stage_that_fails()
    {
        var five = epoch.Satellites()[..5];
        var lastTwo = five[3..];
        epoch.KeepOnly(five);
        epoch.Orbits.RemoveAll(orbit => lastTwo.Contains(orbit.Satellite));

        AssertNoPosition(new Reason.TooFewSatellites(Usable: 3, WithoutOrbit: 2), epoch.Solved());
    }

    [Fact]
    public void An_epoch_without_phases_has_no_position()
    {
        epoch.ChangeRover(_ => true, observation => observation with { Phase = null });

        AssertNoPosition(new Reason.NoAmbiguities(), epoch.Solved());
    }

    [Fact]
    public void A_code_that_is_10000_km_off_keeps_the_position_from_converging()
    {
        var oneSignal = new SimulatedEpoch("L1");
        oneSignal.AddToCode(oneSignal.Satellites()[1], Signal.L1, metres: 1e7);

        AssertNoPosition(new Reason.CodeDoesNotConverge(), oneSignal.Solved());
    }

    [Fact]
    public void An_estimators_refusal_costs_only_the_position_and_becomes_the_note()
    {
        epoch.Options = new() { Noise = Noise.Undifferenced(codeSigma: 1000, phaseSigma: 1e-9) };

        var solved = epoch.Solved();

        Assert.Equal(FixStatus.None, solved.Status);
        Assert.StartsWith("The observations do not determine every unknown", solved.Note);
    }

    [Fact]
    public void Results_keep_their_order_beyond_those_that_are_worked_ahead()
    {
        var numbers = Enumerable.Range(0, 2000).ToArray();

        Assert.Equal(numbers, WorkAhead.Select(numbers, number => number));
    }

    private static void AssertNoPosition(Reason expected, BaselineEpoch solved)
    {
        Assert.Equal(FixStatus.None, solved.Status);
        Assert.Null(solved.Position);
        Assert.Equal(EpochNote.Of(expected), solved.Note);
    }
}
