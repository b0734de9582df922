namespace PullIn.Gnss;

/// <summary>What <see cref="Acceptance"/> makes of an epoch's integers.</summary>
/// <param name="Status">Whether all of them are used, some or none.</param>
/// <param name="Baseline">The baseline with as many integers as are safe, also if the epoch stays float.</param>
/// <param name="Reasons">What was left out, and then what spoke against the fix.</param>
internal sealed record FixDecision(FixStatus Status, Estimate Baseline, IReadOnlyList<Reason> Reasons)
{
    /// <summary>All the integers of a fix are used. It counts as partial if it lacks a satellite's phases.</summary>
    public static FixDecision Accepted(EpochFix fix)
    {
        var screened = fix.Floats.Screened;
        var status = screened.FaultySatellite is null ? FixStatus.Fixed : FixStatus.Partial;
        return new FixDecision(status, fix.Baseline, [.. screened.Omissions()]);
    }

    /// <summary>This decision overruled, so that the epoch stays float.</summary>
    public FixDecision Overruled(Reason reason) => new(FixStatus.FloatOnly, Baseline, [.. Reasons, reason]);
}
