using System.Runtime.CompilerServices;

namespace PullIn;

/// <summary>Whole cycles and their fractions.</summary>
/// <remarks>
/// An ambiguity can be millions of cycles, while only its fraction decides which integer is best. So the library takes
/// the whole cycles off before any arithmetic, which would cost the fraction its digits, and adds them back at the end.
/// </remarks>
public static class Cycles
{
    // At this size neighbouring doubles are an eighth of a cycle apart, and further on the gap only widens.
    private const double LargestAmbiguity = 1e15;

    /// <summary>
    /// The nearest integer. A tie goes up, so that Round(x + z) = Round(x) + z for every integer z;
    /// <see cref="Math.Round(double)"/> sends ties to the even neighbour, which breaks that.
    /// </summary>
    /// <exception cref="InvalidInputException">
    /// The value is not finite, or too large to hold a fraction of a cycle.
    /// </exception>
    public static long Round(double value)
    {
        CheckAmbiguity(value, index: 0);
        return (long)Nearest(value);
    }

    /// <summary>As <see cref="Round"/>, but without the check, and with the result left as a double.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static double Nearest(double value)
    {
        // Floor(value + 0.5) would be wrong just below a half, where the sum itself is rounded up.
        var floor = Math.Floor(value);
        var roundsUp = value - floor >= 0.5;
        return floor + (roundsUp ? 1 : 0);
    }

    /// <summary>Checks ambiguities, and splits them exactly into whole cycles and fractions in [−1/2, 1/2).</summary>
    internal static void Split(ReadOnlySpan<double> ambiguities, Span<long> whole, Span<double> fractions)
    {
        Require.Length(ambiguities.Length, fractions.Length, "ambiguities");
        for (var i = 0; i < ambiguities.Length; i++)
        {
            CheckAmbiguity(ambiguities[i], i);
            var nearest = Nearest(ambiguities[i]);
            whole[i] = (long)nearest;
            fractions[i] = ambiguities[i] - nearest;
        }
    }

    /// <summary>Checks that there are as many ambiguities as the dimension, and splits them into new arrays.</summary>
    internal static (long[] Whole, double[] Fractions) Split(ReadOnlySpan<double> ambiguities, int dimension)
    {
        var whole = new long[dimension];
        var fractions = new double[dimension];
        Split(ambiguities, whole, fractions);
        return (whole, fractions);
    }

    /// <summary>Refuses the first ambiguity that is not finite, or too large to hold a fraction of a cycle.</summary>
    internal static void CheckAmbiguities(ReadOnlySpan<double> ambiguities)
    {
        for (var i = 0; i < ambiguities.Length; i++)
        {
            CheckAmbiguity(ambiguities[i], i);
        }
    }

    /// <summary>
    /// The float ambiguities less the integers. For integers near the floats this loses no digits, however large both
    /// are, because the whole cycles are subtracted apart from the fractions.
    /// </summary>
    internal static double[] Residuals(ReadOnlySpan<double> ambiguities, ReadOnlySpan<long> integers, int dimension)
    {
        Require.Length(integers.Length, dimension, "integers");

        var (whole, residuals) = Split(ambiguities, dimension);
        for (var i = 0; i < dimension; i++)
        {
            // The difference of two 64-bit integers may need 65 bits.
            var wholeDifference = (Int128)whole[i] - integers[i];
            residuals[i] += (double)wholeDifference;
        }

        return residuals;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CheckAmbiguity(double value, int index)
    {
        // The test is negated as a whole, so that NaN fails it.
        if (!(Math.Abs(value) < LargestAmbiguity))
        {
            throw BadAmbiguity(value, index);
        }
    }

    private static InvalidInputException BadAmbiguity(double value, int index)
    {
        var cause = double.IsFinite(value) ? "too large to hold a fraction of a cycle" : "not a finite number";
        return Require.Refusal($"Ambiguity {index + 1} is {value}, {cause}.");
    }
}
