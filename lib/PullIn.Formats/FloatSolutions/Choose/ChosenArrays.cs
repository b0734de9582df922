namespace PullIn.Formats;

/// <summary>The numbers that were taken for the ambiguities and their covariance, before they are validated.</summary>
/// <param name="Ambiguities">The float ambiguities, or null if the input has only a covariance.</param>
/// <param name="Covariance">The rows of a square matrix.</param>
internal sealed record ChosenArrays(double[]? Ambiguities, double[][] Covariance)
{
    /// <summary>Whether the file stored the ambiguities in single precision.</summary>
    public bool IsSinglePrecision { get; init; }

    /// <summary>If the numbers were cut from one table by its shape alone, how many rows that table has.</summary>
    public int? RowsOfUnnamedTable { get; init; }
}
