namespace PullIn.Formats;

/// <summary>
/// The fields that follow the name in a satellite's record. Each has a value with three decimals in 14 columns, then a
/// digit for loss of lock and one for signal strength. Any of them may be blank.
/// </summary>
/// <remarks>
/// Loss of lock means that the receiver did not follow the phase without a break.
/// Here field 0 is a code with strength 7, and field 1 is a phase with loss of lock 0 and strength 7:
/// <code>
/// G05  20590792.555 7 108205345.40907
/// </code>
/// </remarks>
internal static class ObservationField
{
    public const int Width = 16;

    private const int ValueWidth = 14;
    private const int Decimals = 3;
    private const int PointColumn = ValueWidth - Decimals - 1;

    // Bit 0 of the loss-of-lock digit warns of a slip by whole cycles since the last epoch, which cannot harm an epoch
    // that is solved on its own. Bit 1 is about a phase that may be off by half a cycle, which can.
    private const int HalfCycleBit = 1 << 1;

    /// <summary>Whether a record has nothing in the field with this index.</summary>
    public static bool IsBlank(string record, int index) => new RinexField(StartOf(index), Width).IsBlankIn(record);

    /// <summary>The value in the field with this index: zero if there is none, and NaN if it is damaged.</summary>
    public static double Value(string record, int index)
    {
        var text = new RinexField(StartOf(index), ValueWidth).TextIn(record);
        var number = text.TrimStart(' ');
        if (number.IsEmpty)
        {
            return 0;
        }

        if (text.Length < ValueWidth)
        {
            return double.NaN;
        }

        if (text[PointColumn] != '.')
        {
            // A point out of place shows that a field has overflowed, but a missing value may be written briefly.
            return number is "0" or "0.0" ? 0 : double.NaN;
        }

        return ParseThreeDecimals(number);
    }

    /// <summary>Whether the loss-of-lock digit of the field with this index has its bit for half cycles set.</summary>
    public static bool HasHalfCycleBit(string record, int index)
    {
        var column = StartOf(index) + ValueWidth;
        if (column >= record.Length || !char.IsAsciiDigit(record[column]))
        {
            return false;
        }

        var lossOfLock = record[column] - '0';
        return (lossOfLock & HalfCycleBit) != 0;
    }

    private static int StartOf(int index) => SatelliteName.Width + Width * index;

    /// <summary>
    /// A number such as -691177.898, or NaN. Parsing values is most of the work of reading a file. Since the point's
    /// place is known, the digits around it can be read as one integer, which is much faster than double.Parse.
    /// </summary>
    private static double ParseThreeDecimals(ReadOnlySpan<char> number)
    {
        var isNegative = number[0] == '-';
        var point = number.Length - Decimals - 1;
        var thousandths = 0L;
        for (var i = isNegative ? 1 : 0; i < number.Length; i++)
        {
            if (i == point)
            {
                continue;
            }

            if (!char.IsAsciiDigit(number[i]))
            {
                return double.NaN;
            }

            thousandths = 10 * thousandths + (number[i] - '0');
        }

        return (isNegative ? -thousandths : thousandths) / 1000.0;
    }
}
