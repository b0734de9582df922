using PullIn.Gnss;

namespace PullIn.Tests;

/// <summary>The best integers of one epoch, and the doubt that they leave: the share of weight of all others.</summary>
public class IntegerFixingTests
{
    [Fact]
    public void A_strong_epoch_is_fixed_to_millimetres_beyond_doubt()
    {
        var epoch = new SimulatedEpoch();

        var fix = epoch.Fix();

        var position = fix.Floats.Screened.Frame.PositionAt(fix.Baseline.Values);
        Assert.InRange(epoch.ErrorOf(position), 0, 0.01);
        Assert.InRange(fix.Doubt, 0, 1e-9);
        Assert.InRange(fix.NoiseLevel, 0.5, 2);
    }

    [Fact]
    public void The_doubt_is_the_share_of_29_rivals_under_Students_weights()
    {
        var fix = new SimulatedEpoch("L1").Fix();

        // The definition in docs/baselines.md, where the stated noise counts as four observations.
        var floats = fix.Floats;
        var solver = new IntegerSolver(floats.Solution.Covariance);
        var norms = solver.Solve(floats.Solution.Ambiguities, candidates: 30).SquaredNorms;
        var degreesOfFreedom = 4 + floats.Redundancy + floats.AmbiguityCount;
        var weights = Array.ConvertAll(norms, norm => Math.Pow(4 + floats.Misfit + norm, -degreesOfFreedom / 2.0));
        Expect.Relative(weights[1..].Sum() / weights.Sum(), fix.Doubt, 1e-9);
    }

    [Fact]
    public void A_phase_half_a_cycle_off_leaves_two_equal_rivals_and_large_residuals()
    {
        var epoch = new SimulatedEpoch();
        epoch.AddToPhase(epoch.Satellites()[2], Signal.L1, cycles: 0.5);

        var fix = epoch.Fix();

        Assert.InRange(fix.Integers.Ratio, 1, 1.3);
        Assert.InRange(fix.NoiseLevel, 10, 100);
    }
}
