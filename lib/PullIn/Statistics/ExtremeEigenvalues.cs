using MathNet.Numerics.LinearAlgebra;

namespace PullIn;

/// <summary>
/// The smallest and the largest eigenvalue of a covariance: its variances in the most and the least precise direction.
/// </summary>
internal readonly record struct ExtremeEigenvalues(double Smallest, double Largest)
{
    public static ExtremeEigenvalues Of(Covariance covariance)
    {
        // The smallest is taken from the inverse, since next to the largest it may be lost in rounding.
        var smallest = 1 / LargestEigenvalue(Inverse(covariance));
        var largest = LargestEigenvalue(covariance.ToMatrix());
        return new ExtremeEigenvalues(smallest, largest);
    }

    private static double LargestEigenvalue(Matrix<double> symmetric)
    {
        var eigenvalues = symmetric.Evd(Symmetricity.Symmetric).D.Diagonal();
        return eigenvalues.Max();
    }

    /// <summary>Q⁻¹, found by replacing each row e of the identity by the solution x of Qx = e.</summary>
    private static Matrix<double> Inverse(Covariance covariance)
    {
        var rows = Matrix<double>.Build.DenseIdentity(covariance.Dimension).ToRowArrays();
        foreach (var row in rows)
        {
            covariance.Factor.Solve(row);
        }

        return Matrix<double>.Build.DenseOfRowArrays(rows);
    }
}
