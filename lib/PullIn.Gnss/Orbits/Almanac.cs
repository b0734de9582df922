namespace PullIn.Gnss;

/// <summary>Coarse orbits, good enough to say where satellites stand in the sky. Immutable.</summary>
public sealed class Almanac
{
    private const int DaysPerRollover = GpsTime.WeeksPerRollover * GpsTime.DaysPerWeek;

    private readonly Orbit[] orbits;

    // Whether the week was given modulo 1024, as GPS broadcasts it. If so, the orbits' epochs lie in the first 1024
    // weeks of GPS time, and stand for any later such cycle as well.
    private readonly bool weekIsAmbiguous;

    private Almanac(IEnumerable<Orbit> orbits, bool weekIsAmbiguous)
    {
        this.orbits = [.. orbits];
        this.weekIsAmbiguous = weekIsAmbiguous;
    }

    /// <summary>GPS, Galileo, BeiDou and QZSS as designed: a typical sky for any date, not the real one.</summary>
    public static Almanac Nominal { get; } = new(NominalOrbits.All(), weekIsAmbiguous: false);

    /// <summary>The satellites that are flagged unhealthy, and so never in view.</summary>
    public IReadOnlyList<Satellite> Unhealthy =>
        [.. orbits.Where(orbit => !orbit.IsHealthy).Select(orbit => orbit.Satellite)];

    /// <summary>
    /// The time for which the almanac was made. Its week number repeats every 1024 weeks, so this is the reading
    /// nearest to a given time.
    /// </summary>
    public DateTime EpochNear(DateTime time) => orbits[0].Epoch + RolloversUntil(time);

    /// <summary>The healthy satellites above an elevation mask, highest first.</summary>
    /// <param name="site">Where the observer stands.</param>
    /// <param name="time">In GPS time.</param>
    /// <param name="mask">The lowest elevation that counts, in degrees.</param>
    public IReadOnlyList<(Satellite Satellite, Direction Direction)> Sky(Site site, DateTime time, double mask = 0) =>
        Sky(site, time, mask, wanted: _ => true);

    /// <summary>The almanac of some published orbits. A week under 1024 is taken to be given modulo 1024.</summary>
    internal static Almanac Of(IReadOnlyList<Orbit> orbits)
    {
        var week = GpsTime.WeekOf(orbits[0].Epoch);
        return new Almanac(orbits, weekIsAmbiguous: week < GpsTime.WeeksPerRollover);
    }

    /// <summary>Those of the wanted satellites that are healthy and above the mask, highest first.</summary>
    internal (Satellite Satellite, Direction Direction)[] Sky(
        Site site,
        DateTime time,
        double mask,
        Func<Satellite, bool> wanted
    )
    {
        var timeInCycleOfOrbits = time - RolloversUntil(time);
        var inView = new List<(Satellite Satellite, Direction Direction)>();
        foreach (var orbit in orbits.Where(orbit => orbit.IsHealthy && wanted(orbit.Satellite)))
        {
            var direction = site.DirectionOf(orbit.At(timeInCycleOfOrbits).Position);
            if (direction.Elevation >= mask)
            {
                inView.Add((orbit.Satellite, direction));
            }
        }

        return [.. inView.OrderByDescending(seen => seen.Direction.Elevation)];
    }

    /// <summary>Whether it holds any orbit of this system.</summary>
    internal bool Has(SatelliteSystem system) => orbits.Any(orbit => orbit.Satellite.System == system);

    /// <summary>The whole cycles of 1024 weeks that bring the almanac's epoch nearest to a time.</summary>
    private TimeSpan RolloversUntil(DateTime time)
    {
        if (!weekIsAmbiguous)
        {
            return TimeSpan.Zero;
        }

        var daysSinceEpoch = (time - orbits[0].Epoch).TotalDays;
        var rollovers = Math.Max(0, Math.Round(daysSinceEpoch / DaysPerRollover));
        return TimeSpan.FromDays(DaysPerRollover * rollovers);
    }
}
