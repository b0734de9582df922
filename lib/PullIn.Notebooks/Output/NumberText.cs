using System.Collections;
using System.Globalization;

namespace PullIn.Notebooks;

/// <summary>Numbers as a reader wants them: six digits, the same under every locale.</summary>
internal static class NumberText
{
    private const int Digits = 6;

    // Aligned numbers may keep three decimals even beyond six digits, so a coordinate on the Earth shows millimetres.
    private const int DecimalsOfLargeNumbers = 3;

    // Below the first of these sizes and from the second on, a number is written with an exponent.
    private const double SmallestPlain = 1e-4;
    private const double TooLargeForPlain = 1e15;

    // From this size on, six digits would leave no decimal, so a number gets up to three decimals instead.
    private const double Large = 1e5;

    // With common decimals, a value below this share of the largest could keep fewer than three digits.
    private const double LeastAlignedShare = 1e-3;

    /// <summary>Any value on one line. A sequence stands in brackets, as in (1.5, 2.0).</summary>
    public static string Of(object? value) =>
        value switch
        {
            null => "",
            double number => Of(number),
            string text => text,
            bool truth => truth ? "yes" : "no",
            IEnumerable<double> numbers => InBrackets(Aligned([.. numbers])),
            IEnumerable items => InBrackets(items.Cast<object?>().Select(Of)),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
        };

    /// <summary>One number, such as 0.123457, 3978241.958 or 4.94527e-9.</summary>
    public static string Of(double value)
    {
        var format = Math.Abs(value) switch
        {
            0 or (>= SmallestPlain and < Large) => "G6",
            >= Large and < TooLargeForPlain => "0.###",
            _ => "0.#####e0",
        };
        return WithoutNegativeZero(value).ToString(format, CultureInfo.InvariantCulture);
    }

    /// <summary>A column of a table: aligned, unless that would hide its small values.</summary>
    public static string[] Column(double[] values)
    {
        var nonzero = values.Where(value => double.IsFinite(value) && value != 0);
        var sizes = nonzero.Select(Math.Abs).DefaultIfEmpty(1).ToArray();

        var wouldHideSmallValues = sizes.Min() < LeastAlignedShare * sizes.Max();
        return wouldHideSmallValues ? Array.ConvertAll(values, Of) : Aligned(values);
    }

    /// <summary>
    /// The entries of one vector or matrix, all with the same decimals. This also hides rounding noise, such as an
    /// entry of 1e-17 beside one of 1.
    /// </summary>
    public static string[] Aligned(double[] values)
    {
        var largest = values.Where(double.IsFinite).Select(Math.Abs).DefaultIfEmpty(0).Max();
        var needsExponents = largest is (> 0 and < SmallestPlain) or >= TooLargeForPlain;
        if (needsExponents)
        {
            return Array.ConvertAll(values, Of);
        }

        var mostDecimals = DecimalsFor(largest);
        var rounded = Array.ConvertAll(values, value => WithoutNegativeZero(Math.Round(value, mostDecimals)));
        var format = $"F{DecimalsInUse(rounded, mostDecimals)}";
        return Array.ConvertAll(rounded, value => value.ToString(format, CultureInfo.InvariantCulture));
    }

    /// <summary>The decimals that give a number of this size six digits: 5 for 1.23456, 7 for 0.0123456.</summary>
    private static int DecimalsFor(double size)
    {
        if (size == 0)
        {
            return 0;
        }

        var digitsBeforePoint = (int)Math.Floor(Math.Log10(size)) + 1;
        return Math.Max(DecimalsOfLargeNumbers, Digits - digitsBeforePoint);
    }

    /// <summary>The fewest decimals that show all the values in full: 2 for 1.5 and 10.25.</summary>
    private static int DecimalsInUse(double[] values, int mostDecimals)
    {
        // Unlike ==, Equals takes NaN to be equal to itself.
        bool ShowsAllInFull(int decimals) => values.All(value => Math.Round(value, decimals).Equals(value));

        return Enumerable.Range(0, mostDecimals).FirstOrDefault(ShowsAllInFull, defaultValue: mostDecimals);
    }

    /// <summary>Adding zero changes no number but the negative zero, which would show as "-0".</summary>
    private static double WithoutNegativeZero(double value) => value + 0.0;

    private static string InBrackets(IEnumerable<string> items) => $"({string.Join(", ", items)})";
}
