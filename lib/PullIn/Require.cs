using System.Diagnostics.CodeAnalysis;

namespace PullIn;

/// <summary>Checks on arguments, worded for the user who supplied them.</summary>
internal static class Require
{
    /// <summary>Refuses the input. A long message can be given in parts, which are joined with one space.</summary>
    [DoesNotReturn]
    public static void Fail(params FormattableString[] message) => throw Refusal(message);

    /// <summary>The exception that <see cref="Fail"/> throws. Numbers in it read the same in every culture.</summary>
    public static InvalidInputException Refusal(params FormattableString[] message)
    {
        var parts = message.Select(FormattableString.Invariant);
        return new InvalidInputException(string.Join(' ', parts));
    }

    /// <summary>A vector must have as many entries as the covariance has rows.</summary>
    public static void Length(int actual, int expected, string name)
    {
        if (actual != expected)
        {
            Fail($"Expected {expected} {name} to match the covariance, but got {actual}.");
        }
    }

    /// <summary>A vector must have the expected length, and hold neither an infinity nor NaN.</summary>
    public static void Finite(ReadOnlySpan<double> values, int expected, string name)
    {
        Length(values.Length, expected, name);
        for (var i = 0; i < values.Length; i++)
        {
            if (!double.IsFinite(values[i]))
            {
                Fail($"Entry {i + 1} of the {name} is {values[i]}, not a finite number.");
            }
        }
    }

    /// <summary>A number must be finite and above zero. The test is negated as a whole, so that NaN fails it.</summary>
    public static void Positive(double value, string name)
    {
        if (!(value > 0 && double.IsFinite(value)))
        {
            Fail($"The {name} must be a positive number, not {value}.");
        }
    }

    /// <summary>A count must not fall below the least that is allowed.</summary>
    public static void AtLeast(long value, long least, string name)
    {
        if (value < least)
        {
            Fail($"The {name} must be at least {least}, not {value}.");
        }
    }

    /// <summary>A probability must lie strictly between 0 and 1.</summary>
    public static void Probability(double value, string name)
    {
        if (!(value > 0 && value < 1))
        {
            Fail($"The {name} must lie between 0 and 1, not {value}.");
        }
    }
}
