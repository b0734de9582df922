using PullIn.Gnss;
using PullIn.Notebooks;

namespace PullIn.Cli;

/// <summary>The first line of <c>pullin plan</c>: the answer to the question that was asked, in words.</summary>
internal static class PlanAnswer
{
    /// <summary>Yes or No, with the failure rate beside the target. A No goes on to say how long to wait.</summary>
    public static string For(Verdict verdict)
    {
        if (verdict.MeetsTarget)
        {
            return $"Yes: {Outcome(verdict)}";
        }

        return $"No: {Outcome(verdict)} {Wait(verdict)}";
    }

    /// <summary>How large a setting may be for this success rate.</summary>
    public static string For(SettingLimit limit, double target)
    {
        var name = limit.Setting.Name;
        if (limit.Largest is null)
        {
            return $"No value of {name} is small enough for a success rate of {target}.";
        }

        if (limit.IsUnlimited)
        {
            return $"Any value of {name} keeps a success rate of {target}.";
        }

        var unit = limit.Setting.Unit;
        return $"{name} may be as large as {limit.Largest} ({unit}) and still keep a success rate of {target}.";
    }

    /// <summary>
    /// For a comparison, Yes or No for each scenario. For a sweep, a count with the worst and the best.
    /// </summary>
    public static string For(PlanSweep sweep)
    {
        if (sweep.IsComparison)
        {
            return string.Join(" ", sweep.Points.Select(YesOrNo));
        }

        var meeting = sweep.Points.Count(point => point.MeetsTarget);
        return $"The target is met in {meeting} of {sweep.Points.Count} cases. "
            + $"The worst is {Place(sweep, sweep.Worst)}, {Risk(sweep.Worst)}. "
            + $"The best is {Place(sweep, sweep.Best)}, {Risk(sweep.Best)}.";
    }

    /// <summary>How often the fix is wrong, beside how often the target allows it to be.</summary>
    private static string Outcome(Verdict verdict)
    {
        var scenario = verdict.Plan.Scenario;
        var ambiguityCount = verdict.Plan.Covariance.Dimension;
        var failure = verdict.LeastSquares.Complement;
        var atMost = failure.Kind == ResultKind.UpperBound ? "at most " : "";
        var allowed = 1 - scenario.SuccessRate;

        return $"in {Epochs(scenario.Epochs)}, a fix of all {ambiguityCount} ambiguities is wrong "
            + $"with a probability of {atMost}{failure.Value:G2}, and the target allows {allowed:G2}.";
    }

    /// <summary>How many epochs of measurement would meet the target.</summary>
    private static string Wait(Verdict verdict)
    {
        if (verdict.EpochsNeeded is null)
        {
            return "Waiting for four hours or 10,000 epochs would not do either.";
        }

        return $"{Epochs(verdict.EpochsNeeded.Value)} would do, which take {verdict.SecondsNeeded:G6} s.";
    }

    private static string Epochs(int count) => count == 1 ? "one epoch" : $"{count} epochs";

    /// <summary>The sentence for one scenario of a comparison, whose only axis holds the names.</summary>
    private static string YesOrNo(SweepPoint point)
    {
        var word = point.MeetsTarget ? "Yes" : "No";
        return $"{word} for '{point.At[0]}', {Risk(point)}.";
    }

    /// <summary>Where a point lies in its sweep, as in "mask 30, epochs 5".</summary>
    private static string Place(PlanSweep sweep, SweepPoint point)
    {
        var settings = sweep.Axes.Zip(point.At, (axis, value) => $"{axis.Name} {SweepTable.Text(value)}");
        return string.Join(", ", settings);
    }

    /// <summary>The clause that gives a point's failure rate, or says that it has none.</summary>
    private static string Risk(SweepPoint point)
    {
        if (point.FailureRate is null)
        {
            return "which cannot be solved";
        }

        return $"with a failure rate of at most {point.FailureRate:G2}";
    }
}
