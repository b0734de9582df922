using PullIn.Gnss;

namespace PullIn.Tests;

/// <summary>Conversions between geographic, Earth-fixed and local coordinates.</summary>
public class SiteCoordinateTests
{
    [Fact]
    public void The_pole_lies_at_the_polar_radius_of_WGS_84()
    {
        var pole = new Site(latitude: 90, longitude: 0);

        Assert.Equal(6_356_752.3142, pole.Position.Z, 1e-4);
    }

    [Fact]
    public void Sites_convert_both_ways()
    {
        var position = new Site(latitude: -33.3, longitude: -70.7, height: 812.5).Position;

        var site = Site.At(position);
        var offset = site.OffsetOf(site.Moved(east: 1, north: 2, up: 3));

        Expect.Near([-33.3, -70.7, 812.5], [site.Latitude, site.Longitude, site.Height], 1e-7);
        Expect.Near([1, 2, 3], offset, 1e-7);
    }
}
