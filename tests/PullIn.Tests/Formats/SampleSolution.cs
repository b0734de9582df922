namespace PullIn.Tests;

/// <summary>The float solution of three ambiguities that the samples of every format hold.</summary>
internal static class SampleSolution
{
    private const double Tolerance = 1e-14;

    private static readonly double[] Ambiguities = [5.45, -3.1, 2.97];
    private static readonly double[] CovarianceEntries = [6.29, 5.978, 0.544, 5.978, 6.292, 2.34, 0.544, 2.34, 6.288];

    public static void AssertSame(FloatSolution solution)
    {
        Expect.Near(Ambiguities, solution.Ambiguities, Tolerance);
        Expect.Near(CovarianceEntries, solution.Covariance.ToMatrix().Enumerate(), Tolerance);
    }
}
