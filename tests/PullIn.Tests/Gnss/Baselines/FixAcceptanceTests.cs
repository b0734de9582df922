using PullIn.Gnss;

namespace PullIn.Tests;

/// <summary>The rule by which an epoch's integers are used. Each test breaks one of its conditions.</summary>
public class FixAcceptanceTests
{
    private const double MostDoubt = 0.15;

    private readonly Acceptance acceptance = new(MostDoubt);

    [Fact]
    public void A_fix_at_the_limits_of_doubt_and_residuals_is_accepted()
    {
        var fix = new SimulatedEpoch().Fix() with { Doubt = MostDoubt, NoiseLevel = 99 };

        var decision = acceptance.Decide(fix);

        Assert.Equal(FixStatus.Fixed, decision.Status);
        Assert.Same(fix.Baseline, decision.Baseline);
        Assert.Empty(decision.Reasons);
    }

    [Fact]
    public void With_too_much_doubt_a_weak_epoch_stays_float()
    {
        var fix = new SimulatedEpoch("L1").Fix() with { Doubt = 0.16 };

        var decision = acceptance.Decide(fix);

        Assert.Equal(FixStatus.FloatOnly, decision.Status);
        Assert.Equal([new Reason.TooMuchDoubt()], decision.Reasons);
    }

    [Fact]
    public void With_too_much_doubt_a_precise_epoch_uses_its_safe_combinations()
    {
        var fix = new SimulatedEpoch().Fix() with { Doubt = 0.16 };

        var decision = acceptance.Decide(fix);

        Assert.Equal(FixStatus.Partial, decision.Status);
        Assert.Equal([new Reason.TooMuchDoubt()], decision.Reasons);
        Expect.Near(fix.Baseline.Values, decision.Baseline.Values, tolerance: 0.01);
    }

    [Fact]
    public void Residuals_of_ten_times_the_stated_noise_rule_out_even_a_partial_fix()
    {
        // The noise level is a ratio of variances, so 100 means ten times the σ.
        var fix = new SimulatedEpoch().Fix() with { NoiseLevel = 100 };

        var decision = acceptance.Decide(fix);

        Assert.Equal(FixStatus.FloatOnly, decision.Status);
        Assert.Equal([new Reason.LargeResiduals(TimesStatedNoise: 10)], decision.Reasons);
    }

    [Fact]
    public void Three_ambiguities_are_too_few()
    {
        var epoch = new SimulatedEpoch("L1");
        epoch.KeepOnly(epoch.Satellites()[..4]);

        var decision = acceptance.Decide(epoch.Fix() with { Doubt = 0 });

        Assert.Equal(FixStatus.FloatOnly, decision.Status);
        Assert.Equal([new Reason.TooFewAmbiguities()], decision.Reasons);
    }

    [Fact]
    public void Satellites_that_stand_close_together_keep_a_sure_fix_float()
    {
        var fix = new SimulatedEpoch().Fix();
        var huddled = Array.ConvertAll(fix.Floats.Links, NearZenith);

        var decision = acceptance.Decide(fix with { Floats = fix.Floats with { Links = huddled } });

        Assert.Equal(FixStatus.FloatOnly, decision.Status);
        Assert.Equal([new Reason.PoorGeometry()], decision.Reasons);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    public void A_satellite_with_a_faulty_phase_is_left_out_of_a_partial_fix(int rankInElevation)
    {
        var epoch = new SimulatedEpoch();
        var culprit = epoch.Satellites()[rankInElevation];
        epoch.AddToPhase(culprit, Signal.L1, cycles: 0.5);
        var fix = epoch.Fix();

        var decision = acceptance.Decide(fix);

        var position = fix.Floats.Screened.Frame.PositionAt(decision.Baseline.Values);
        Assert.Equal(FixStatus.Partial, decision.Status);
        Assert.Equal([new Reason.FaultyPhase(culprit)], decision.Reasons);
        Assert.InRange(epoch.ErrorOf(position), 0, 0.01);
    }

    [Fact]
    public void No_satellite_is_blamed_when_all_phases_are_random()
    {
        var epoch = new SimulatedEpoch("L1,L2");
        var random = new Random(Seed: 1);
        epoch.ChangeRover(_ => true, observation => observation with { Phase = random.NextDouble() });

        Assert.Null(PhaseFaults.FixWithoutCulprit(epoch.Fix()));
    }

    [Fact]
    public void The_dilution_of_one_satellite_overhead_and_three_on_the_horizon_is_root_three()
    {
        // Each row of A is a line of sight and a 1 for the clock, and the dilution is √trace((AᵀA)⁻¹).
        // The diagonal of (AᵀA)⁻¹ is 2/3 for east and for north, 4/3 for up and 1/3 for the clock.
        Direction[] sky = [new(0, 90), new(0, 0), new(120, 0), new(240, 0)];
        var noise = Noise.Undifferenced(codeSigma: 1, phaseSigma: 1);
        var links = sky.Select((direction, i) => new Link(new(SatelliteSystem.Gps, i), Signal.L1, direction, noise));

        Expect.Relative(Math.Sqrt(3), Dilution.Geometric(links), 1e-12);
    }

    /// <summary>The link with its satellite moved to a tenth of its distance from the zenith.</summary>
    private static Link NearZenith(Link link)
    {
        var fromZenith = 90 - link.Direction.Elevation;
        return link with { Direction = new Direction(link.Direction.Azimuth, 90 - fromZenith / 10) };
    }
}
