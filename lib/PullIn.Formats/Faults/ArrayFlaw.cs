using PullIn.Gnss;

namespace PullIn.Formats;

/// <summary>
/// Why one variable of a file cannot be read as numbers. A file may hold all kinds of variables,
/// so a flaw becomes a fault only if its variable turns out to be wanted.
/// </summary>
internal abstract record ArrayFlaw
{
    /// <summary>The words that follow the variable's name in a message, such as "is empty".</summary>
    public abstract string Description { get; }

    /// <summary>The variable has no entries.</summary>
    public sealed record Empty : ArrayFlaw
    {
        public override string Description => "is empty";
    }

    /// <summary>A row of a JSON matrix has no entries.</summary>
    public sealed record EmptyRow(int Row) : ArrayFlaw
    {
        public override string Description => $"has nothing in row {Row}";
    }

    /// <summary>An entry in JSON is no finite number. The row is null in a list that has no rows.</summary>
    public sealed record EntryIsNoNumber(int? Row, int Entry, string Json) : ArrayFlaw
    {
        public override string Description => $"has {Names.Excerpt(Json)} in {Place}, not a finite number";

        private string Place => Row is null ? $"entry {Entry}" : $"row {Row}, entry {Entry}";
    }

    /// <summary>A MATLAB variable is of a class that is not read.</summary>
    public sealed record NotRealMatrix : ArrayFlaw
    {
        public override string Description => "is a struct, a cell, a text or complex, not a real matrix";
    }

    /// <summary>The header of a NumPy array declares a type that is not read.</summary>
    public sealed record NotRealNumbers(string Header) : ArrayFlaw
    {
        public override string Description =>
            $"holds objects, records, complex numbers or halves, not plain real numbers: {Names.Excerpt(Header)}";
    }

    /// <summary>A binary array is empty, too large, or has more than two dimensions.</summary>
    public sealed record UnusableShape(long[] Sizes) : ArrayFlaw
    {
        public override string Description =>
            $"has the shape {Names.Excerpt(string.Join(" × ", Sizes))}, "
            + $"which is no vector or matrix of up to {SolutionLimits.MostAmbiguities} ambiguities";
    }
}
