using System.Globalization;
using PullIn.Notebooks;

namespace PullIn.Cli;

/// <summary>
/// The front page's picture: simulated float solutions on the pull-in regions of the book's example with two
/// ambiguities. The pull-in region of an integer point holds all the float solutions that are fixed to it.
/// </summary>
internal static class CoverPicture
{
    private const int Samples = 260;
    private const double PixelsPerCycle = 150;

    // The regions of the integers up to this far from zero fill the picture.
    private const int Reach = 3;

    /// <summary>The picture as inline SVG, with the true integers at its centre.</summary>
    public static string Svg()
    {
        var covariance = new Covariance([0.0847, -0.0364], [-0.0364, 0.0865]);
        var regions = Shorthand.IntegerBox(dimension: 2, Reach).Select(integers => RegionOf(integers, covariance));
        var pulls = covariance.Draw(Samples, seed: 1).Select(floats => PullOf(floats, covariance));
        return Templates.Render("cover.svg", new { Regions = regions, Floats = pulls });
    }

    private static Region RegionOf(long[] integers, Covariance covariance)
    {
        var corners = Estimator.LeastSquares.Region(covariance, integers).Polygon();
        var outline = string.Join(' ', corners.Select(Place));
        return new Region(outline, Centre: Place([integers[0], integers[1]]), IsTruth: integers is [0, 0]);
    }

    private static Pull PullOf(double[] floats, Covariance covariance)
    {
        var integers = Estimator.LeastSquares.Fix(floats, covariance);
        return new Pull(From: Place(floats), To: Place([integers[0], integers[1]]), IsRight: integers is [0, 0]);
    }

    /// <summary>A pair of ambiguities as a point of the picture, such as "150.0,-75.0" for (1, 0.5).</summary>
    private static string Place(double[] cycles)
    {
        // The vertical axis of SVG points down.
        var x = PixelsPerCycle * cycles[0];
        var y = -PixelsPerCycle * cycles[1];
        return string.Create(CultureInfo.InvariantCulture, $"{x:F1},{y:F1}");
    }

    /// <summary>The pull-in region of one integer point, in the picture's coordinates.</summary>
    private sealed record Region(string Corners, string Centre, bool IsTruth);

    /// <summary>The way from a float solution to its integers, in the picture's coordinates.</summary>
    private sealed record Pull(string From, string To, bool IsRight);
}
