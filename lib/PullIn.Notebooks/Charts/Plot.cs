using PullIn.Gnss;

namespace PullIn.Notebooks;

/// <summary>Where figures start.</summary>
public static class Plot
{
    // A plane of this half-width, in cycles, shows zero and its eight integer neighbours, with room around them.
    private const double HalfWidthOfRegions = 1.6;

    /// <summary>An empty figure with a title, and the titles of its axes.</summary>
    public static Figure Figure(string title, string x, string y) => new(title, x, y);

    /// <summary>An empty figure of the plane of two ambiguities, on equal axes.</summary>
    /// <param name="title">The title of the figure.</param>
    /// <param name="halfWidth">How many cycles the axes reach to each side of zero.</param>
    /// <param name="symbol">The letter of the ambiguities: with "z", the axes are called z₁ and z₂.</param>
    public static Figure Plane(string title, double halfWidth, string symbol = "a") =>
        Figure(title, x: $"{symbol}₁ (cycles)", y: $"{symbol}₂ (cycles)").Square(halfWidth);

    /// <summary>An empty drawing without scales, on equal axes.</summary>
    public static Figure Drawing(string title) => Figure(title, x: "", y: "").EqualAxes().NoAxes();

    /// <summary>Figures side by side, or under each other on a narrow screen.</summary>
    public static Panels Row(params IEnumerable<Figure> figures) => new([.. figures.Select(figure => figure.Content)]);

    /// <summary>
    /// One figure with a slider that moves through several. They are all computed at once, so it works without a
    /// kernel.
    /// </summary>
    /// <param name="steps">The figures, each with the label that the slider shows for it.</param>
    /// <param name="start">The step that shows first, counted from 0. All steps use its title and its axes.</param>
    /// <exception cref="InvalidInputException">There is no step to start at.</exception>
    public static Figure Slider(IEnumerable<(string Label, Figure Figure)> steps, int start = 0)
    {
        var allSteps = steps.ToArray();
        Require.AtLeast(start, 0, "starting step");
        Require.AtLeast(allSteps.Length, start + 1, "number of steps");

        var labels = Array.ConvertAll(allSteps, step => step.Label);
        var pictures = Array.ConvertAll(allSteps, step => step.Figure.Content);
        return new Figure(Notebooks.Slider.Through(pictures, labels, start));
    }

    /// <summary>
    /// Satellites as seen from above: north is up, the zenith in the middle, and there is a ring every 30 degrees.
    /// </summary>
    public static Figure Sky(string title, IEnumerable<(Satellite Satellite, Direction Direction)> sky)
    {
        var inView = sky.ToArray();
        var satellites = Array.ConvertAll(inView, seen => seen.Satellite);
        var directions = Array.ConvertAll(inView, seen => seen.Direction);
        return SkyPlot.OfSystems(title, satellites, directions);
    }

    /// <summary>Directions on the same map of the sky, numbered from 1.</summary>
    public static Figure NumberedSky(string title, IEnumerable<Direction> sky) => SkyPlot.Numbered(title, [.. sky]);

    /// <summary>The pull-in regions of each estimator for a 2 × 2 covariance, side by side.</summary>
    public static Panels PullInRegions(Covariance covariance, params IEnumerable<Estimator> estimators)
    {
        Figure RegionsOf(Estimator estimator) =>
            Plane(estimator.Name, HalfWidthOfRegions).PullInRegions(estimator, covariance);

        return Row(estimators.Select(RegionsOf));
    }
}
