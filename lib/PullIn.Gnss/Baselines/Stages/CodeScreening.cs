namespace PullIn.Gnss;

/// <summary>
/// The third stage of a baseline: finds the rover's rough position from the double-differenced codes alone, and drops
/// the codes that are outliers. Ranges are not linear in the position, so it starts at the base and iterates.
/// </summary>
/// <remarks>
/// A code is a range measured from a signal's travel time. It is coarse, but has no ambiguity. A link holds what the
/// receivers observed of one signal of one satellite, less the ranges to an assumed position of the rover. The marker
/// is the point on the ground whose position is wanted, and the antenna stands at a known offset from it.
/// </remarks>
internal static class CodeScreening
{
    // On a baseline of a few kilometres, sound codes need at most two rounds. Each outlier takes one more.
    private const int MostRounds = 20;

    // In metres. Over a step s, the distance to a satellite R away departs from a straight line by at most s² / 2R. For
    // this step that is a hundredth of a millimetre, so the iteration can end.
    private const double ShortStep = 20;

    // At most this many codes are dropped, and any further outliers stay in. A larger limit would cope with more
    // faults, but leave fewer codes to check each other.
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
