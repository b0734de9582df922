using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace PullIn;

/// <summary>
/// The model y = Ax + e with real unknowns x, factored once and solved for any number of observation vectors y.
/// Teunissen, "GPS and integer estimation", (3) and (5). Immutable, and safe to share between threads.
/// </summary>
/// <remarks>
/// A is the design matrix, and the noise e has the covariance Qy. Whitening both sides makes the noise uncorrelated and
/// of unit variance, which leaves an ordinary least-squares problem. The whitened A is factored as QR, where Q has
/// orthonormal columns and R is upper triangular. The estimate is then R⁻¹Qᵀ times the whitened y.
/// </remarks>
public sealed class WeightedLeastSquares
{
    // A column of which less than this share is independent of the columns before it is taken to depend on them.
    private const double SmallestIndependentShare = 1e-12;

    private readonly Matrix<double> design;
    private readonly Factor noiseFactor;
    private readonly Matrix<double> orthonormalQ;
    private readonly Matrix<double> inverseR;

    /// <summary>Factors the model by QR, which keeps the digits that the normal equations would square away.</summary>
    /// <param name="design">A, with a row for each observation and a column for each unknown.</param>
    /// <param name="observationCovariance">Qy, the covariance of the observations.</param>
    /// <exception cref="InvalidInputException">
    /// The shapes disagree, an entry is not finite, or the observations do not determine every unknown.
    /// </exception>
    public WeightedLeastSquares(Matrix<double> design, Covariance observationCovariance)
    {
        RequireSolvableShape(design, observationCovariance);
        RequireFiniteEntries(design);

        this.design = Matrix<double>.Build.DenseOfMatrix(design);
        noiseFactor = observationCovariance.Factor;

        var whitenedColumns = design.EnumerateColumns().Select(Whiten);
        var whitenedDesign = Matrix<double>.Build.DenseOfColumnVectors(whitenedColumns);
        var qr = whitenedDesign.QR(QRMethod.Thin);
        RequireIndependentColumns(whitenedDesign, qr.R);

        // AᵀQy⁻¹A = RᵀR, so its inverse is R⁻¹R⁻ᵀ.
        orthonormalQ = qr.Q;
        inverseR = qr.R.Inverse();
        Covariance = Covariance.Of(inverseR.TransposeAndMultiply(inverseR));
    }

    /// <summary>The covariance (AᵀQy⁻¹A)⁻¹ of the estimate, known before any observation is made.</summary>
    public Covariance Covariance { get; }

    /// <summary>The number of observations less the number of unknowns.</summary>
    public int Redundancy => design.RowCount - design.ColumnCount;

    /// <summary>The x that minimises ‖y − Ax‖² in the metric of Qy.</summary>
    /// <exception cref="InvalidInputException">The observations have another length or are not finite.</exception>
    public Estimate Solve(ReadOnlySpan<double> observations)
    {
        Require.Finite(observations, design.RowCount, "observations");

        var y = Vector<double>.Build.Dense(observations.ToArray());
        var firstPass = Fit(y);

        // A second pass on the residuals restores the digits that ambiguities of millions of cycles cost the first.
        var residuals = y - design * firstPass;
        var refined = firstPass + Fit(residuals);

        return new Estimate(refined.ToArray(), Covariance);
    }

    private static void RequireSolvableShape(Matrix<double> design, Covariance observationCovariance)
    {
        Require.Length(design.RowCount, observationCovariance.Dimension, "rows in the design matrix");
        Require.AtLeast(design.ColumnCount, 1, "number of unknowns");
        if (design.RowCount < design.ColumnCount)
        {
            Require.Fail($"{design.RowCount} observations cannot determine {design.ColumnCount} unknowns.");
        }
    }

    private static void RequireFiniteEntries(Matrix<double> design)
    {
        var firstBadEntry = design.Find(entry => !double.IsFinite(entry));
        if (firstBadEntry is not null)
        {
            var (row, column, value) = firstBadEntry;
            Require.Fail($"Row {row + 1}, column {column + 1} of the design matrix is {value}, not a finite number.");
        }
    }

    private static void RequireIndependentColumns(Matrix<double> whitenedDesign, Matrix<double> r)
    {
        for (var j = 0; j < whitenedDesign.ColumnCount; j++)
        {
            // The diagonal of R holds the length of the part of each column that is orthogonal to all before it.
            var independentLength = Math.Abs(r[j, j]);
            var wholeLength = whitenedDesign.Column(j).L2Norm();
            if (!(independentLength > SmallestIndependentShare * wholeLength))
            {
                Require.Fail(
                    $"The observations do not determine unknown {j + 1}:",
                    $"its column of the design matrix is a combination of those before it."
                );
            }
        }
    }

    /// <summary>One pass of least squares: R⁻¹Qᵀ times the whitened observations.</summary>
    private Vector<double> Fit(Vector<double> y) => inverseR * orthonormalQ.TransposeThisAndMultiply(Whiten(y));

    /// <summary>A copy of y in the coordinates in which the noise is uncorrelated and has unit variance.</summary>
    private Vector<double> Whiten(Vector<double> y)
    {
        var whitened = y.ToArray();
        noiseFactor.Whiten(whitened);
        return Vector<double>.Build.Dense(whitened);
    }
}
