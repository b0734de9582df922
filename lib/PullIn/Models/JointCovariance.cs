using MathNet.Numerics.LinearAlgebra;

namespace PullIn;

/// <summary>The covariance of float ambiguities â followed by a baseline b̂, taken apart into its blocks.</summary>
/// <remarks>
/// The factors L D Lᵀ condition each entry on those before it, and the ambiguities come first. So one factorisation
/// holds all that fixing needs. Its upper corner is the factor of Q_â, the covariance of the ambiguities. Its lower
/// corner is the factor of the baseline once the ambiguities are known. The rest of L links the two: with L_â
/// for the upper corner of L, it is Q_b̂â Q_â⁻¹ L_â, where Q_b̂â is the covariance of the baseline with the
/// ambiguities.
/// </remarks>
internal sealed class JointCovariance
{
    // Both are null if there are only ambiguities.
    private readonly Covariance? floatBaseline;
    private readonly Covariance? fixedBaseline;

    public JointCovariance(Covariance whole, int ambiguityCount)
    {
        Whole = whole;
        AmbiguityCount = ambiguityCount;
        Ambiguities = BaselineCount == 0 ? whole : whole.Leading(ambiguityCount);
        if (BaselineCount > 0)
        {
            floatBaseline = whole.Subset(Enumerable.Range(ambiguityCount, BaselineCount));
            fixedBaseline = new Covariance(whole.Factor.Block(start: ambiguityCount, BaselineCount));
        }
    }

    /// <summary>The covariance of the ambiguities and the baseline together.</summary>
    public Covariance Whole { get; }

    public int AmbiguityCount { get; }

    /// <summary>The number of real-valued parameters, which may be zero.</summary>
    public int BaselineCount => Whole.Dimension - AmbiguityCount;

    /// <summary>Q_â, the covariance of the ambiguities alone.</summary>
    public Covariance Ambiguities { get; }

    /// <summary>The covariance of the baseline while the ambiguities are unknown.</summary>
    /// <exception cref="InvalidOperationException">There is no baseline.</exception>
    public Covariance FloatBaseline => floatBaseline ?? throw NoBaseline();

    /// <summary>The covariance of the baseline once the ambiguities are known.</summary>
    /// <exception cref="InvalidOperationException">There is no baseline.</exception>
    public Covariance FixedBaseline => fixedBaseline ?? throw NoBaseline();

    /// <summary>Subtracts Q_b̂â Q_â⁻¹ times the residuals of the ambiguities from the baseline.</summary>
    /// <param name="baseline">The float baseline, which is corrected in place.</param>
    /// <param name="residuals">The float ambiguities less the values they are given. They are overwritten.</param>
    public void Correct(Span<double> baseline, Span<double> residuals)
    {
        // Conditioning applies L_â⁻¹. The baseline's rows of L start with Q_b̂â Q_â⁻¹ L_â, which completes the product.
        Ambiguities.Factor.Condition(residuals);
        for (var i = 0; i < baseline.Length; i++)
        {
            var rowOfL = Whole.Factor.Row(AmbiguityCount + i);
            baseline[i] -= Rows.Dot(residuals, rowOfL);
        }
    }

    /// <summary>Q_b̂â Q_â⁻¹: how far each ambiguity, per cycle, moves the baseline.</summary>
    /// <exception cref="InvalidOperationException">There is no baseline.</exception>
    public Matrix<double> Gain()
    {
        if (BaselineCount <= 0)
        {
            throw NoBaseline();
        }

        // Q_â is symmetric, so each row of the gain is Q_â⁻¹ applied to that row of Q_b̂â.
        var rows = new double[BaselineCount][];
        for (var i = 0; i < BaselineCount; i++)
        {
            rows[i] = Whole.Row(AmbiguityCount + i)[..AmbiguityCount].ToArray();
            Ambiguities.Factor.Solve(rows[i]);
        }

        return Matrix<double>.Build.DenseOfRowArrays(rows);
    }

    private static InvalidOperationException NoBaseline() => new("There is no baseline: only ambiguities were given.");
}
