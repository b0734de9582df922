using PullIn.Formats;
using PullIn.Gnss;

namespace PullIn.Tests;

/// <summary>Published almanacs and the nominal one, and the skies that they give.</summary>
public class AlmanacTests
{
    // One almanac of 31 satellites, in both formats.
    private const string Yuma = "almanac/yuma.txt";
    private const string Sem = "almanac/current.al3";

    private static readonly Site Delft = new(latitude: 52, longitude: 4.4);

    // Its week is 862 modulo 1024, and week 1886 began on 28 February 2016.
    private static readonly DateTime Epoch = new DateTime(2016, 2, 28).AddSeconds(319_488);
    private static readonly TimeSpan Rollover = TimeSpan.FromDays(1024 * 7);

    [Fact]
    public void The_week_is_read_in_the_cycle_nearest_to_a_given_time()
    {
        var yuma = Load(Yuma);
        var sem = Load(Sem);

        Assert.Equal(Epoch, yuma.EpochNear(new DateTime(2020, 1, 1)));
        Assert.Equal(Epoch + Rollover, sem.EpochNear(new DateTime(2030, 1, 1)));
    }

    [Fact]
    public void YUMA_and_SEM_give_one_sky_in_every_cycle_of_weeks()
    {
        var time = Epoch.AddHours(30);

        var fromYuma = Load(Yuma).Sky(Delft, time, mask: -90);
        var fromSem = Load(Sem).Sky(Delft, time + Rollover, mask: -90);

        Assert.Equal(fromYuma.Select(seen => seen.Satellite), fromSem.Select(seen => seen.Satellite));
        var yumaElevations = fromYuma.Select(seen => seen.Direction.Elevation);
        var semElevations = fromSem.Select(seen => seen.Direction.Elevation);
        Expect.Near(yumaElevations, semElevations, 1e-3);
    }

    [Fact]
    public void Unhealthy_satellites_are_listed_and_never_in_view()
    {
        var yuma = Load(Yuma);
        var sem = Load(Sem);

        var wholeSky = yuma.Sky(Delft, Epoch.AddHours(30), mask: -90);

        Assert.Equal(2, yuma.Unhealthy.Count);
        Assert.Equal(yuma.Unhealthy, sem.Unhealthy);
        Assert.Equal(29, wholeSky.Count);
        Assert.Empty(wholeSky.Select(seen => seen.Satellite).Intersect(yuma.Unhealthy));
    }

    [Theory]
    [InlineData(Yuma, "lacks")]
    [InlineData(Sem, "whole SEM")]
    public void An_almanac_cut_short_is_refused(string name, string cause)
    {
        var firstLines = File.ReadAllLines(ReferenceData.PathOf(name)).Take(22);

        Expect.Refusal(cause, () => AlmanacFile.Parse(string.Join('\n', firstLines)));
    }

    [Fact]
    public void The_nominal_constellations_cover_the_globe()
    {
        Examples.ForSeeds(300, CheckRandomPlaceAndTime);

        static void CheckRandomPlaceAndTime(Random random)
        {
            var site = new Site(latitude: 180 * random.NextDouble() - 90, longitude: 360 * random.NextDouble());
            var time = RandomTime(random);

            var sky = Almanac.Nominal.Sky(site, time, mask: 5);

            var counts = sky.CountBy(seen => seen.Satellite.System).ToDictionary();
            Assert.InRange(counts[SatelliteSystem.Gps], 5, 17);
            Assert.InRange(counts[SatelliteSystem.Galileo], 5, 17);
            Assert.InRange(counts[SatelliteSystem.BeiDou], 5, 17);
        }
    }

    [Fact]
    public void Synchronous_satellites_keep_their_stations()
    {
        Examples.ForSeeds(50, CheckRandomTime);

        static void CheckRandomTime(Random random)
        {
            var time = RandomTime(random);
            var belowC60 = new Site(latitude: 0, longitude: 110.5);
            var tokyo = new Site(latitude: 35.7, longitude: 139.7);

            var skyBelowC60 = Almanac.Nominal.Sky(belowC60, time);
            var skyOfTokyo = Almanac.Nominal.Sky(tokyo, time);

            var c60 = skyBelowC60.Single(seen => seen.Satellite.ToString() == "C60");
            var highestOfQzss = skyOfTokyo.First(seen => seen.Satellite.System == SatelliteSystem.Qzss);
            Assert.Equal(90, c60.Direction.Elevation, 0.01);
            Assert.InRange(highestOfQzss.Direction.Elevation, 65, 90);
        }
    }

    private static Almanac Load(string name) => AlmanacFile.Load(ReferenceData.PathOf(name));

    /// <summary>A time between 2020 and 2033.</summary>
    private static DateTime RandomTime(Random random) => new DateTime(2020, 1, 1).AddDays(5000 * random.NextDouble());
}
