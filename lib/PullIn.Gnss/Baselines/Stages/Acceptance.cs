namespace PullIn.Gnss;

/// <summary>The last stage of a baseline: decides whether an epoch's integers are used: all, some or none.</summary>
/// <remarks>
/// A fix's doubt, from 0 to 1, is the share of the evidence that speaks for other integers than the best. Its noise
/// level is the variance of its residuals over the variance stated. An epoch that uses no integers stays float: it
/// keeps the position from real-valued ambiguities.
/// </remarks>
/// <param name="mostDoubt">The most doubt with which a full fix is accepted.</param>
internal sealed class Acceptance(double mostDoubt)
{
    // A partial fix is picked from many possible ones, so it must be far safer than a full one.
    private const double MostPartialRisk = 1e-3;

    // The success rate 1 − risk must stay below 1 in floating point.
    private const double LeastPartialRisk = 1e-15;

    // With fewer, the phases fit almost any integers, and nothing checks the fix.
    private const int LeastAmbiguities = 4;

    // With residuals of this many times the stated variance, or ten times the stated noise, the model is not believed.
    private const double HopelessNoiseLevel = 100;

    // RTKLIB's limit on the geometric dilution of precision, the factor by which the satellites' directions magnify
    // errors of the ranges. Beyond it even a right fix can be decimetres off.
    private const double MostDilution = 30;

    // The most doubt when a satellite is left out, and the most risk of failure when only some combinations are fixed.
    private readonly double partialRisk = Math.Clamp(mostDoubt, LeastPartialRisk, MostPartialRisk);

    /// <summary>
    /// A fix is accepted if nothing speaks against it, if need be without one satellite's faulty phases. Otherwise its
    /// safe combinations may make a partial fix. Either way, the geometry must allow a precise position.
    /// </summary>
    /// <param name="all">The fix with every satellite's phases.</param>
    /// <exception cref="InvalidInputException">The satellites with a phase do not determine a position.</exception>
    public FixDecision Decide(EpochFix all)
    {
        var fix = WithoutFaultySatellite(all) ?? all;
        var objection = ObjectionTo(fix, mostDoubt);
        var decision = objection is null ? FixDecision.Accepted(fix) : FallBackOnSafeSubset(fix, objection);

        if (decision.Status != FixStatus.FloatOnly && !HasUsableGeometry(fix))
        {
            return decision.Overruled(new Reason.PoorGeometry());
        }

        return decision;
    }

    /// <summary>What speaks against using all the integers of a fix, or null if nothing does.</summary>
    private static Reason? ObjectionTo(EpochFix fix, double doubtLimit)
    {
        if (!FitsModel(fix))
        {
            return new Reason.LargeResiduals(TimesStatedNoise: Math.Sqrt(fix.NoiseLevel));
        }

        if (fix.Floats.AmbiguityCount < LeastAmbiguities)
        {
            return new Reason.TooFewAmbiguities();
        }

        return fix.Doubt <= doubtLimit ? null : new Reason.TooMuchDoubt();
    }

    private static bool FitsModel(EpochFix fix) => fix.NoiseLevel < HopelessNoiseLevel;

    private static bool HasUsableGeometry(EpochFix fix) => Dilution.Geometric(fix.Floats.Links) <= MostDilution;

    /// <summary>
    /// The fix without a faulty satellite's phases, if there is such a satellite and that fix is safe.
    /// </summary>
    private EpochFix? WithoutFaultySatellite(EpochFix all)
    {
        var rest = PhaseFaults.FixWithoutCulprit(all);
        if (rest is null)
        {
            return null;
        }

        return ObjectionTo(rest, partialRisk) is null ? rest : null;
    }

    /// <summary>
    /// Makes a partial fix of the safe combinations if they are worth it, and otherwise stays float. They are only as
    /// safe as the model says, so they are of no use where the model does not fit.
    /// </summary>
    private FixDecision FallBackOnSafeSubset(EpochFix fix, Reason objection)
    {
        var subset = SafeSubset.Of(fix, partialRisk);
        var status = subset.IsWorthUsing && FitsModel(fix) ? FixStatus.Partial : FixStatus.FloatOnly;
        return new FixDecision(status, subset.Baseline, Reasons: [.. fix.Floats.Screened.Omissions(), objection]);
    }
}
