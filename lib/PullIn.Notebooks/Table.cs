using System.Globalization;
using Microsoft.Data.Analysis;

namespace PullIn.Notebooks;

/// <summary>Where tables start.</summary>
/// <remarks>
/// A column of whole numbers or of real numbers keeps its values, with every digit. Any other column holds them as
/// text. A null leaves its cell empty.
/// </remarks>
public static class Table
{
    /// <summary>An empty table with these column titles, for a loop to fill.</summary>
    public static GrowingTable WithColumns(params string[] titles) => new(titles);

    /// <summary>A table with one row for each item, and columns given by a title and a function of the item.</summary>
    public static DataFrame Of<T>(IEnumerable<T> items, params (string Title, Func<T, object?> Value)[] columns)
    {
        T[] rows = [.. items];
        var filledColumns = columns.Select(column => Column(column.Title, [.. rows.Select(column.Value)]));
        return new DataFrame(filledColumns);
    }

    /// <summary>A table from its titles and its rows.</summary>
    /// <exception cref="InvalidInputException">A row has another length than the titles.</exception>
    public static DataFrame Rows(string[] titles, params object?[][] rows)
    {
        var everyRowFits = rows.All(row => row.Length == titles.Length);
        if (!everyRowFits)
        {
            Require.Fail($"Every row of the table needs {titles.Length} values, one for each title.");
        }

        object?[] ValuesIn(int column) => Array.ConvertAll(rows, row => row[column]);

        var columns = titles.Select((title, j) => Column(title, ValuesIn(j)));
        return new DataFrame(columns);
    }

    /// <summary>A column of the narrowest type that holds all the values: whole numbers, real ones, or text.</summary>
    private static DataFrameColumn Column(string title, object?[] values)
    {
        var holdsIntegers = values.All(value => value is null or int or long);
        if (holdsIntegers)
        {
            return new Int64DataFrameColumn(title, values.Select(AsInteger));
        }

        var holdsNumbers = values.All(value => value is null or int or long or double);
        if (holdsNumbers)
        {
            return new DoubleDataFrameColumn(title, values.Select(AsReal));
        }

        return new StringDataFrameColumn(title, values.Select(AsText));
    }

    private static long? AsInteger(object? value) =>
        value is null ? null : Convert.ToInt64(value, CultureInfo.InvariantCulture);

    private static double? AsReal(object? value) =>
        value is null ? null : Convert.ToDouble(value, CultureInfo.InvariantCulture);

    private static string? AsText(object? value) => value is null ? null : NumberText.Of(value);
}
