namespace PullIn.Gnss;

/// <summary>
/// The figures of one plan of a <see cref="PlanSweep"/>. A sweep can have thousands, so the plan's matrices are not
/// kept. If the model cannot be solved, the figures are null and <see cref="Note"/> says why. Immutable.
/// </summary>
public sealed class SweepPoint
{
    private SweepPoint(IReadOnlyList<object> at) => At = at;

    /// <summary>Where in the sweep it lies: one value for each axis.</summary>
    public IReadOnlyList<object> At { get; }

    /// <summary>Whether the plan meets its scenario's success rate, as <see cref="Plan.MeetsTarget"/> says.</summary>
    public bool MeetsTarget { get; private init; }

    /// <summary>How many satellites are used at the first epoch.</summary>
    public int? SatellitesUsed { get; private init; }

    /// <summary>How many ambiguities there are.</summary>
    public int? Ambiguities { get; private init; }

    /// <summary>Their ambiguity dilution of precision, in cycles: the geometric mean of their conditional σ.</summary>
    public double? Adop { get; private init; }

    /// <summary>An upper bound on the probability that a fix of them all is wrong.</summary>
    public double? FailureRate { get; private init; }

    /// <summary>How many integer combinations can be fixed at the scenario's success rate.</summary>
    public int? Fixable { get; private init; }

    /// <summary>
    /// The σ of the float solution, in metres: of the position in three dimensions, or of the first range if the model
    /// is geometry-free. It is null if the model is geometry-fixed.
    /// </summary>
    public double? FloatSigma { get; private init; }

    /// <summary>As <see cref="FloatSigma"/>, with the fixable combinations fixed.</summary>
    public double? PartialSigma { get; private init; }

    /// <summary>As <see cref="FloatSigma"/>, with all ambiguities fixed correctly.</summary>
    public double? FixedSigma { get; private init; }

    /// <summary>Why the model cannot be solved. It is empty if it can.</summary>
    public string Note { get; private init; } = "";

    /// <summary>Plans the scenario that belongs at this place in a sweep.</summary>
    internal static SweepPoint Of(IReadOnlyList<object> at, Scenario scenario)
    {
        Plan plan;
        try
        {
            plan = new Plan(scenario);
        }
        catch (InvalidInputException refusal)
        {
            return new SweepPoint(at) { Note = refusal.Message };
        }

        return new SweepPoint(at)
        {
            MeetsTarget = plan.MeetsTarget,
            SatellitesUsed = plan.Sky.Count,
            Ambiguities = plan.Covariance.Dimension,
            Adop = plan.Covariance.Adop,
            FailureRate = plan.SuccessRate.Complement.Value,
            Fixable = plan.FixableCount,
            FloatSigma = AsOneSigma(plan.FloatSigmas, scenario.Model),
            PartialSigma = AsOneSigma(plan.PartialSigmas, scenario.Model),
            FixedSigma = AsOneSigma(plan.FixedSigmas, scenario.Model),
        };
    }

    /// <summary>A plan has a σ for each coordinate or each range, and a row of a table has room for one.</summary>
    private static double? AsOneSigma(double[] sigmas, ObservationModel model)
    {
        if (sigmas.Length == 0)
        {
            return null;
        }

        if (model == ObservationModel.GeometryFree)
        {
            return sigmas[0];
        }

        return Math.Sqrt(sigmas.Sum(sigma => sigma * sigma));
    }
}
