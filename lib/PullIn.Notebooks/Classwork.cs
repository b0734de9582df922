using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;
using MathNet.Numerics.LinearAlgebra;

namespace PullIn.Notebooks;

/// <summary>
/// What the checks of an assignment need: each student's own numbers, cases to try, and a way to say what is wrong.
/// </summary>
public static class Classwork
{
    /// <summary>
    /// A number between two limits, to three decimals, that depends only on a student's id and a name for it.
    /// </summary>
    /// <param name="studentId">The student. The numbers of different students are unrelated.</param>
    /// <param name="name">What the number stands for. Each name gives the student a number of its own.</param>
    /// <param name="from">The least value that it can have.</param>
    /// <param name="to">The greatest value that it can have.</param>
    public static double Number(string studentId, string name, double from, double to)
    {
        // A hash looks random, yet is the same on every machine and in every version of .NET.
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes($"{studentId}\n{name}"));
        var randomInteger = BinaryPrimitives.ReadUInt32LittleEndian(hash);

        var offset = (to - from) * randomInteger / uint.MaxValue;
        return Math.Round(from + offset, digits: 3);
    }

    /// <summary>
    /// Float ambiguities within ten cycles of zero, each with a correlated covariance. All are short decimals, to be
    /// checked by hand.
    /// </summary>
    /// <param name="dimension">How many ambiguities a case has.</param>
    /// <param name="count">How many cases to make.</param>
    /// <param name="seed">The same seed gives the same cases.</param>
    /// <exception cref="InvalidInputException">The dimension is less than one.</exception>
    public static IEnumerable<(double[] Floats, Covariance Q)> Cases(int dimension, int count, long seed)
    {
        Require.AtLeast(dimension, 1, "dimension");
        return PracticeCases.Draw(dimension, count, seed);
    }

    /// <summary>Fails the check, unless the condition holds.</summary>
    /// <exception cref="WrongAnswerException">It does not.</exception>
    public static void Expect(bool condition, string whatIsWrong)
    {
        if (!condition)
        {
            throw new WrongAnswerException(whatIsWrong);
        }
    }

    /// <summary>Whether a number is within a relative tolerance of another. NaN is not.</summary>
    public static bool IsNear(double actual, double expected, double tolerance) =>
        Math.Abs(actual - expected) <= tolerance * Math.Abs(expected);

    /// <summary>A number, a vector or a matrix on one line, for a message.</summary>
    public static string Show(object? value) =>
        value switch
        {
            null => "null",
            Covariance covariance => Show(covariance.ToMatrix()),
            Matrix<double> matrix => NumberText.Of(matrix.ToRowArrays()),
            _ => NumberText.Of(value),
        };
}
