namespace PullIn.Gnss;

/// <summary>
/// The fourth stage of a baseline: least squares for the baseline and the ambiguities, as if these could be any real
/// numbers.
/// </summary>
/// <remarks>
/// A link holds the phase and code of one signal of one satellite, less the ranges to a rough position of the rover. So
/// least squares gives a correction to that position. Each signal has a reference satellite, and the ambiguities are
/// those of the other satellites relative to it.
/// </remarks>
internal static class FloatEstimation
{
    /// <summary>The float solution. Null if there is no ambiguity, for want of two phases on one signal.</summary>
    /// <exception cref="InvalidInputException">The observations do not determine every unknown.</exception>
    public static EpochFloats? Estimate(ScreenedEpoch screened)
    {
        var links = Link.Numbered(screened.Links);
        var ambiguities = links.Count(link => link.Ambiguity is not null);

        // A phase can hold millions of whole cycles, which would drown its millimetres in the sums of squares. So they
        // come off before any arithmetic, and go back on afterwards.
        var fractions = Array.ConvertAll(links, WithoutWholeCycles);
        var equations = new EpochEquations(fractions, ambiguities, Geometry.Moving);
        var (values, covariance, misfit) = new NormalEquations(equations).Solve();
        if (ambiguities == 0)
        {
            return null;
        }

        // The values are the ambiguities, followed by east, north and up.
        RestoreWholeCycles(values.AsSpan(..ambiguities), links);
        AddRoughBaseline(values.AsSpan(ambiguities..), screened.Frame.RoughBaseline);

        var joint = new JointCovariance(new Covariance(covariance), ambiguities);
        return new EpochFloats(screened, links, new FloatSolution(values, joint), misfit, equations.Redundancy);
    }

    /// <summary>The whole number of cycles nearest to a link's phase, or zero if it has no phase.</summary>
    private static double WholeCycles(Link link) =>
        link.Phase is { } metres ? Math.Round(metres / link.Signal.Wavelength) : 0;

    private static Link WithoutWholeCycles(Link link)
    {
        var fraction = link.Phase - WholeCycles(link) * link.Signal.Wavelength;
        return link with { Phase = fraction };
    }

    /// <summary>Gives each ambiguity the whole cycles of its link, less those of its signal's reference.</summary>
    private static void RestoreWholeCycles(Span<double> ambiguities, Link[] links)
    {
        // The links come signal by signal. Each signal's first phase is the reference, and has no ambiguity.
        var referenceCycles = 0.0;
        foreach (var link in links)
        {
            if (link.Ambiguity is { } index)
            {
                ambiguities[index] += WholeCycles(link) - referenceCycles;
            }
            else if (link.Phase is not null)
            {
                referenceCycles = WholeCycles(link);
            }
        }
    }

    /// <summary>Turns the estimated correction to the rough baseline into the whole baseline.</summary>
    private static void AddRoughBaseline(Span<double> correction, LocalOffset roughBaseline)
    {
        correction[0] += roughBaseline.East;
        correction[1] += roughBaseline.North;
        correction[2] += roughBaseline.Up;
    }
}
