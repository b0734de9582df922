namespace PullIn.Formats;

/// <summary>How large a file with a float solution may be, so that a wrong file cannot use up the memory.</summary>
internal static class SolutionLimits
{
    /// <summary>The limit from which the others follow.</summary>
    public const int MostAmbiguities = 2000;

    /// <summary>Enough for the largest covariance with its ambiguities and an index, and as much again.</summary>
    public const int MostNumbers = 2 * (MostAmbiguities + 2) * (MostAmbiguities + 2);

    /// <summary>Enough for a row of the largest table, and nearly as many labels and notes.</summary>
    public const int MostFieldsInLine = 2 * MostAmbiguities;

    /// <summary>
    /// Far more lines than a matrix has rows, because a printed row may be wrapped over many lines.
    /// Blank lines and comments do not count.
    /// </summary>
    public const int MostLines = 500 * MostAmbiguities;
}
