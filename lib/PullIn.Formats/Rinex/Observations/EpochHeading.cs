namespace PullIn.Formats;

/// <summary>The line that begins an epoch or an event in an observation file.</summary>
/// <param name="Flag">What kind of lines follow.</param>
/// <param name="Count">How many satellites follow, or for an event how many header lines.</param>
/// <param name="Time">In the file's time system. Only an event may be without one.</param>
internal readonly record struct EpochHeading(EpochFlag Flag, int Count, DateTime? Time)
{
    private const int GapWidth = 2;
    private const int CountWidth = 3;

    /// <summary>Whether header lines follow, and not satellites.</summary>
    public bool IsEvent => Flag is >= EpochFlag.AntennaMoves and <= EpochFlag.ExternalEvent;

    /// <summary>The heading on a line, or null if the line is something else.</summary>
    /// <param name="line">
    /// A heading has a mark, the time, a gap, the flag and the count, as in "> 2024 06 24 08 20  0.0000000  0 42".
    /// </param>
    /// <param name="mark">The first character of a heading in this version of RINEX.</param>
    /// <param name="timeField">The columns of the time in this version of RINEX.</param>
    public static EpochHeading? Parse(string line, char mark, RinexField timeField)
    {
        var gap = new RinexField(timeField.End, GapWidth);
        var flagColumn = gap.End;
        var countField = new RinexField(flagColumn + 1, CountWidth);
        if (line.Length < countField.End || line[0] != mark || !gap.IsBlankIn(line))
        {
            return null;
        }

        var flag = (EpochFlag)(line[flagColumn] - '0');
        if (flag is < EpochFlag.Ordinary or > EpochFlag.CycleSlips)
        {
            return null;
        }

        var count = countField.NumberIn(line);
        if (double.IsNaN(count) || count < 0)
        {
            return null;
        }

        var heading = new EpochHeading(flag, (int)count, RinexTime.Read(line, timeField));
        var isEventWithoutTime = heading.IsEvent && timeField.IsBlankIn(line);
        return heading.Time is not null || isEventWithoutTime ? heading : null;
    }
}
