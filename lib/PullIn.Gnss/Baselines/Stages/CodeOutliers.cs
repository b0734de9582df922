namespace PullIn.Gnss;

/// <summary>Finds a code that disagrees with the others, by fitting the position without it.</summary>
/// <remarks>
/// A code is a range measured from a signal's travel time, and a link holds that of one signal of one satellite. A
/// misfit is the weighted sum of a fit's squared residuals, and its redundancy is how many more observations than
/// unknowns it has. If the noise is as stated, the two are about equal.
/// </remarks>
internal static class CodeOutliers
{
    // A code is an outlier if leaving it out lowers the misfit by this many times the misfit per observation that
    // remains. That is an error of five standard deviations.
    private const double Outlying = 25;

    // Further outliers inflate what remains, and would hide the first. So what remains counts as at most this many
    // times the stated variance.
    private const double MostRemainingLevel = 400;

    // With one redundant observation a fault shows, but it could lie with any code.
    private const int LeastRedundancy = 2;

    // Each suspect costs a fit of all the links, so a large sky gets fewer suspects: about this many links are fitted
    // in all. A small sky needs more, because there an outlier drags the fit along, and need not stand out furthest.
    private const int LinksToRefit = 200;
    private const int LeastSuspects = 2;

    /// <summary>The index of the link whose code is most clearly an outlier, or null if none is.</summary>
    /// <param name="links">The links, of which some may have lost their code already.</param>
    /// <param name="fit">The fit of all their codes.</param>
    public static int? Worst(Link[] links, CodeFit fit)
    {
        // Sound codes give a misfit of about the redundancy, and an outlier adds at least Outlying to that.
        var showsFault = fit.Redundancy >= LeastRedundancy && fit.Misfit > Outlying + fit.Redundancy;
        if (!showsFault)
        {
            return null;
        }

        // Leave each suspect out in turn. The likeliest outlier is the one without which the rest fit best.
        var trials = Suspects(links, fit.Step).Select(suspect => TryWithout(suspect.Index, links)).OfType<Trial>();
        var best = trials.MinBy(trial => trial.Rest.Misfit);
        if (best is null)
        {
            return null;
        }

        var misfitPerObservation = best.Rest.Misfit / Math.Max(best.Rest.Redundancy, 1);
        var remainingLevel = Math.Clamp(misfitPerObservation, 1, MostRemainingLevel);
        var improvement = fit.Misfit - best.Rest.Misfit;
        return improvement > Outlying * remainingLevel ? best.LeftOut : null;
    }

    /// <summary>
    /// The codes whose residuals lie the most standard deviations from the median of their signal. That median stands
    /// for the receivers' clocks, which are still in the residuals, and an outlier hardly moves it.
    /// </summary>
    private static IEnumerable<Residual> Suspects(Link[] links, LocalOffset step)
    {
        var residuals = Residuals(links, step);
        var bySignal = residuals.GroupBy(residual => residual.Link.Signal);
        var medians = bySignal.ToDictionary(ofSignal => ofSignal.Key, Median);

        double SigmasFromMedian(Residual residual) =>
            Math.Abs(residual.Metres - medians[residual.Link.Signal]) / residual.Link.Noise.UndifferencedCode;

        var count = Math.Max(LeastSuspects, LinksToRefit / links.Length);
        return residuals.OrderByDescending(SigmasFromMedian).Take(count);
    }

    /// <summary>What is left of each code once the rover has taken the step to the fitted position.</summary>
    private static List<Residual> Residuals(Link[] links, LocalOffset step)
    {
        var residuals = new List<Residual>();
        for (var index = 0; index < links.Length; index++)
        {
            var link = links[index];
            if (link.Code is { } code)
            {
                // A step towards the satellite shortens the computed range, so more of the observation remains.
                var metres = code + step.Towards(link.Direction);
                residuals.Add(new Residual(index, link, metres));
            }
        }

        return residuals;
    }

    /// <summary>The middle residual, or the larger of the two in the middle.</summary>
    private static double Median(IEnumerable<Residual> residuals)
    {
        var sorted = residuals.Select(residual => residual.Metres).Order().ToArray();
        return sorted[sorted.Length / 2];
    }

    /// <summary>Fits all the links but one. Null if the rest do not determine a position.</summary>
    private static Trial? TryWithout(int leftOut, Link[] links)
    {
        try
        {
            var rest = links.Where((_, index) => index != leftOut);
            return new Trial(leftOut, CodeFit.Of(rest));
        }
        catch (InvalidInputException)
        {
            return null;
        }
    }

    /// <summary>The residual of the code of the link at some index.</summary>
    private sealed record Residual(int Index, Link Link, double Metres);

    /// <summary>The fit of the rest, when the link at one index is left out.</summary>
    private sealed record Trial(int LeftOut, CodeFit Rest);
}
