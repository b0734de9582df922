using System.Globalization;

namespace PullIn.Gnss;

/// <summary>A setting whose value is a moment in GPS time.</summary>
internal sealed class TimeSetting(string name, DateTime initial) : Setting<DateTime>(name, "GPS time", initial)
{
    // GPS time began in 1980, and a year far in the future is likelier to be a slip than a plan.
    private const int FirstYear = 1981;
    private const int LastYear = 2199;

    // Only ISO 8601 is read, since 3/4/2026 is in March for some readers and in April for others.
    // The seconds, their fraction and an offset such as +02:00 may each be left out.
    private static readonly string[] Spellings =
    [
        "yyyy-MM-dd",
        "yyyy-MM-dd'T'HH:mmK",
        "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK",
    ];

    public override DateTime Validated(DateTime value)
    {
        if (!IsInRange(value.Year))
        {
            throw Refusal(Format(value));
        }

        // GPS time is neither local time nor UTC, so the reading of the clock is kept and its kind is dropped.
        return DateTime.SpecifyKind(value, DateTimeKind.Unspecified);
    }

    /// <summary>Reads a time such as 2026-03-21T14:30. A space may stand for the T.</summary>
    public override DateTime Parse(string text)
    {
        var isTime = DateTimeOffset.TryParseExact(
            text.Replace(' ', 'T'),
            Spellings,
            CultureInfo.InvariantCulture,
            DateTimeStyles.AssumeUniversal,
            out var time
        );
        if (!isTime || !IsInRange(time.Year))
        {
            throw Refusal(text);
        }

        // An offset is taken off. The seconds by which GPS time is ahead of UTC are too few to matter to a plan.
        return new DateTime(time.UtcTicks);
    }

    public override object PlainValueIn(Scenario scenario) => scenario.Get(this);

    protected override string Format(DateTime value) => GpsTime.Text(value);

    private static bool IsInRange(int year) => year is >= FirstYear and <= LastYear;

    private InvalidInputException Refusal(string given) =>
        Require.Refusal(
            $"'{Name}' takes a time such as 2026-03-21T14:30, between {FirstYear} and {LastYear},",
            $"not '{Names.Excerpt(given)}'."
        );
}
