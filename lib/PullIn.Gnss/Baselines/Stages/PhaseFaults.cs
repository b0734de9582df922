namespace PullIn.Gnss;

/// <summary>
/// Finds a satellite whose phase spoils a fix, as one that is half a cycle off does, by fixing the epoch again without
/// each satellite in turn.
/// </summary>
/// <remarks>
/// A misfit is the weighted sum of a fit's squared residuals. Its noise level is the misfit per redundant observation,
/// which is about 1 if the integers and the stated noise are right.
/// </remarks>
internal static class PhaseFaults
{
    // A satellite is at fault if it alone adds this many times the misfit per observation of the rest. If one phase is
    // to blame, that takes a residual of about seven standard deviations, the root of this.
    private const double Outlying = 50;

    // Residuals of up to twice the stated variance are ordinary, however large their sum is in a full sky.
    private const double OrdinaryNoiseLevel = 2;

    // The ratio test divides the squared distance to the second-best integers by that to the best. Beyond its customary
    // limit the best count as clear, whatever their residuals, and no culprit is sought.
    private const double ClearRatio = 3;

    /// <summary>The fix without the phases of the satellite that is at fault. Null if none is.</summary>
    /// <param name="all">The fix with every satellite's phases.</param>
    public static EpochFix? FixWithoutCulprit(EpochFix all)
    {
        if (!LooksFaulty(all))
        {
            return null;
        }

        var satellites = Link.OnePerSatellite(all.Floats.Links);
        var trials = satellites.Select(link => TryFixWithout(link.Satellite, all)).OfType<EpochFix>();
        var rest = trials.MinBy(trial => trial.NoiseLevel);
        if (rest is null)
        {
            return null;
        }

        var improvement = all.Misfit - rest.Misfit;
        return improvement > Outlying * Math.Max(1, rest.NoiseLevel) ? rest : null;
    }

    /// <summary>Whether a fix is bad enough to be worth the cost of fixing again for every satellite.</summary>
    private static bool LooksFaulty(EpochFix fix)
    {
        var fitsBadly = fix.Misfit > Outlying && fix.NoiseLevel > OrdinaryNoiseLevel;
        var isClear = fix.Integers.Ratio > ClearRatio;
        return fitsBadly && !isClear;
    }

    /// <summary>Fixes the epoch without one satellite's phases. Null if the rest cannot be solved.</summary>
    private static EpochFix? TryFixWithout(Satellite satellite, EpochFix all)
    {
        try
        {
            var floats = FloatEstimation.Estimate(all.Floats.Screened.WithoutPhasesOf(satellite));
            return floats is null ? null : IntegerFixing.Fix(floats);
        }
        catch (InvalidInputException)
        {
            return null;
        }
    }
}
