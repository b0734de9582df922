using MathNet.Numerics.LinearAlgebra;

namespace PullIn.Notebooks;

/// <summary>
/// Makes up the float solutions on which an assignment tries a student's code. Their numbers are short decimals, so
/// that a student can follow a failed case by hand.
/// </summary>
internal static class PracticeCases
{
    // All ambiguities feel the same two errors, each with a weight of its own. That is what correlates them.
    private const int SharedErrorCount = 2;
    private const double SigmaOfWeights = 0.5;

    // Each ambiguity also has an error of its own, with a variance from 0.01 to 0.06 square cycles.
    private const double LeastOwnVariance = 0.01;
    private const double RangeOfOwnVariance = 0.05;

    // The float ambiguities are spread evenly over this many cycles to each side of zero.
    private const double Reach = 10;

    // This third decimal keeps a float ambiguity from lying half-way between two integers.
    private const double ShiftOffTies = 0.003;

    // An ambiguity uses one random number for each weight, one for its own variance and one for its float value.
    private const int NormalsPerAmbiguity = SharedErrorCount + 2;

    /// <summary>So many cases, each with the float values of its ambiguities and their covariance Q.</summary>
    public static IEnumerable<(double[] Floats, Covariance Q)> Draw(int dimension, int count, long seed)
    {
        var unitVariances = Enumerable.Repeat(1.0, NormalsPerAmbiguity * dimension);
        var draws = Covariance.Diagonal(unitVariances).Draw(count, seed);
        return draws.Select(normals => CaseFrom(normals, dimension));
    }

    /// <summary>Turns independent standard normal numbers into one case.</summary>
    private static (double[] Floats, Covariance Q) CaseFrom(double[] normals, int dimension)
    {
        // The weights take the first numbers, the own variances the next, and the float values the last.
        var weightCount = SharedErrorCount * dimension;
        var weights = Array.ConvertAll(normals[..weightCount], Weight);
        var ownVariances = Array.ConvertAll(normals[weightCount..^dimension], OwnVariance);
        var floats = Array.ConvertAll(normals[^dimension..], FloatAmbiguity);

        // Q = W Wᵀ + V, where W has a row of weights for each ambiguity, and V has the own variances on its diagonal.
        var shared = Matrix<double>.Build.DenseOfRowMajor(dimension, SharedErrorCount, weights);
        var own = Shorthand.Diag(ownVariances);
        return (floats, Covariance.Of(shared.TransposeAndMultiply(shared) + own));
    }

    private static double Weight(double normal) => Math.Round(SigmaOfWeights * normal, digits: 1);

    private static double OwnVariance(double normal) =>
        Math.Round(LeastOwnVariance + RangeOfOwnVariance * Uniform(normal), digits: 2);

    private static double FloatAmbiguity(double normal) =>
        Math.Round(2 * Reach * Uniform(normal) - Reach, digits: 2) + ShiftOffTies;

    /// <summary>Its own distribution function Φ spreads a standard normal number evenly between 0 and 1.</summary>
    private static double Uniform(double normal) => Shorthand.Phi(normal);
}
