using MathNet.Numerics.LinearAlgebra;

namespace PullIn.Tests;

/// <summary>Assertions that numerical tests need, beyond those of xUnit.</summary>
internal static class Expect
{
    /// <summary>The actual value is within this fraction of the expected one.</summary>
    public static void Relative(double expected, double actual, double tolerance) =>
        Assert.Equal(expected, actual, tolerance * Math.Abs(expected));

    /// <summary>The sequences are equally long, and no entry is off by more than the tolerance.</summary>
    public static void Near(IEnumerable<double> expected, IEnumerable<double> actual, double tolerance) =>
        Assert.Equal(expected, actual, (x, y) => Math.Abs(x - y) <= tolerance);

    /// <summary>No entry is off by more than this fraction of the largest expected entry.</summary>
    public static void Near(Matrix<double> expected, Matrix<double> actual, double relative)
    {
        var largestEntry = expected.Enumerate().Max(Math.Abs);
        Near(expected.ToRowMajorArray(), actual.ToRowMajorArray(), tolerance: relative * largestEntry);
    }

    /// <summary>The action refuses its input, with a message that holds these words.</summary>
    public static void Refusal(string cause, Func<object> action)
    {
        var refusal = Assert.Throws<InvalidInputException>(action);
        Assert.Contains(cause, refusal.Message, StringComparison.Ordinal);
    }
}
