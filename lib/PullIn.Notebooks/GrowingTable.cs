using System.Globalization;
using Microsoft.Data.Analysis;

namespace PullIn.Notebooks;

/// <summary>A table that a loop fills, one row at a time. <see cref="Table.WithColumns"/> starts one.</summary>
public sealed class GrowingTable
{
    private readonly string[] titles;
    private readonly List<object?[]> rows = [];

    // For each column, the format of its real numbers, if one was given.
    private readonly string?[] formats;

    internal GrowingTable(string[] titles)
    {
        this.titles = [.. titles];
        formats = new string?[titles.Length];
    }

    /// <summary>Adds a row, with one value for each column. A vector is one value.</summary>
    /// <exception cref="InvalidInputException">The row has more or fewer values than the table has columns.</exception>
    public void Add(params ReadOnlySpan<object?> values)
    {
        if (values.Length != titles.Length)
        {
            Require.Fail($"The table has {titles.Length} columns, but this row has {values.Length} values.");
        }

        rows.Add([.. values]);
    }

    /// <summary>
    /// Shows the real numbers of the named columns in a .NET format, such as "F3" for three decimals or "0.0e0" for
    /// two digits and an exponent. Without names it applies to all columns. Whole-number types stay as they are.
    /// </summary>
    /// <returns>This table.</returns>
    /// <exception cref="InvalidInputException">The table has no column of such a name.</exception>
    public GrowingTable Format(string format, params string[] columns)
    {
        foreach (var column in columns)
        {
            if (!titles.Contains(column))
            {
                Require.Fail($"The table has no column '{column}'. It has: {string.Join(", ", titles)}.");
            }
        }

        for (var j = 0; j < titles.Length; j++)
        {
            if (columns.Length == 0 || columns.Contains(titles[j]))
            {
                formats[j] = format;
            }
        }

        return this;
    }

    /// <summary>The rows so far as a DataFrame, with every digit kept.</summary>
    public DataFrame ToFrame() => Table.Rows(titles, [.. rows]);

    /// <summary>The table as it is shown. Unlike a DataFrame's, its columns may share a title.</summary>
    internal Grid ToGrid()
    {
        var shownRows = rows.Select(row => row.Select(Formatted).ToArray()).ToArray();
        var distinctTitles = titles.Select((_, j) => $"column {j}").ToArray();
        var frame = Table.Rows(distinctTitles, shownRows);
        return Grid.Of(frame) with { Titles = titles };
    }

    /// <summary>The number in the format, except that a tiny negative one shows as "0.00" and not as "-0.00".</summary>
    private static string Digits(double number, string format)
    {
        var text = number.ToString(format, CultureInfo.InvariantCulture);
        var hasNonzeroDigit = text.Any(character => character is >= '1' and <= '9');
        var showsZero = double.IsFinite(number) && !hasNonzeroDigit;
        return showsZero ? 0.0.ToString(format, CultureInfo.InvariantCulture) : text;
    }

    /// <summary>A real number or vector as text in its column's format. Any other value stays as it is.</summary>
    private object? Formatted(object? value, int column)
    {
        if (formats[column] is not { } format)
        {
            return value;
        }

        return value switch
        {
            double number => Digits(number, format),
            IEnumerable<double> numbers => NumberText.Of(numbers.Select(number => Digits(number, format))),
            _ => value,
        };
    }
}
