using PullIn.Gnss;

namespace PullIn.Tests;

/// <summary>The rough position from the codes, and which codes are dropped on the way.</summary>
public class CodeScreeningTests
{
    private readonly SimulatedEpoch epoch = new();

    [Fact]
    public void Sound_codes_are_all_kept_and_place_the_rover_within_a_metre()
    {
        var screened = epoch.Screened();

        Assert.Empty(screened.Omissions());
        Assert.InRange(RoughError(screened), 0, 1);
    }

    [Theory]
    [InlineData(0, 15)]
    [InlineData(3, -15)]
    [InlineData(3, 3000)]
    public void An_outlier_loses_its_code_but_keeps_its_phase(int rankInElevation, double metres)
    {
        var satellite = epoch.Satellites()[rankInElevation];
        epoch.AddToCode(satellite, Signal.L2, metres);

        var screened = epoch.Screened();

        Assert.Equal([new Reason.CodeOutlier(satellite, Signal.L2)], screened.Omissions());
        Assert.All(screened.Links, link => Assert.NotNull(link.Phase));
        Assert.InRange(RoughError(screened), 0, 1);
    }

    [Fact]
    public void At_most_six_codes_are_dropped()
    {
        // Each of the eight errors is three times the one before, so that the largest left always stands out.
        var links = epoch.Links();
        for (var i = 0; i < 8; i++)
        {
            var link = links[3 * i];
            epoch.AddToCode(link.Satellite, link.Signal, metres: 10 * Math.Pow(3, i));
        }

        Assert.Equal(6, epoch.Screened().Omissions().Count());
    }

    [Fact]
    public void With_one_redundant_code_no_outlier_can_be_named()
    {
        var oneSignal = new SimulatedEpoch("L1");
        var five = oneSignal.Satellites()[..5];
        oneSignal.KeepOnly(five);
        oneSignal.AddToCode(five[1], Signal.L1, metres: 100);

        Assert.Empty(oneSignal.Screened().Omissions());
    }

    [Fact]
    public void The_rough_position_is_that_of_the_marker_below_the_antenna()
    {
        var antenna = epoch.Screened().Frame.RoughBaseline;

        epoch.Rover = epoch.Rover with { Antenna = new(0.2, 0, 1.5) };
        var marker = epoch.Screened().Frame.RoughBaseline;

        var offset = antenna - marker;
        Expect.Near([0.2, 0, 1.5], [offset.East, offset.North, offset.Up], tolerance: 1e-3);
    }

    [Fact]
    public void Three_satellites_do_not_determine_a_position()
    {
        epoch.KeepOnly(epoch.Satellites()[..3]);

        Expect.Refusal("do not determine every unknown", epoch.Screened);
    }

    private double RoughError(ScreenedEpoch screened) => screened.Frame.OffsetOf(epoch.TrueRover.Position).Length;
}
