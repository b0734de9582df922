using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Reals = System.Runtime.Intrinsics.Vector512<double>;

namespace PullIn;

/// <summary>
/// The logarithm, sine and cosine that <see cref="NormalStream"/> needs, for eight numbers at once. The last bits of
/// the system's functions may differ from one machine to another. These use only correctly rounded operations, in a
/// fixed order, so they give the same bits everywhere.
/// </summary>
internal static class PortableMath
{
    /// <summary>A double is a sign bit, then 11 bits of exponent, then this many bits of fraction.</summary>
    public const int FractionBits = 52;

    /// <summary>The bits of the double 1.0.</summary>
    public const ulong BitsOfOne = 0x3FF0000000000000;

    private const ulong BitsOfRootOfHalf = 0x3FE6A09E667F3BCD;
    private const ulong FractionMask = (1UL << FractionBits) - 1;

    // A double stores its exponent with this number added.
    private const int ExponentBias = 1023;

    // In the double 2⁵², the last bit of the fraction is worth exactly 1.
    private const double TwoToThe52 = 1L << FractionBits;
    private const ulong BitsOfTwoToThe52 = 0x4330000000000000;

    private const double LogOfTwo = 0.6931471805599453;

    /// <summary>−2 ln u, for positive u.</summary>
    /// <remarks>
    /// Write u = m 2^e, with the mantissa m within a factor √2 of 1. Then ln u = e ln 2 + ln m. With the small number
    /// s = (m − 1)/(m + 1), ln m = 2 artanh s = 2s (1 + s²/3 + s⁴/5 + …), which converges quickly.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Reals MinusTwoLog(Reals u)
    {
        // A double's own mantissa runs from 1 to 2. This addition carries into the exponent if it is √2 or more.
        var shifted = u.AsUInt64() + Vector512.Create(BitsOfOne - BitsOfRootOfHalf);

        // Writing the stored exponent into the fraction of 2⁵² turns it into a double, with no conversion instruction.
        var paddedExponent = ((shifted >>> FractionBits) | Vector512.Create(BitsOfTwoToThe52)).AsDouble();
        var exponent = paddedExponent - Vector512.Create(TwoToThe52 + ExponentBias);

        // Undoing the addition on the fraction alone gives a mantissa from √½ to √2.
        var mantissa = ((shifted & Vector512.Create(FractionMask)) + Vector512.Create(BitsOfRootOfHalf)).AsDouble();

        var s = (mantissa - Reals.One) / (mantissa + Reals.One);
        var square = s * s;
        var highTerms = Horner(square, Vector512.Create(1.0 / 17), 1.0 / 15, 1.0 / 13, 1.0 / 11, 1.0 / 9);
        var series = Horner(square, highTerms, 1.0 / 7, 1.0 / 5, 1.0 / 3, 1);

        return exponent * (-2 * LogOfTwo) - s * series * 4;
    }

    /// <summary>The sine and the cosine by their Taylor series, good to 10⁻¹² within a quarter turn of zero.</summary>
    /// <remarks>sin x = x (1 − x²/3! + x⁴/5! − … + x¹⁶/17!), and cos x = 1 − x²/2! + x⁴/4! − … + x¹⁶/16!.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Reals Sin, Reals Cos) SinCos(Reals angle)
    {
        // Fk is the factorial of k.
        const double F2 = 2;
        const double F3 = 3 * F2;
        const double F4 = 4 * F3;
        const double F5 = 5 * F4;
        const double F6 = 6 * F5;
        const double F7 = 7 * F6;
        const double F8 = 8 * F7;
        const double F9 = 9 * F8;
        const double F10 = 10 * F9;
        const double F11 = 11 * F10;
        const double F12 = 12 * F11;
        const double F13 = 13 * F12;
        const double F14 = 14 * F13;
        const double F15 = 15 * F14;
        const double F16 = 16 * F15;
        const double F17 = 17 * F16;

        var square = angle * angle;
        var highSinTerms = Horner(square, Vector512.Create(1 / F17), -1 / F15, 1 / F13, -1 / F11, 1 / F9);
        var highCosTerms = Horner(square, Vector512.Create(1 / F16), -1 / F14, 1 / F12, -1 / F10, 1 / F8);

        var sin = angle * Horner(square, highSinTerms, -1 / F7, 1 / F5, -1 / F3, 1);
        var cos = Horner(square, highCosTerms, -1 / F6, 1 / F4, -1 / F2, 1);
        return (sin, cos);
    }

    /// <summary>
    /// Four steps of Horner's rule, which evaluates a polynomial from its highest term down. The result is
    /// sum x⁴ + a x³ + b x² + c x + d, and can be the sum for four more steps.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Reals Horner(Reals x, Reals sum, double a, double b, double c, double d)
    {
        sum = Vector512.FusedMultiplyAdd(sum, x, Vector512.Create(a));
        sum = Vector512.FusedMultiplyAdd(sum, x, Vector512.Create(b));
        sum = Vector512.FusedMultiplyAdd(sum, x, Vector512.Create(c));
        return Vector512.FusedMultiplyAdd(sum, x, Vector512.Create(d));
    }
}
