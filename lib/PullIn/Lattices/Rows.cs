using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PullIn;

/// <summary>The two innermost loops of the triangular algebra, which work on four doubles at a time.</summary>
/// <remarks>
/// The width is fixed instead of following the processor's. That fixes the order of the operations, so every processor
/// gives the same bits. Each method checks the lengths once and then uses pointers, which need no check for each entry.
/// </remarks>
internal static unsafe class Rows
{
    // The number of doubles in a Vector256.
    private const int Lanes = 4;

    /// <summary>The sum of xᵢ yᵢ over the entries of x. If y is longer, the rest of it is ignored.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        y = y[..x.Length];
        fixed (double* xs = x)
        fixed (double* ys = y)
        {
            var i = 0;
            var sum = 0.0;
            if (x.Length >= 2 * Lanes)
            {
                // Groups of four go to two sums in turn, so that an addition need not wait for the one before it.
                var evenGroups = Vector256<double>.Zero;
                var oddGroups = Vector256<double>.Zero;
                for (; i + 2 * Lanes <= x.Length; i += 2 * Lanes)
                {
                    evenGroups += Vector256.Load(xs + i) * Vector256.Load(ys + i);
                    oddGroups += Vector256.Load(xs + i + Lanes) * Vector256.Load(ys + i + Lanes);
                }

                var laneSums = evenGroups + oddGroups;
                sum = (laneSums[0] + laneSums[1]) + (laneSums[2] + laneSums[3]);
            }

            // Fewer than eight entries are left.
            for (; i < x.Length; i++)
            {
                sum += xs[i] * ys[i];
            }

            return sum;
        }
    }

    /// <summary>Subtracts factor × source from the target. If the target is longer, the rest of it stays.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Subtract(Span<double> target, double factor, ReadOnlySpan<double> source)
    {
        target = target[..source.Length];
        fixed (double* targets = target)
        fixed (double* sources = source)
        {
            var i = 0;
            for (; i + Lanes <= source.Length; i += Lanes)
            {
                var differences = Vector256.Load(targets + i) - Vector256.Load(sources + i) * factor;
                differences.Store(targets + i);
            }

            // Fewer than four entries are left.
            for (; i < source.Length; i++)
            {
                targets[i] -= sources[i] * factor;
            }
        }
    }
}
