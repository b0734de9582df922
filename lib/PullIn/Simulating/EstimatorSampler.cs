namespace PullIn;

/// <summary>
/// Counts the failures of any estimator in the direct way: it draws floats around zero, fixes them, and sees whether
/// the answer is zero.
/// </summary>
/// <param name="estimator">The estimator to judge.</param>
/// <param name="covariance">The covariance of the floats.</param>
/// <param name="seed">Fixes the draws.</param>
/// <param name="bias">The mean error of the floats, in cycles. It is empty if they have none.</param>
internal sealed class EstimatorSampler(Estimator estimator, Covariance covariance, long seed, double[] bias) : ISampler
{
    public Tally Count(long first, int count)
    {
        long failures = 0;
        foreach (var floats in NormalStream.Draw(covariance.Factor, seed, first, count))
        {
            AddBias(floats);

            var integers = estimator.Fix(floats, covariance);
            if (integers.AsSpan().ContainsAnyExcept(0))
            {
                failures++;
            }
        }

        return new Tally(failures, Undecided: 0);
    }

    private void AddBias(double[] floats)
    {
        for (var i = 0; i < bias.Length; i++)
        {
            floats[i] += bias[i];
        }
    }
}
