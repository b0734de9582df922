namespace PullIn;

/// <summary>
/// A user's function as an estimator. The function gets a checked copy of the ambiguities, which it may change, and
/// must return one integer for each.
/// </summary>
internal sealed class FunctionEstimator(string name, Func<double[], Covariance, long[]> fix) : Estimator(name)
{
    public override long[] Fix(double[] ambiguities, Covariance covariance)
    {
        Require.Finite(ambiguities, covariance.Dimension, "ambiguities");

        var integers = fix([.. ambiguities], covariance) ?? [];
        if (integers.Length != ambiguities.Length)
        {
            Require.Fail(
                $"The estimator '{Name}' returned {integers.Length} integers for {ambiguities.Length} ambiguities."
            );
        }

        return integers;
    }
}
