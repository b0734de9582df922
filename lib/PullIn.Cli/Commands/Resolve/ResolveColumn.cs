using MathNet.Numerics.LinearAlgebra;

namespace PullIn.Cli;

/// <summary>A column in a table of <c>pullin resolve</c>, with a cell for each ambiguity or coordinate.</summary>
internal sealed record ResolveColumn(string Title, string[] Cells)
{
    /// <summary>A column of whole numbers.</summary>
    public static ResolveColumn Of(string title, IEnumerable<long> integers) =>
        new(title, [.. integers.Select(integer => $"{integer}")]);

    /// <summary>A column of real numbers, to four decimals.</summary>
    public static ResolveColumn Of(string title, IEnumerable<double> reals) =>
        new(title, [.. reals.Select(real => $"{real:F4}")]);

    /// <summary>The standard deviations of a covariance.</summary>
    public static ResolveColumn Sigmas(Covariance covariance) => Of("σ", covariance.StandardDeviations);

    /// <summary>
    /// The standard deviations of a covariance that may be singular. Rounding can leave a variance of zero slightly
    /// negative.
    /// </summary>
    public static ResolveColumn Sigmas(Matrix<double> covariance) =>
        Of("σ", covariance.Diagonal().Select(variance => Math.Sqrt(Math.Max(variance, 0))));
}
