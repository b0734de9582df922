namespace PullIn.Gnss;

/// <summary>
/// A partial fix for a weak model: of the decorrelated ambiguities, only those precise enough to be safe are fixed.
/// </summary>
/// <param name="Baseline">The baseline with these fixed. If there are none, it is the float baseline.</param>
/// <param name="IsWorthUsing">
/// Whether their integers are unrivalled, and give more than half of a full fix's precision.
/// </param>
internal sealed record SafeSubset(Estimate Baseline, bool IsWorthUsing)
{
    // Precise ambiguities need a short search. One that tries more integers than this is given up.
    private const long MostNodes = 200_000;

    // The customary limit of the ratio test, which divides the squared distance to the second-best integers by that to
    // the best. The subset is chosen by the covariance alone, and this checks it with the data.
    private const double LeastRatio = 3;

    // Four times the variance of the full fix is half of its precision.
    private const double MostVarianceOverFixed = 4;

    /// <summary>Fixes as many combinations of an epoch's ambiguities as can be with this risk of failure.</summary>
    public static SafeSubset Of(EpochFix fix, double risk)
    {
        var solution = fix.Floats.Solution;
        var solver = new PartialSolver(solution.Covariance, successRate: 1 - risk);
        var subset = solver.Solve(solution.Ambiguities, new SearchBudget(MostNodes));
        var baseline = solution.PartialBaseline(subset);

        var isUnrivalled = subset.IsOptimal && subset.Ratio >= LeastRatio;
        var isPrecise = TotalVariance(baseline) < MostVarianceOverFixed * TotalVariance(fix.Baseline);
        return new SafeSubset(baseline, IsWorthUsing: isUnrivalled && isPrecise);
    }

    /// <summary>The sum of the variances in east, north and up.</summary>
    private static double TotalVariance(Estimate baseline) =>
        baseline.Covariance[0, 0] + baseline.Covariance[1, 1] + baseline.Covariance[2, 2];
}
