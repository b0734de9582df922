using MathNet.Numerics.LinearAlgebra;

namespace PullIn;

/// <summary>
/// The model y = Aa + Bb + e with integer ambiguities a and real parameters b, called the baseline.
/// Teunissen, "On the integer normal distribution of the GPS ambiguities", (1). Immutable, and safe to share between
/// threads.
/// </summary>
/// <remarks>The observations y have the noise e, whose covariance is Qy. A and B are the design matrices.</remarks>
public sealed class MixedModel
{
    // A and B side by side. The float solution treats a and b as one vector of real unknowns.
    private readonly Matrix<double> design;
    private readonly WeightedLeastSquares leastSquares;
    private readonly JointCovariance joint;

    /// <summary>Checks and factors the model.</summary>
    /// <param name="a">A, with a row for each observation and a column for each ambiguity.</param>
    /// <param name="b">B, with a row for each observation and a column for each real parameter, if any.</param>
    /// <param name="observationCovariance">Qy, the covariance of the observations.</param>
    /// <exception cref="InvalidInputException">
    /// The shapes disagree, an entry is not finite, or the observations do not determine every unknown.
    /// </exception>
    public MixedModel(Matrix<double> a, Matrix<double> b, Covariance observationCovariance)
    {
        Require.Length(a.RowCount, observationCovariance.Dimension, "rows in A");
        Require.Length(b.RowCount, observationCovariance.Dimension, "rows in B");
        Require.AtLeast(a.ColumnCount, 1, "number of ambiguities");

        design = b.ColumnCount == 0 ? a.Clone() : a.Append(b);
        ObservationCovariance = observationCovariance;
        leastSquares = new WeightedLeastSquares(design, observationCovariance);
        joint = new JointCovariance(leastSquares.Covariance, ambiguityCount: a.ColumnCount);
    }

    /// <summary>The design matrix of the ambiguities.</summary>
    public Matrix<double> A => design.SubMatrix(0, design.RowCount, 0, joint.AmbiguityCount);

    /// <summary>The design matrix of the baseline.</summary>
    public Matrix<double> B
    {
        get
        {
            double EntryOfB(int row, int column) => design[row, joint.AmbiguityCount + column];
            return Matrix<double>.Build.Dense(design.RowCount, joint.BaselineCount, EntryOfB);
        }
    }

    /// <summary>The covariance Qy of the observations.</summary>
    public Covariance ObservationCovariance { get; }

    /// <summary>The covariance of the float solution: ambiguities first, then the baseline.</summary>
    public Covariance JointCovariance => joint.Whole;

    /// <summary>The covariance of the float ambiguities, in cycles².</summary>
    public Covariance AmbiguityCovariance => joint.Ambiguities;

    /// <summary>The covariance of the float baseline.</summary>
    /// <exception cref="InvalidOperationException">B has no columns.</exception>
    public Covariance FloatBaselineCovariance => joint.FloatBaseline;

    /// <summary>The covariance of the baseline when the ambiguities are known.</summary>
    /// <exception cref="InvalidOperationException">B has no columns.</exception>
    public Covariance FixedBaselineCovariance => joint.FixedBaseline;

    /// <summary>
    /// Q_b̂â Q_â⁻¹: how far an error of one cycle in each ambiguity moves the fixed baseline. Q_â is the covariance of
    /// the float ambiguities, and Q_b̂â that of the float baseline with them.
    /// </summary>
    /// <exception cref="InvalidOperationException">B has no columns.</exception>
    public Matrix<double> Gain => joint.Gain();

    /// <summary>The float solution: weighted least squares, ignoring that a is integer.</summary>
    /// <exception cref="InvalidInputException">The observations have another length or are not finite.</exception>
    public FloatSolution Solve(ReadOnlySpan<double> observations)
    {
        var unknowns = leastSquares.Solve(observations);
        return new FloatSolution(unknowns.Values, joint);
    }

    /// <summary>Observation vectors Aa + Bb + e with normal noise.</summary>
    /// <param name="ambiguities">The true integers a.</param>
    /// <param name="baseline">The true real parameters b.</param>
    /// <param name="count">How many vectors to draw.</param>
    /// <param name="seed">Fixes the noise.</param>
    /// <exception cref="InvalidInputException">A true vector has another length or is not finite.</exception>
    public IEnumerable<double[]> Simulate(
        ReadOnlySpan<long> ambiguities,
        ReadOnlySpan<double> baseline,
        int count,
        long seed
    )
    {
        Require.Length(ambiguities.Length, joint.AmbiguityCount, "ambiguities");
        Require.Finite(baseline, joint.BaselineCount, "baseline values");

        var realAmbiguities = Array.ConvertAll(ambiguities.ToArray(), integer => (double)integer);
        var unknowns = Vector<double>.Build.Dense([.. realAmbiguities, .. baseline]);
        var noiseless = design * unknowns;

        var noises = ObservationCovariance.Draw(count, seed);
        return noises.Select(noise => (noiseless + Vector<double>.Build.Dense(noise)).ToArray());
    }
}
