using System.Runtime.InteropServices;

namespace PullIn.Benchmarks;

/// <summary>
/// RTKLIB's integer least squares by the LAMBDA method, from Debian's librtklib1. Each function writes its results into
/// the spans at the end of its arguments. Matrices are stored column by column, and each candidate is a column.
/// </summary>
internal static partial class Rtklib
{
    /// <summary>What each function returns unless it gives up, as the search does after 10,000 loops.</summary>
    public const int Finished = 0;

    private const string Library = "libRTKLib.so.1";

    /// <summary>Decorrelates n ambiguities, and finds the best <paramref name="count"/> candidates.</summary>
    [LibraryImport(Library, EntryPoint = "lambda")]
    public static partial int Lambda(
        int n,
        int count,
        ReadOnlySpan<double> floats,
        ReadOnlySpan<double> covariance,
        Span<double> candidates,
        Span<double> squaredNorms
    );

    /// <summary>Only finds the decorrelating matrix Z.</summary>
    [LibraryImport(Library, EntryPoint = "lambda_reduction")]
    public static partial int Reduce(int n, ReadOnlySpan<double> covariance, Span<double> z);

    /// <summary>As <see cref="Lambda"/>, for ambiguities that are decorrelated already.</summary>
    [LibraryImport(Library, EntryPoint = "lambda_search")]
    public static partial int Search(
        int n,
        int count,
        ReadOnlySpan<double> floats,
        ReadOnlySpan<double> covariance,
        Span<double> candidates,
        Span<double> squaredNorms
    );
}
