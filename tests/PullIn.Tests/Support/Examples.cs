using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;

namespace PullIn.Tests;

/// <summary>Covariances to test on, and answers by brute force that share no code with the library.</summary>
internal static class Examples
{
    /// <summary>
    /// The book's running example of two ambiguities, from Teunissen, "GPS and integer estimation", figure 7.
    /// </summary>
    public static Covariance Running { get; } = new([0.0847, -0.0364], [-0.0364, 0.0865]);

    /// <summary>Runs a property on generators seeded 0, 1, 2, …, and names the seed that fails.</summary>
    public static void ForSeeds(int count, Action<Random> property)
    {
        for (var seed = 0; seed < count; seed++)
        {
            try
            {
                property(new Random(seed));
            }
            catch (Exception error)
            {
                throw new InvalidOperationException($"The property fails for seed {seed}.", error);
            }
        }
    }

    /// <summary>
    /// A random covariance like those of GNSS: a few large common errors, and small independent ones.
    /// </summary>
    /// <param name="random">The source of its entries.</param>
    /// <param name="n">The number of ambiguities.</param>
    /// <param name="common">The typical effect of a common error on an ambiguity, in cycles.</param>
    /// <param name="own">The typical σ of an ambiguity's own error, in cycles.</param>
    public static Covariance Correlated(Random random, int n, double common = 1, double own = 0.1)
    {
        // One to three common errors stand for the coordinates of a baseline.
        var commonCount = Math.Min(n, random.Next(1, 4));
        var effects = Matrix<double>.Build.Random(n, commonCount, new Normal(0, common, random));
        var commonPart = effects.TransposeAndMultiply(effects);

        double OwnVariance(int index)
        {
            var sigma = own * (0.5 + random.NextDouble());
            return Math.Pow(sigma, 2);
        }

        var ownPart = Matrix<double>.Build.DenseDiagonal(n, n, OwnVariance);
        return Covariance.Of(commonPart + ownPart);
    }

    /// <summary>
    /// The covariance scaled to this ambiguity dilution of precision (ADOP), in cycles. The ADOP is the geometric mean
    /// of the conditional standard deviations, so a smaller one means a stronger model.
    /// </summary>
    public static Covariance WithAdop(this Covariance q, double adop) => q.Scale(Math.Pow(adop / q.Adop, 2));

    /// <summary>Samples from Math.NET's generator and factorisation, which share nothing with the library's.</summary>
    public static double[][] IndependentDraws(Covariance q, int count)
    {
        var standardNormal = new Normal(0, 1, new Random(7));
        var uncorrelated = Matrix<double>.Build.Random(q.Dimension, count, standardNormal);

        // With Q = G Gᵀ, the columns of G times uncorrelated samples have the covariance Q.
        var root = q.ToMatrix().Cholesky().Factor;
        return (root * uncorrelated).ToColumnArrays();
    }

    /// <summary>Float ambiguities spread evenly from −size to size.</summary>
    public static double[] Floats(Random random, int n, double size = 10) =>
        [.. Enumerable.Range(0, n).Select(_ => size * (2 * random.NextDouble() - 1))];

    /// <summary>
    /// Every integer vector within a squared distance of the floats, nearest first. It tries all the integer vectors of
    /// the box that encloses that ellipsoid. Each vector Z comes with its squared distance, as Norm.
    /// </summary>
    public static (long[] Z, double Norm)[] BruteForce(double[] floats, Covariance q, double squaredRadius)
    {
        var inverse = q.ToMatrix().Inverse().ToArray();
        var found = new List<(long[] Z, double Norm)>();
        var z = new long[floats.Length];

        // Tries every value of one entry, with every combination of the entries after it.
        void TryFrom(int entry)
        {
            if (entry == z.Length)
            {
                var norm = SquaredDistance(floats, z, inverse);
                if (norm <= squaredRadius)
                {
                    found.Add(([.. z], norm));
                }

                return;
            }

            var reach = Math.Sqrt(squaredRadius * q[entry, entry]);
            var lowest = (long)Math.Ceiling(floats[entry] - reach);
            for (var value = lowest; value <= floats[entry] + reach; value++)
            {
                z[entry] = value;
                TryFrom(entry + 1);
            }
        }

        TryFrom(0);
        return [.. found.OrderBy(candidate => candidate.Norm)];
    }

    /// <summary>(â − z)ᵀ Q⁻¹ (â − z), term by term, where â is the floats and Q their covariance.</summary>
    private static double SquaredDistance(double[] floats, long[] z, double[,] inverse)
    {
        var sum = 0.0;
        for (var i = 0; i < z.Length; i++)
        {
            for (var j = 0; j < z.Length; j++)
            {
                sum += (floats[i] - z[i]) * inverse[i, j] * (floats[j] - z[j]);
            }
        }

        return sum;
    }
}
