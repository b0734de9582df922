namespace PullIn.Formats;

/// <summary>
/// Times as RINEX writes them: year, month, day, hour, minute and second, such as "2024 06 24 10 00 30.0000000".
/// RINEX 2 gives the year only two digits.
/// </summary>
internal static class RinexTime
{
    // GPS time begins in this year. A time is believed only if it lies in a year strictly between these two.
    private const int YearOfOrigin = 1980;
    private const int FirstImplausibleYear = 2200;

    // A minute of UTC may have a leap second.
    private const int LongestMinute = 61;

    /// <summary>The time in some columns of a line, or null if they hold none.</summary>
    public static DateTime? Read(string line, RinexField field)
    {
        var numbers = Array.ConvertAll(field.WordsIn(line), word => RinexField.ParseNumber(word));
        if (numbers is not [var writtenYear, var month, var day, var hour, var minute, var second])
        {
            return null;
        }

        var isYear = writtenYear is (>= 0 and < 100) or (> YearOfOrigin and < FirstImplausibleYear);
        var isDate = isYear && month is >= 1 and <= 12 && day >= 1;
        var isTimeOfDay = hour is >= 0 and < 24 && minute is >= 0 and < 60 && second is >= 0 and <= LongestMinute;
        if (!isDate || !isTimeOfDay)
        {
            return null;
        }

        var year = WithCentury((int)writtenYear);
        if (year == YearOfOrigin || day > DateTime.DaysInMonth(year, (int)month))
        {
            return null;
        }

        var startOfMinute = new DateTime(year, (int)month, (int)day, (int)hour, (int)minute, second: 0);
        return startOfMinute.AddTicks((long)Math.Round(second * TimeSpan.TicksPerSecond));
    }

    /// <summary>The second of the minute, with its fraction.</summary>
    public static double SecondOf(DateTime time)
    {
        var ticksOfMinute = time.TimeOfDay.Ticks % TimeSpan.TicksPerMinute;
        return ticksOfMinute / (double)TimeSpan.TicksPerSecond;
    }

    /// <summary>A year of two digits lies between 1980 and 2079.</summary>
    private static int WithCentury(int year) =>
        year switch
        {
            < YearOfOrigin % 100 => 2000 + year,
            < 100 => 1900 + year,
            _ => year,
        };
}
