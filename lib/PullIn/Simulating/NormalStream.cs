using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Bits = System.Runtime.Intrinsics.Vector512<ulong>;
using Reals = System.Runtime.Intrinsics.Vector512<double>;

namespace PullIn;

/// <summary>Standard normal numbers as a function of seed, sample and entry, eight samples at a time.</summary>
/// <remarks>
/// No state passes from one sample to the next, so any thread can draw any sample, and draw it again later. The random
/// bits are those of SplitMix64 (Steele, Lea and Flood), which scrambles a counter. It is used once to give each sample
/// a counter of its own, and once more along that counter. Only correctly rounded operations follow, so the numbers do
/// not depend on the processor or its vector width.
/// </remarks>
internal static class NormalStream
{
    /// <summary>How many samples are drawn side by side, one in each lane of a SIMD vector.</summary>
    public const int Lanes = 8;

    // The step of SplitMix64's counter: 2⁶⁴ divided by the golden ratio.
    private const ulong CounterStep = 0x9E3779B97F4A7C15;

    /// <summary>
    /// Draws samples first to first + count − 1, with mean zero and the covariance L D Lᵀ of the factor.
    /// </summary>
    public static IEnumerable<double[]> Draw(Factor factor, long seed, long first, long count)
    {
        var normals = new Reals[factor.N];
        for (long start = 0; start < count; start += Lanes)
        {
            Fill(seed, first + start, normals);

            var lanesInRange = Math.Min(Lanes, count - start);
            for (var lane = 0; lane < lanesInRange; lane++)
            {
                var sample = CopyLane(normals, lane);
                factor.Colour(sample);
                yield return sample;
            }
        }
    }

    /// <summary>Lane k of normals[i] becomes entry i of sample firstSample + k.</summary>
    /// <remarks>
    /// The entries come in pairs, by the Box-Muller transformation: with u uniform between 0 and 1, the point at the
    /// radius √(−2 ln u) and a uniform angle has two independent standard normal coordinates.
    /// <para>
    /// The JIT inlines only so much into one method, and the vector operations here need nearly all of that room.
    /// Inside a caller they would be left as calls, which makes a simulation up to four times slower.
    /// </para>
    /// </remarks>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Fill(long seed, long firstSample, Span<Reals> normals)
    {
        var keyOfSeed = Scramble(Vector512.Create((ulong)seed + CounterStep));
        var sampleIndices = Vector512.CreateSequence((ulong)firstSample, step: 1UL);
        var counter = Scramble(keyOfSeed + sampleIndices * CounterStep);

        var step = Vector512.Create(CounterStep);
        for (var i = 0; i < normals.Length; i += 2)
        {
            // This uniform number can be 1 but never 0, which has no logarithm.
            counter += step;
            var uniform = Vector512.Create(2.0) - UniformFromOneToTwo(Scramble(counter));
            var radius = Vector512.Sqrt(PortableMath.MinusTwoLog(uniform));

            // The angle runs from −π/2 to π/2, which is the right half of the circle.
            counter += step;
            var angleBits = Scramble(counter);
            var angle = (UniformFromOneToTwo(angleBits) - Vector512.Create(1.5)) * Math.PI;
            var (sin, cos) = PortableMath.SinCos(angle);

            normals[i] = radius * sin;
            if (i + 1 < normals.Length)
            {
                // The angle has left the lowest bit unused. Moved to the place of the sign, it chooses the half.
                var randomSign = (angleBits << 63).AsDouble();
                normals[i + 1] = (radius * cos) ^ randomSign;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double[] CopyLane(Reals[] vectors, int lane)
    {
        var entries = new double[vectors.Length];
        for (var i = 0; i < entries.Length; i++)
        {
            entries[i] = vectors[i][lane];
        }

        return entries;
    }

    /// <summary>
    /// SplitMix64's mixing function, with its published constants. Every bit of x affects the whole result.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Bits Scramble(Bits x)
    {
        x = (x ^ (x >>> 30)) * 0xBF58476D1CE4E5B9;
        x = (x ^ (x >>> 27)) * 0x94D049BB133111EB;
        return x ^ (x >>> 31);
    }

    /// <summary>A number from 1 up to 2: the double 1.0, with the top 52 random bits as its fraction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Reals UniformFromOneToTwo(Bits random)
    {
        var fraction = random >>> (64 - PortableMath.FractionBits);
        return (fraction | Vector512.Create(PortableMath.BitsOfOne)).AsDouble();
    }
}
