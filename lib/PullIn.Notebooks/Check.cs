using MathNet.Numerics.LinearAlgebra;

namespace PullIn.Notebooks;

/// <summary>
/// Claims that a chapter makes. A true one prints a tick; a false one fails the cell, and with it the book.
/// </summary>
public static class Check
{
    /// <summary>Checks that a claim holds.</summary>
    /// <exception cref="FalseClaimException">It does not.</exception>
    public static void That(bool holds, string claim)
    {
        if (!holds)
        {
            throw new FalseClaimException(claim);
        }

        Console.Out.Write($"✓ {claim}\n");
    }

    /// <summary>Checks that two numbers differ by no more than the tolerance.</summary>
    /// <exception cref="FalseClaimException">They differ by more, or one is NaN.</exception>
    public static void Close(double actual, double expected, double tolerance, string claim) =>
        Close([actual], [expected], tolerance, claim);

    /// <summary>Checks that no two corresponding entries differ by more than the tolerance.</summary>
    /// <exception cref="FalseClaimException">Some do, the lengths differ, or there is nothing to compare.</exception>
    public static void Close(IEnumerable<double> actual, IEnumerable<double> expected, double tolerance, string claim)
    {
        double[] found = [.. actual];
        double[] wanted = [.. expected];
        if (found.Length != wanted.Length || found.Length == 0)
        {
            throw new FalseClaimException($"{claim}: {found.Length} values were compared with {wanted.Length}");
        }

        for (var i = 0; i < found.Length; i++)
        {
            // A NaN is close to nothing, because every comparison with it is false.
            var isClose = Math.Abs(found[i] - wanted[i]) <= tolerance;
            if (!isClose)
            {
                var cause = FormattableString.Invariant($"{found[i]} is not within {tolerance} of {wanted[i]}");
                throw new FalseClaimException($"{claim}: {cause}");
            }
        }

        That(holds: true, claim);
    }

    /// <summary>Checks that no two corresponding entries of two matrices differ by more than the tolerance.</summary>
    /// <exception cref="FalseClaimException">Some do, or the shapes differ.</exception>
    public static void Close(Matrix<double> actual, Matrix<double> expected, double tolerance, string claim)
    {
        if (actual.RowCount != expected.RowCount)
        {
            throw new FalseClaimException($"{claim}: the shapes differ");
        }

        Close(actual.ToRowMajorArray(), expected.ToRowMajorArray(), tolerance, claim);
    }

    /// <summary>Checks for the claims that a chapter makes about its default settings only.</summary>
    /// <param name="unchanged">Whether the settings still have the values that the text was written for.</param>
    public static DefaultChecks ForDefaults(bool unchanged) => new(unchanged);
}
