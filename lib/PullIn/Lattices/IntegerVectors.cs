using System.Runtime.InteropServices;

namespace PullIn;

/// <summary>
/// Compares integer vectors by their entries, so that they can be sorted and be the keys of a dictionary. Left to
/// itself, an array equals only itself.
/// </summary>
internal sealed class IntegerVectors : IEqualityComparer<long[]>, IComparer<long[]>
{
    public static IntegerVectors Comparer { get; } = new();

    /// <summary>Orders two vectors by the first entry in which they differ.</summary>
    public int Compare(long[]? x, long[]? y) => x.AsSpan().SequenceCompareTo(y);

    public bool Equals(long[]? x, long[]? y) => x.AsSpan().SequenceEqual(y);

    public int GetHashCode(long[] vector)
    {
        var hash = new HashCode();
        hash.AddBytes(MemoryMarshal.AsBytes(vector.AsSpan()));
        return hash.ToHashCode();
    }
}
