using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PullIn;

/// <summary>
/// A set of lanes. A lane is one of the eight places in a SIMD vector, and holds one sample of a batch. Bit k says
/// whether lane k belongs to the set, which makes every operation an instruction or two.
/// </summary>
internal readonly struct LaneSet(ulong bits)
{
    private readonly ulong bits = bits;

    public static LaneSet Empty => default;

    public bool IsEmpty => bits == 0;

    public int Count => BitOperations.PopCount(bits);

    /// <summary>Lanes 0 to count − 1.</summary>
    public static LaneSet First(int count) => new((1UL << count) - 1);

    /// <summary>The lanes in which a comparison of two vectors came out true.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LaneSet Where(Vector512<double> comparison) => new(comparison.ExtractMostSignificantBits());

    public LaneSet With(int lane) => new(bits | (1UL << lane));

    public LaneSet Intersect(LaneSet other) => new(bits & other.bits);

    public LaneSet Except(LaneSet other) => new(bits & ~other.bits);

    /// <summary>Lets <c>foreach</c> go through the lanes, lowest first, without allocating.</summary>
    public Enumerator GetEnumerator() => new(bits);

    /// <summary>Takes the lowest of the remaining lanes at each step.</summary>
    public struct Enumerator(ulong remaining)
    {
        public int Current { get; private set; }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            if (remaining == 0)
            {
                return false;
            }

            Current = BitOperations.TrailingZeroCount(remaining);

            // This clears the lowest bit that is set.
            remaining &= remaining - 1;
            return true;
        }
    }
}
