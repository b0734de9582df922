namespace PullIn.Gnss;

/// <summary>An almanac that was made too long before or after a scenario's time to give the real sky.</summary>
/// <param name="MadeFor">When the almanac was made: of the times that its week number can mean, the nearest.</param>
/// <param name="UsedAt">The scenario's time.</param>
internal sealed record StaleAlmanac(DateTime MadeFor, DateTime UsedAt)
{
    // An almanac's orbits are coarse, and over months the satellites drift or are steered away from them.
    private const int DaysOfUse = 90;

    /// <summary>The scenario's almanac if it is stale; null if it is fresh enough, or if there is none.</summary>
    public static StaleAlmanac? In(Scenario scenario)
    {
        if (scenario.Almanac is null)
        {
            return null;
        }

        var madeFor = scenario.Almanac.EpochNear(scenario.Time);
        var daysApart = Math.Abs((scenario.Time - madeFor).TotalDays);
        return daysApart > DaysOfUse ? new StaleAlmanac(madeFor, scenario.Time) : null;
    }
}
