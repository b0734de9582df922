using PullIn.Gnss;

namespace PullIn.Tests;

/// <summary>Which observations of an epoch are used, and the links that they make.</summary>
public class SignalChoiceTests
{
    [Theory]
    [InlineData(1, "L1 E1")]
    [InlineData(2, "L1 L2 E1 E5a")]
    [InlineData(3, "L1 L2 L5 E1 E5a")]
    public void Each_system_gives_its_first_signals(int frequencies, string expected)
    {
        var epoch = new SimulatedEpoch("E5a,E1,L5,L2,L1") { Options = new() { Frequencies = frequencies } };

        Assert.Equal(expected, SignalsOf(epoch.Links()));
    }

    [Fact]
    public void A_signal_with_one_satellite_gives_way_to_the_next()
    {
        var epoch = new SimulatedEpoch("L1,L2,L5");
        var highest = epoch.Satellites()[0];

        epoch.Base.Observations.RemoveAll(seen => seen.Signal == Signal.L2 && seen.Satellite != highest);

        Assert.Equal("L1 L5", SignalsOf(epoch.Links()));
    }

    [Fact]
    public void Satellites_come_highest_first_down_to_the_mask()
    {
        const double Mask = 30;
        var epoch = new SimulatedEpoch("L1");
        var allElevations = epoch.Links().Select(link => link.Direction.Elevation).ToArray();

        epoch.Options = new() { Mask = Mask };
        var elevations = epoch.Links().Select(link => link.Direction.Elevation);

        Assert.Contains(allElevations, elevation => elevation < Mask);
        Assert.Equal(allElevations.Where(elevation => elevation >= Mask).OrderDescending(), elevations);
    }

    [Fact]
    public void A_satellite_without_an_orbit_is_left_out_and_counted_once()
    {
        var epoch = new SimulatedEpoch("L1,L2");
        var satellites = epoch.Satellites();

        epoch.Orbits.RemoveAll(orbit => orbit.Satellite == satellites[0]);

        Assert.Equal(satellites[1..], epoch.Satellites());
        Assert.Equal(1, epoch.View().WithoutOrbit);
    }

    [Fact]
    public void Of_two_ways_of_tracking_the_one_with_more_phases_is_used()
    {
        var epoch = new SimulatedEpoch("L1");
        var satellites = epoch.Satellites();
        var highestTwo = satellites[..2];

        epoch.ChangeRover(seen => !highestTwo.Contains(seen.Satellite), seen => seen with { Tracking = 'X' });

        Assert.Equal(satellites[2..], epoch.Satellites());
    }

    [Theory]
    [InlineData(0, 2)]
    [InlineData(2, 0)]
    public void In_a_tie_the_way_that_both_receivers_share_is_used(int firstAlike, int firstUnlike)
    {
        var epoch = new SimulatedEpoch("L1");
        var alike = epoch.Satellites()[firstAlike..(firstAlike + 2)];
        var unlike = epoch.Satellites()[firstUnlike..(firstUnlike + 2)];

        epoch.KeepOnly([.. alike, .. unlike]);
        epoch.ChangeRover(seen => unlike.Contains(seen.Satellite), seen => seen with { Tracking = 'X' });

        Assert.Equal(alike, epoch.Satellites());
    }

    [Fact]
    public void At_the_true_position_double_differences_are_zero_codes_and_whole_cycles()
    {
        var links = new SimulatedEpoch("L1").Links();
        var reference = links[0];

        foreach (var link in links[1..])
        {
            var metres = link.Code.Value - reference.Code.Value;
            var cycles = (link.Phase.Value - reference.Phase.Value) / Signal.L1.Wavelength;

            Assert.Equal(0, metres, tolerance: 2.0);
            Assert.Equal(Math.Round(cycles), cycles, tolerance: 0.1);
        }
    }

    [Fact]
    public void The_ionosphere_grows_with_the_distance_and_towards_the_horizon()
    {
        // 0.3 mm per km over 2 km.
        const double AtZenith = 0.0006;
        var epoch = new SimulatedEpoch("L1");

        var atRover = epoch.View().LinksAt(epoch.TrueRover)[^1];
        var atBase = epoch.View().LinksAt(epoch.TrueBase)[^1];

        Expect.Relative(AtZenith * Link.ElevationFactor(atRover.Direction), atRover.IonosphereSigma, 1e-3);
        Assert.Equal(0, atBase.IonosphereSigma);
    }

    private static string SignalsOf(Link[] links) => string.Join(' ', links.Select(link => link.Signal).Distinct());
}
