using System.Globalization;
using PullIn.Formats;

namespace PullIn.Tests;

/// <summary>
/// Changes to a satellite's line in a simulated observation file. After three columns for the name, each field has 14
/// for its value, one for the loss-of-lock digit and one for the signal strength.
/// </summary>
internal static class RecordEdits
{
    // The fields of a simulated record, by their indices.
    public const int FirstCode = 0;
    public const int FirstPhase = 1;
    public const int SecondPhase = 3;

    private const int NameWidth = 3;
    private const int FieldWidth = 16;
    private const int ValueWidth = 14;

    public static RinexField ValueColumns(int field) => new(NameWidth + FieldWidth * field, ValueWidth);

    /// <summary>The record with other text in place of a field's value.</summary>
    public static string WithValue(string record, int field, string text)
    {
        var columns = ValueColumns(field);
        return record[..columns.Start] + text.PadLeft(ValueWidth) + record[columns.End..];
    }

    /// <summary>The record with an amount added to a field's value.</summary>
    public static string WithAdded(string record, int field, double amount)
    {
        var sum = ValueColumns(field).NumberIn(record) + amount;
        return WithValue(record, field, sum.ToString("F3", CultureInfo.InvariantCulture));
    }

    /// <summary>The record with a loss-of-lock digit after a field's value.</summary>
    public static string WithLossOfLock(string record, int field, char digit)
    {
        var column = ValueColumns(field).End;
        return record[..column] + digit + record[(column + 1)..];
    }
}
