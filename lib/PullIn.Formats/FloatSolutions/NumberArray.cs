namespace PullIn.Formats;

/// <summary>Rows of numbers as a file gave them, before it is known what they are. Every format yields these.</summary>
/// <param name="Name">The name that the file gives the array. It is empty if there is none.</param>
/// <param name="Rows">The rows, which may differ in length. Only an array with a flaw has none.</param>
internal sealed record NumberArray(string Name, double[][] Rows)
{
    /// <summary>For a table in a text, the line of each row, for messages.</summary>
    public int[]? Lines { get; init; }

    /// <summary>Whether each row of a table ends in the same column, as those of an upper triangle do.</summary>
    public bool IsFlushRight { get; init; }

    /// <summary>
    /// Whether the rows may be one long vector that NumPy wrapped. MATLAB writes a matrix the same way.
    /// </summary>
    public bool MayBeWrapped { get; init; }

    /// <summary>Whether a binary file stored the numbers in 32 bits.</summary>
    public bool IsSinglePrecision { get; init; }

    /// <summary>Why the variable could not be read as numbers, or null if it was.</summary>
    public ArrayFlaw? Flaw { get; private init; }

    /// <summary>Whether the array is a single row or a single column.</summary>
    public bool IsVector => Rows.Length == 1 || (Rows.Length > 1 && Rows.All(row => row.Length == 1));

    /// <summary>How many numbers there are in all.</summary>
    public int Count => Rows.Sum(row => row.Length);

    /// <summary>A variable that is in the file, but is of no use as numbers.</summary>
    public static NumberArray Unreadable(string name, ArrayFlaw flaw) => new(name, Rows: []) { Flaw = flaw };

    /// <summary>All the numbers, row after row.</summary>
    public double[] Flatten() => [.. Rows.SelectMany(row => row)];
}
