namespace PullIn.Gnss;

/// <summary>How long a scenario must measure until the bootstrapped success rate reaches its target.</summary>
internal static class Waiting
{
    // A plan takes on no satellite that rises, so a longer wait would be worked out for an ever emptier sky.
    private const double LongestWaitInSeconds = 4 * 3600;

    /// <summary>The fewest epochs that meet the target, or null if no reasonable wait does.</summary>
    public static int? FewestEpochs(Scenario scenario, ScenarioEpochs epochs)
    {
        var epochsInLongestWait = LongestWaitInSeconds / scenario.Interval + 1;
        var mostEpochs = (int)Math.Min(Settings.MostEpochs, epochsInLongestWait);

        try
        {
            var count = 0;
            foreach (var normals in epochs.Accumulated().Take(mostEpochs))
            {
                count++;
                if (Meets(normals, scenario.SuccessRate))
                {
                    return count;
                }
            }

            return null;
        }
        catch (InvalidInputException)
        {
            // So many satellites have set that the model can no longer be solved.
            return null;
        }
    }

    /// <summary>Whether all the ambiguities of these normal equations can be fixed at the target.</summary>
    private static bool Meets(NormalEquations normals, double target)
    {
        // The ambiguities come first among the unknowns, and the baseline after them.
        var ambiguityCount = normals.Epoch.Tracked.Length;
        var ambiguities = normals.Solve().Covariance.Block(0, ambiguityCount);
        if (!AdopAllows(ambiguities, target))
        {
            return false;
        }

        var fixable = new PartialSolver(new Covariance(ambiguities), target).Count;
        return fixable == ambiguityCount;
    }

    /// <summary>
    /// ADOP, the ambiguity dilution of precision, is the 2n-th root of the determinant of the covariance of n
    /// ambiguities. No decorrelation lets bootstrapping do better than n independent ambiguities that each have ADOP as
    /// their σ (Teunissen, "ADOP based upperbounds for the bootstrapped and the least-squares ambiguity success
    /// rates"). That bound costs next to nothing, and rules most epochs out before a decorrelation is tried.
    /// </summary>
    private static bool AdopAllows(Factor ambiguities, double target)
    {
        // The square of ADOP is the geometric mean of the conditional variances D.
        var adopSquared = Math.Exp(ambiguities.D.Average(Math.Log));
        var logOfBound = ambiguities.N * Gauss.LogRoundsToZero(adopSquared);
        return logOfBound >= Math.Log(target);
    }
}
