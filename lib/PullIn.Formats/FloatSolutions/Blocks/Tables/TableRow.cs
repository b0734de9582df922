namespace PullIn.Formats;

/// <summary>
/// A line of a table in which each field is known to be a number, a word or empty. Columns count from 0.
/// The row "L1,G05,3.38,,4.97,risen" has two numbers and three words. The two words before its first number are labels.
/// </summary>
internal sealed class TableRow
{
    private readonly double?[] values;

    /// <summary>Reads the fields of a line, and multiplies its numbers by the block's common factor.</summary>
    public TableRow(SplitLine line, double factor, bool decimalComma)
    {
        Line = line.Number;
        Fields = line.Fields;

        double? ValueOf(string field) => field == "" ? null : factor * NumberField.Parse(field, decimalComma);
        values = Array.ConvertAll(Fields, ValueOf);

        Numbers = [.. values.Where(value => value.HasValue).Select(value => value.GetValueOrDefault())];
        FirstNumberColumn = Array.FindIndex(values, value => value.HasValue);
        LastNumberColumn = Array.FindLastIndex(values, value => value.HasValue);
        WordCount = Fields.Count(field => field != "") - Numbers.Length;
        LabelCount = FilledFieldsBefore(FirstNumberColumn);
    }

    /// <summary>The number of the line in the file, from 1.</summary>
    public int Line { get; }

    /// <summary>The text of every field.</summary>
    public string[] Fields { get; }

    /// <summary>The values of the fields that are numbers, in their order. They may be NaN or infinite.</summary>
    public double[] Numbers { get; }

    /// <summary>The column of the first number, or −1 if there is none.</summary>
    public int FirstNumberColumn { get; }

    /// <summary>The column of the last number, or −1 if there is none.</summary>
    public int LastNumberColumn { get; }

    /// <summary>How many fields are neither numbers nor empty.</summary>
    public int WordCount { get; }

    /// <summary>How many words come before the first number.</summary>
    public int LabelCount { get; }

    /// <summary>The number in a column, or null if the field is a word or empty.</summary>
    public double? ValueAt(int column) => values[column];

    /// <summary>How many of the fields to the left of a column are not empty.</summary>
    public int FilledFieldsBefore(int column) => Fields.Take(column).Count(field => field != "");
}
