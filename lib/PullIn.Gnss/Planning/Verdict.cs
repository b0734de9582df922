namespace PullIn.Gnss;

/// <summary>
/// The answer to "will this scenario fix?", for one plan. <see cref="Plan.MeetsTarget"/> asks only the bootstrapped
/// bound, which is quick enough for each row of a sweep. A verdict also works out the success rate of integer least
/// squares, which can meet a target that the bound just misses.
/// </summary>
internal sealed class Verdict
{
    public Verdict(Plan plan)
    {
        Plan = plan;
        LeastSquares = SuccessRate.LeastSquares(plan.Covariance);

        // A simulated rate counts only if the whole of its confidence interval reaches the target.
        var leastSquaresMeetsTarget = LeastSquares.Low >= plan.Scenario.SuccessRate;
        MeetsTarget = plan.MeetsTarget || leastSquaresMeetsTarget;
        EpochsNeeded = FewestEpochs(plan, MeetsTarget);
    }

    public Plan Plan { get; }

    /// <summary>The success rate of integer least squares.</summary>
    public Probability LeastSquares { get; }

    /// <summary>Whether the bound or the rate of integer least squares reaches the scenario's success rate.</summary>
    public bool MeetsTarget { get; }

    /// <summary>The fewest epochs that are known to meet the target, or null if no reasonable wait does.</summary>
    public int? EpochsNeeded { get; }

    /// <summary>How long those epochs take, in seconds.</summary>
    public double? SecondsNeeded => EpochsNeeded * Plan.Scenario.Interval;

    /// <summary>The wait by the bound, but never more epochs than the plan has if those meet the target.</summary>
    private static int? FewestEpochs(Plan plan, bool meetsTarget)
    {
        var byTheBound = plan.EpochsNeeded();
        if (!meetsTarget)
        {
            return byTheBound;
        }

        var planned = plan.Scenario.Epochs;
        return byTheBound is null ? planned : Math.Min(byTheBound.Value, planned);
    }
}
