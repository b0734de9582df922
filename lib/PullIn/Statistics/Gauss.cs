using MathNet.Numerics;

namespace PullIn;

/// <summary>
/// Probabilities of a standard normal variable s, whose distribution function is Φ. They stay accurate far into the
/// tails, because no small probability is ever found as the difference of two numbers near one.
/// </summary>
internal static class Gauss
{
    // Below this limit, the first term of its series gives the chi-square distribution to ten digits.
    private const double TinyChiSquareLimit = 1e-10;

    /// <summary>1 − Φ(x), the probability that s exceeds x.</summary>
    public static double Tail(double x) => 0.5 * SpecialFunctions.Erfc(x / Constants.Sqrt2);

    /// <summary>The logarithm of Φ(high) − Φ(low), the probability that s lies between the two.</summary>
    public static double LogBetween(double low, double high)
    {
        // An interval on one side of zero is the difference of two tails on that side.
        if (low > 0)
        {
            return Math.Log(Tail(low) - Tail(high));
        }

        if (high < 0)
        {
            return Math.Log(Tail(-high) - Tail(-low));
        }

        // A wide interval around zero has a mass near one, whose digits are in the two tails that it leaves out.
        var outside = Tail(-low) + Tail(high);
        if (outside < 0.5)
        {
            return SpecialFunctions.Log1p(-outside);
        }

        // A narrow one is the sum of its parts on either side of zero. The mass between 0 and x is erf(x/√2)/2.
        var twiceRightPart = SpecialFunctions.Erf(high / Constants.Sqrt2);
        var twiceLeftPart = SpecialFunctions.Erf(-low / Constants.Sqrt2);
        return Math.Log(0.5 * (twiceRightPart + twiceLeftPart));
    }

    /// <summary>The logarithm of 2Φ(1/(2σ)) − 1, the chance that rounding removes an error of variance σ².</summary>
    public static double LogRoundsToZero(double variance)
    {
        var halfCycleInSigmas = 0.5 / Math.Sqrt(variance);
        return LogBetween(-halfCycleInSigmas, halfCycleInSigmas);
    }

    /// <summary>
    /// The probabilities that a sum of n squared standard normals is below and above a limit, each computed as itself.
    /// </summary>
    public static (double Below, double Above) ChiSquare(int n, double limit)
    {
        // Half of that sum has the gamma distribution with this shape.
        var shape = n / 2.0;
        var x = limit / 2;

        if (limit < TinyChiSquareLimit)
        {
            // Math.NET takes a tiny x for zero. The first term of the series, x^shape / Γ(shape + 1), keeps the digits.
            var logFirstTerm = shape * Math.Log(x) - SpecialFunctions.GammaLn(shape + 1);
            return (Math.Exp(logFirstTerm), 1 - SpecialFunctions.GammaLowerRegularized(shape, x));
        }

        return (SpecialFunctions.GammaLowerRegularized(shape, x), SpecialFunctions.GammaUpperRegularized(shape, x));
    }

    /// <summary>eˣ − 1. Math.NET's version keeps only seven digits, and .NET's none for small x.</summary>
    public static double ExpMinusOne(double x)
    {
        if (Math.Abs(x) < 1)
        {
            // This equals eˣ − 1, and subtracts nothing.
            return 2 * Math.Sinh(x / 2) * Math.Exp(x / 2);
        }

        return Math.Exp(x) - 1;
    }

    /// <summary>
    /// The probability with this logarithm. Its complement keeps its digits when the logarithm is tiny.
    /// </summary>
    public static Probability FromLog(double log, ResultKind kind, string method) =>
        new(value: Math.Exp(log), complement: -ExpMinusOne(log), kind, method);
}
