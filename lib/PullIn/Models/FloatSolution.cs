using MathNet.Numerics.LinearAlgebra;

namespace PullIn;

/// <summary>
/// Real-valued ambiguities â, optionally a baseline b̂, and their covariance. Immutable, and safe to share between
/// threads.
/// </summary>
/// <remarks>
/// The errors of â and b̂ are correlated, so whatever is learnt about the ambiguities also corrects the baseline. In
/// the formulas, Q_â is the covariance of the ambiguities and Q_b̂â that of the baseline with the ambiguities.
/// </remarks>
public sealed class FloatSolution
{
    // The ambiguities, followed by the baseline.
    private readonly double[] values;

    /// <summary>A float solution of ambiguities alone, in cycles and cycles².</summary>
    /// <exception cref="InvalidInputException">The sizes disagree, or an ambiguity is not finite.</exception>
    public FloatSolution(ReadOnlySpan<double> ambiguities, Covariance covariance)
        : this(ambiguities, baseline: [], covariance) { }

    /// <summary>A float solution with a baseline.</summary>
    /// <param name="ambiguities">The float ambiguities, in cycles.</param>
    /// <param name="baseline">The real-valued parameters, of which there may be any number.</param>
    /// <param name="jointCovariance">The covariance of the ambiguities followed by the baseline.</param>
    /// <exception cref="InvalidInputException">The sizes disagree, or a value is not finite.</exception>
    public FloatSolution(ReadOnlySpan<double> ambiguities, ReadOnlySpan<double> baseline, Covariance jointCovariance)
    {
        var nameOfValues = baseline.IsEmpty ? "ambiguities" : "ambiguities and baseline values";
        Require.AtLeast(ambiguities.Length, 1, "number of ambiguities");
        Require.Length(ambiguities.Length + baseline.Length, jointCovariance.Dimension, nameOfValues);
        Cycles.CheckAmbiguities(ambiguities);
        Require.Finite(baseline, baseline.Length, "baseline");

        values = [.. ambiguities, .. baseline];
        Joint = new JointCovariance(jointCovariance, ambiguities.Length);
    }

    /// <summary>A float solution of the ambiguities followed by the baseline. Nothing is checked or copied.</summary>
    internal FloatSolution(double[] values, JointCovariance joint)
    {
        this.values = values;
        Joint = joint;
    }

    /// <summary>The float ambiguities â, in cycles.</summary>
    public double[] Ambiguities => values[..Joint.AmbiguityCount];

    /// <summary>The covariance of the float ambiguities, in cycles².</summary>
    public Covariance Covariance => Joint.Ambiguities;

    /// <summary>The covariance of the ambiguities followed by the baseline.</summary>
    public Covariance JointCovariance => Joint.Whole;

    /// <summary>Whether there is a baseline to fix.</summary>
    public bool HasBaseline => Joint.BaselineCount > 0;

    /// <summary>The float baseline b̂.</summary>
    /// <exception cref="InvalidOperationException">There is no baseline.</exception>
    public Estimate FloatBaseline => new(CopyOfBaseline(), Joint.FloatBaseline);

    /// <summary>The joint covariance, taken apart into its blocks.</summary>
    internal JointCovariance Joint { get; }

    /// <summary>
    /// The fixed baseline b̌ = b̂ − Q_b̂â Q_â⁻¹ (â − ǎ), for the integers ǎ. Its covariance is the one that holds if
    /// they are right. Teunissen, "On the integer normal distribution of the GPS ambiguities", (5).
    /// </summary>
    /// <exception cref="InvalidInputException">The integers have another length.</exception>
    /// <exception cref="InvalidOperationException">There is no baseline.</exception>
    public Estimate FixedBaseline(ReadOnlySpan<long> integers)
    {
        var residuals = Cycles.Residuals(Ambiguities, integers, Joint.AmbiguityCount);
        return new Estimate(CorrectedBaseline(residuals), Joint.FixedBaseline);
    }

    /// <summary>
    /// The best integer equivariant (BIE) baseline b̄ = b̂ − Q_b̂â Q_â⁻¹ (â − ā), for the BIE ambiguities ā. Its
    /// covariance is that of the fixed baseline, widened by the doubt about the integers. Verhagen and Teunissen,
    /// "Performance comparison of the BIE estimator with the float and fixed GNSS ambiguity estimators", (6).
    /// </summary>
    /// <exception cref="InvalidInputException">The BIE solution has another number of ambiguities.</exception>
    /// <exception cref="InvalidOperationException">There is no baseline.</exception>
    public Estimate BieBaseline(BieSolution bie) => BaselineInDoubt(bie.FromFloat, bie.ConditionalCovariance);

    /// <summary>
    /// The baseline when only some integer combinations of the ambiguities were fixed. It is conditioned on those
    /// alone, and its covariance is the one that holds if they are right.
    /// </summary>
    /// <exception cref="InvalidInputException">The partial solution has another number of ambiguities.</exception>
    /// <exception cref="InvalidOperationException">There is no baseline.</exception>
    public Estimate PartialBaseline(PartialSolution partial) =>
        BaselineInDoubt(partial.FromFloat, partial.ConditionalCovariance);

    /// <summary>The baseline that goes with the ambiguities moved this far from their float values.</summary>
    internal double[] Moved(double[] fromFloat)
    {
        // A residual points the other way: it is the float value less the new one.
        var residuals = Array.ConvertAll(fromFloat, move => -move);
        return CorrectedBaseline(residuals);
    }

    /// <summary>The baseline and its covariance, for ambiguities that were improved but not all made certain.</summary>
    /// <param name="fromFloat">How far the ambiguities were moved from their float values.</param>
    /// <param name="doubt">The covariance that the ambiguities still have.</param>
    private Estimate BaselineInDoubt(double[] fromFloat, Matrix<double> doubt)
    {
        Require.Length(fromFloat.Length, Joint.AmbiguityCount, "resolved ambiguities");

        // The gain Q_b̂â Q_â⁻¹ carries an error of the ambiguities into the baseline, and so their covariance too.
        var covarianceIfCertain = Joint.FixedBaseline.ToMatrix();
        var gain = Joint.Gain();
        var covarianceFromDoubt = (gain * doubt).TransposeAndMultiply(gain);

        return new Estimate(Moved(fromFloat), Covariance.Of(covarianceIfCertain + covarianceFromDoubt));
    }

    /// <summary>b̂ − Q_b̂â Q_â⁻¹ times the residuals of the ambiguities, which are overwritten.</summary>
    private double[] CorrectedBaseline(double[] residuals)
    {
        var baseline = CopyOfBaseline();
        Joint.Correct(baseline, residuals);
        return baseline;
    }

    private double[] CopyOfBaseline() => values[Joint.AmbiguityCount..];
}
