using PullIn.Gnss;

namespace PullIn.Formats;

/// <summary>Why the parts of a float solution cannot be picked from the arrays of a file.</summary>
internal static class ChoiceFault
{
    // A workspace can have thousands of variables, and a message has one line.
    private const int MostArraysListed = 8;

    /// <summary>An array that is needed is not there.</summary>
    public sealed record Missing(string Name) : InputFault
    {
        public override string Message => $"\"{Name}\" is missing.";
    }

    /// <summary>Several arrays have the name of a part.</summary>
    public sealed record GivenRepeatedly(string Name, int Times) : InputFault
    {
        public override string Message => $"{Label(Name)} is given {Times} times.";
    }

    /// <summary>The array that is wanted cannot be read as numbers.</summary>
    public sealed record Unreadable(string Name, ArrayFlaw Flaw) : InputFault
    {
        public override string Message => $"{Label(Name)} {Flaw.Description}.";
    }

    /// <summary>No array is named as the covariance, and none or several have its shape.</summary>
    public sealed record UnclearCovariance(IReadOnlyList<NumberArray> Arrays) : InputFault
    {
        public override string Message => Unclear("covariance", Arrays);
    }

    /// <summary>No array is named as the ambiguities, and several have their shape.</summary>
    public sealed record UnclearAmbiguities(IReadOnlyList<NumberArray> Arrays) : InputFault
    {
        public override string Message => Unclear("vector of ambiguities", Arrays);
    }

    /// <summary>The array that is named as the ambiguities is a matrix.</summary>
    public sealed record AmbiguitiesAreNoVector(string Name, int Rows, int LengthOfFirstRow) : InputFault
    {
        public override string Message =>
            "The ambiguities must be one row or one column, "
            + $"but {Label(Name)} has {Rows} rows, the first of {LengthOfFirstRow}.";
    }

    /// <summary>The covariance is a vector whose length is not a square.</summary>
    public sealed record CovarianceIsList(int Count) : InputFault
    {
        public override string Message =>
            $"The covariance is not square, but a list of {Count} numbers. "
            + "Give it in rows: a packed triangle does not show its order.";
    }

    /// <summary>The rows of the covariance form neither a square nor a triangle.</summary>
    public sealed record CovarianceIsNotSquare(OddRow Row) : InputFault
    {
        public override string Message => $"The covariance is not square, nor one triangle: {Describe(Row)}.";
    }

    /// <summary>The only array of the input is a vector.</summary>
    public sealed record OnlyVector(int Count) : InputFault
    {
        public override string Message =>
            $"It holds only {Count} numbers in a row or a column. "
            + "The covariance is needed too, in this file or in a second one.";
    }

    /// <summary>The only array of the input has none of the known layouts.</summary>
    public sealed record TableDoesNotFit(OddRow Row) : InputFault
    {
        public override string Message =>
            $"{Opening}{Describe(Row)}, but each of {Row.RowCount} rows needs {Row.RowCount + 1}: "
            + "an ambiguity, then its row of the covariance.";

        private string Opening => Row.Line is null ? "The table does not fit: " : "";
    }

    /// <summary>A covariance of the baseline does not match the baseline and the ambiguities in size.</summary>
    public sealed record WrongBaselineShape(string Name, int RowsNeeded, int ColumnsNeeded) : InputFault
    {
        public override string Message =>
            $"\"{Name}\" must have {RowsNeeded} rows, one for each baseline value, of {ColumnsNeeded} entries each.";
    }

    private static string Label(string name) => name == "" ? "the numbers" : $"\"{Names.Excerpt(name)}\"";

    private static string Unclear(string part, IReadOnlyList<NumberArray> arrays)
    {
        var list = string.Join(", ", arrays.Take(MostArraysListed).Select(Describe));
        return $"It is not clear which is the {part}, of {list}. Name the two a and Q.";
    }

    private static string Describe(NumberArray array)
    {
        var label = array.Name == "" ? "an array" : Label(array.Name);
        var shapeOrFlaw = array.Flaw?.Description ?? $"{array.Rows.Length} × {array.Rows[0].Length}";
        return $"{label} ({shapeOrFlaw})";
    }

    private static string Describe(OddRow row) =>
        row.Line is null
            ? $"row {row.Number} of {row.RowCount} has {row.Length} entries"
            : $"Line {row.Line} has {row.Length} numbers";
}
