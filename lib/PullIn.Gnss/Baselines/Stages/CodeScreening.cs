namespace PullIn.Gnss;

/// <summary>
/// The third stage of a baseline: finds the rover's rough position from the double-differenced codes alone, and drops
/// the codes that are outliers. Ranges are not linear in the position, so it starts at the base and iterates.
/// </summary>
internal static class CodeScreening
{
    // Sound codes need two or three rounds, and each outlier takes one more.
    private const int MostRounds = 20;

    // In metres. Over so short a step the ranges are linear to a hundredth of a millimetre, so the iteration can end.
    private const double ShortStep = 20;

    // With more than this, it is the stated noise that is wrong and not single codes.
    private const int MostOutliers = 6;

    /// <summary>The rough position and the links there. Null if the iteration does not converge.</summary>
    /// <exception cref="InvalidInputException">The codes do not determine a position.</exception>
    public static ScreenedEpoch? Screen(CommonView view)
    {
        var antenna = view.BaseAntenna;
        var outliers = new List<int>();
        for (var round = 0; round < MostRounds; round++)
        {
            var links = WithoutCodes(view.LinksAt(antenna), outliers);
            var fit = CodeFit.Of(links);
            var hasConverged = fit.Step.Length < ShortStep;

            // Far from the rover, the residuals hold the error of the linearisation, and say nothing about outliers.
            var mayDropCode = hasConverged && outliers.Count < MostOutliers;
            var outlier = mayDropCode ? CodeOutliers.Worst(links, fit) : null;
            if (outlier is not null)
            {
                outliers.Add(outlier.Value);
                continue;
            }

            antenna = Site.At(fit.Step.From(antenna));
            if (hasConverged)
            {
                return ScreenedAt(antenna, view, outliers);
            }
        }

        return null;
    }

    /// <summary>The result once the rover's antenna is found: the links there, and the marker below it.</summary>
    private static ScreenedEpoch ScreenedAt(Site antenna, CommonView view, List<int> outliers)
    {
        var antennaToMarker = -view.RoverAntennaOffset;
        var marker = Site.At(antennaToMarker.From(antenna));
        var links = WithoutCodes(view.LinksAt(antenna), outliers);
        return new ScreenedEpoch(new RoverFrame(marker, view.BaseMarker), links);
    }

    /// <summary>The same links, of which those at these indices keep only their phase.</summary>
    private static Link[] WithoutCodes(Link[] links, List<int> indices)
    {
        Link[] screened = [.. links];
        foreach (var index in indices)
        {
            screened[index] = links[index] with { Code = null };
        }

        return screened;
    }
}
