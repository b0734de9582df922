namespace PullIn.Gnss;

/// <summary>The observations of an epoch that are believed, ready for least squares.</summary>
/// <param name="Frame">The rough position of the rover, at which the links were computed.</param>
/// <param name="Links">The links, signal by signal. One whose code is an outlier has no code.</param>
internal sealed record ScreenedEpoch(RoverFrame Frame, Link[] Links)
{
    /// <summary>The satellite whose phases are left out, if there is one.</summary>
    public Satellite? FaultySatellite { get; private init; }

    /// <summary>This epoch without the phases of one satellite. Its codes stay.</summary>
    public ScreenedEpoch WithoutPhasesOf(Satellite satellite)
    {
        var links = Links.Select(link => link.Satellite == satellite ? link with { Phase = null } : link);
        return this with { Links = [.. links], FaultySatellite = satellite };
    }

    /// <summary>What was left out: the codes first, then the phases.</summary>
    public IEnumerable<Reason> Omissions()
    {
        foreach (var link in Links.Where(link => link.Code is null))
        {
            yield return new Reason.CodeOutlier(link.Satellite, link.Signal);
        }

        if (FaultySatellite is { } satellite)
        {
            yield return new Reason.FaultyPhase(satellite);
        }
    }
}
