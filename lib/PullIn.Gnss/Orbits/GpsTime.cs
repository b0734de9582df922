using System.Globalization;

namespace PullIn.Gnss;

/// <summary>
/// Weeks and seconds of the week, in which satellites tell the time. Unless it says otherwise, every
/// <see cref="DateTime"/> in this library is on the GPS time scale, which has no leap seconds.
/// </summary>
internal static class GpsTime
{
    public const double SecondsPerWeek = 604_800;

    /// <summary>GPS broadcasts its week in ten bits, so the number starts again after this many weeks.</summary>
    public const int WeeksPerRollover = 1024;

    public const int DaysPerWeek = 7;

    // BeiDou's time was set to UTC at the start of 2006. That was GPS week 1356, and GPS time was 14 seconds ahead.
    private const int FirstWeekOfBeiDou = 1356;
    private const double LagOfBeiDou = 14;

    /// <summary>The start of week 0.</summary>
    public static DateTime Origin { get; } = new(1980, 1, 6);

    /// <summary>How many seconds a system's own time is behind GPS time.</summary>
    public static double Lag(SatelliteSystem system) => system == SatelliteSystem.BeiDou ? LagOfBeiDou : 0;

    /// <summary>What a system's own time reads at a GPS time.</summary>
    public static DateTime ToSystemTime(DateTime time, SatelliteSystem system) => time.AddSeconds(-Lag(system));

    /// <summary>The GPS time at which a system's own time has this reading.</summary>
    public static DateTime FromSystemTime(DateTime systemTime, SatelliteSystem system) =>
        systemTime.AddSeconds(Lag(system));

    /// <summary>The seconds since the midnight that began the last Sunday.</summary>
    public static double SecondsOfWeek(DateTime time)
    {
        var ticksOfWeek = (time - Origin).Ticks % (DaysPerWeek * TimeSpan.TicksPerDay);
        return (double)ticksOfWeek / TimeSpan.TicksPerSecond;
    }

    /// <summary>The whole weeks since the origin, without rollovers.</summary>
    public static int WeekOf(DateTime time) => (time - Origin).Days / DaysPerWeek;

    /// <summary>The week at a reading of a system's own time. BeiDou counts from an origin of its own.</summary>
    public static int WeekOf(DateTime systemTime, SatelliteSystem system)
    {
        var firstWeek = system == SatelliteSystem.BeiDou ? FirstWeekOfBeiDou : 0;
        return WeekOf(systemTime) - firstWeek;
    }

    /// <summary>Whether so many seconds fit into a week. The week's very end counts.</summary>
    public static bool IsWithinWeek(double seconds) => seconds is >= 0 and <= SecondsPerWeek;

    /// <summary>The time at these seconds of this week.</summary>
    public static DateTime Of(int week, double secondsOfWeek) =>
        Origin.AddSeconds(week * SecondsPerWeek + secondsOfWeek);

    /// <summary>Of the times that have these seconds of the week, the one nearest to a given time.</summary>
    public static DateTime Near(DateTime time, double secondsOfWeek)
    {
        var withinHalfAWeek = Math.IEEERemainder(secondsOfWeek - SecondsOfWeek(time), SecondsPerWeek);
        return time.AddSeconds(withinHalfAWeek);
    }

    /// <summary>A time in ISO 8601, with only the decimals that it needs, such as 2026-03-21T14:30:00.5.</summary>
    public static string Text(DateTime time) =>
        time.ToString("yyyy-MM-dd'T'HH:mm:ss.FFFFFFF", CultureInfo.InvariantCulture);
}
