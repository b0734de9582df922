namespace PullIn;

/// <summary>
/// The variances that go into the upper bound from several bands. Teunissen, "On the integer normal distribution of the
/// GPS ambiguities", (28) to (30).
/// </summary>
/// <remarks>
/// <para>
/// Let x be the error of the floats, Q its covariance, and ‖c‖² = cᵀQ⁻¹c. For an integer vector c, x is nearer to zero
/// than to c and −c when v = cᵀQ⁻¹x / ‖c‖² lies between −1/2 and 1/2. Such x form a band. Integer least squares
/// succeeds only if x lies in every band, so the chance of lying in a few of them bounds its success rate from above.
/// </para>
/// <para>
/// Whitening is the linear map that makes the entries of x independent and standard normal. Here a band is held as its
/// coefficients: the vector whose dot product with the whitened x is v. The dot products of such vectors are the
/// covariances (30), so Gram-Schmidt orthogonalisation conditions one v on another.
/// </para>
/// </remarks>
internal static class BandVariances
{
    // A band that depends on those already chosen keeps only rounding noise: less than this share of
    // the largest variance.
    private const double NegligibleShare = 1e-12;

    /// <summary>
    /// The variance of each band's v, conditioned on those before it. The band with the largest variance left comes
    /// next, since it cuts off the most. Bands that depend on those before them are left out.
    /// </summary>
    public static List<double> Conditional(Covariance covariance, IEnumerable<long[]> integerVectors)
    {
        var bands = CoefficientsOfBands(covariance, integerVectors);
        var largestVariance = bands.Select(Variance).DefaultIfEmpty().Max();
        var negligible = NegligibleShare * largestVariance;

        var conditionalVariances = new List<double>();
        var next = bands.MaxBy(Variance);
        while (next is not null && Variance(next) > negligible)
        {
            conditionalVariances.Add(Variance(next));
            bands.Remove(next);
            ConditionOn(next, bands);
            next = bands.MaxBy(Variance);
        }

        return conditionalVariances;
    }

    /// <summary>Each vector c, whitened and divided by ‖c‖². The zero vector has no band, and is passed over.</summary>
    private static List<double[]> CoefficientsOfBands(Covariance covariance, IEnumerable<long[]> integerVectors)
    {
        var bands = new List<double[]>();
        foreach (var integers in integerVectors)
        {
            Require.Length(integers.Length, covariance.Dimension, "integers");

            var whitened = Array.ConvertAll(integers, entry => (double)entry);
            covariance.Factor.Whiten(whitened);

            var squaredNorm = Rows.Dot(whitened, whitened);
            if (squaredNorm > 0)
            {
                bands.Add(Array.ConvertAll(whitened, entry => entry / squaredNorm));
            }
        }

        return bands;
    }

    /// <summary>Removes from each of the other bands the part that the chosen band explains.</summary>
    private static void ConditionOn(double[] chosen, List<double[]> others)
    {
        var variance = Variance(chosen);
        foreach (var band in others)
        {
            var covariance = Rows.Dot(band, chosen);
            Rows.Subtract(band, covariance / variance, chosen);
        }
    }

    private static double Variance(double[] band) => Rows.Dot(band, band);
}
