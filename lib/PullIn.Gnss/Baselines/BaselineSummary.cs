namespace PullIn.Gnss;

/// <summary>What a run of solved epochs comes to: how many have each status, and where the fixes lie.</summary>
internal sealed class BaselineSummary(IReadOnlyList<BaselineEpoch> epochs, Ecef baseMarker)
{
    /// <summary>How many epochs have this status.</summary>
    public int Count(FixStatus status) => epochs.Count(epoch => epoch.Status == status);

    /// <summary>The mean and the scatter of the fully fixed positions. Null if no epoch is fixed.</summary>
    public MeanFix? MeanOfFixes()
    {
        // Baselines are summed rather than positions, which are millions of metres long and would lose digits.
        var fixes = epochs.Where(epoch => epoch.Status == FixStatus.Fixed);
        var baselines = fixes.Select(epoch => epoch.Position!.Value - baseMarker).ToArray();
        if (baselines.Length == 0)
        {
            return null;
        }

        var sum = default(Ecef);
        foreach (var baseline in baselines)
        {
            sum += baseline;
        }

        var mean = 1.0 / baselines.Length * sum;
        var meanSquare = baselines.Average(baseline => Math.Pow((baseline - mean).Length, 2));
        return new MeanFix(Position: baseMarker + mean, BaselineLength: mean.Length, Scatter: Math.Sqrt(meanSquare));
    }
}
