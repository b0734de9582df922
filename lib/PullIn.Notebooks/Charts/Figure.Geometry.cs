namespace PullIn.Notebooks;

// The layers that draw in the plane: outlines, ellipses, arrows, the integer grid and pull-in regions.
// Plotly.js draws them. The quoted names, and the members of the anonymous objects, are its names for their settings.
public sealed partial class Figure
{
    // A polygon with this many corners looks like a smooth ellipse.
    private const int EllipseCorners = 120;

    // An integer grid that reaches further than this gets smaller dots.
    private const int WidestSparseGrid = 4;

    // Regions without a formula are painted on a square of this many points to a side.
    private const int PaintedPointsPerSide = 161;

    // The painted points are moved by this many cycles, so that they miss the ties on the borders between regions.
    private const double ShiftOffTies = 0.003;

    // A point that is not a number lifts the pen, so one layer can hold many separate lines.
    private static readonly double[] Gap = [double.NaN, double.NaN];

    /// <summary>Adds separate lines, each through its own points.</summary>
    public Figure Paths(
        string name,
        IEnumerable<IEnumerable<IList<double>>> paths,
        Colour colour,
        Dash dash = Dash.Solid,
        double width = 1.5
    )
    {
        IList<double>[] points = [.. paths.SelectMany(path => path.Append(Gap))];
        var x = points.Select(point => point[0]);
        var y = points.Select(point => point[1]);
        return Line(name, x, y, colour, dash, width);
    }

    /// <summary>Adds a polygon, filled with the colour at the given opacity. A fill of 0 leaves the outline.</summary>
    public Figure Polygon(
        string name,
        IEnumerable<IList<double>> corners,
        Colour colour,
        double fill = 0.15,
        Dash dash = Dash.Solid
    )
    {
        var stroke = new
        {
            color = colour.ToString(),
            width = 2,
            dash = ForPlotly.Name(dash),
        };
        var outline = Layer.Scatter("lines", Closed([.. corners])).With("line", stroke);
        if (fill > 0)
        {
            var filled = outline.With("fill", "toself").With("fillcolor", colour.WithOpacity(fill));
            return Add(filled, LegendEntry.Area(name, colour, fill));
        }

        return Add(outline, LegendEntry.Line(name, colour, dash));
    }

    /// <summary>
    /// Adds the ellipse of all x with ‖x − centre‖² equal to the squared radius, in the metric of a 2 × 2 covariance.
    /// The axes become equal, so that it keeps its shape.
    /// </summary>
    /// <param name="name">Its name in the legend.</param>
    /// <param name="covariance">The matrix Q of the squared norm ‖v‖² = vᵀQ⁻¹v.</param>
    /// <param name="centre">The centre of the ellipse.</param>
    /// <param name="squaredRadius">The squared norm of its points: 1 for one standard deviation, 4 for two.</param>
    /// <param name="colour">The colour of its outline and its inside.</param>
    /// <param name="fill">The opacity of its inside, from 0 for none to 1 for solid.</param>
    /// <param name="dash">How its outline is drawn.</param>
    /// <exception cref="InvalidInputException">The covariance is not 2 × 2.</exception>
    public Figure Ellipse(
        string name,
        Covariance covariance,
        IList<double> centre,
        double squaredRadius,
        Colour colour,
        double fill = 0,
        Dash dash = Dash.Solid
    )
    {
        Require.Length(2, covariance.Dimension, "coordinates");
        var corners = PointsOnEllipse(covariance, centre, squaredRadius);
        return Polygon(name, corners, colour, fill, dash).EqualAxes();
    }

    /// <summary>Adds an arrow.</summary>
    public Figure Arrow(string name, IList<double> from, IList<double> to, Colour colour) =>
        Arrows(name, [from], [to], colour, width: 2);

    /// <summary>Adds an arrow from each point to its partner.</summary>
    public Figure Arrows(
        string name,
        IEnumerable<IList<double>> from,
        IEnumerable<IList<double>> to,
        Colour colour,
        double width = 1
    )
    {
        // Each arrow is three points: its tail, its tip and a gap. Only the tip has a marker, which is the head.
        var headSize = 2 + 5 * width;
        var points = new List<IList<double>>();
        var markerSizes = new List<double>();
        foreach (var (tail, tip) in from.Zip(to))
        {
            points.AddRange([tail, tip, Gap]);
            markerSizes.AddRange([0, headSize, 0]);
        }

        // A head takes its angle from the previous point, which is its tail.
        var heads = new
        {
            symbol = "arrow",
            angleref = "previous",
            opacity = 1,
            line = new { width = 0 },
            size = markerSizes.ToArray(),
        };
        var shafts = new { color = colour.ToString(), width };
        var layer = Layer.Scatter("lines+markers", points).With("line", shafts).With("marker", heads);
        return Add(layer, LegendEntry.Line(name, colour, Dash.Solid));
    }

    /// <summary>Writes text centred on a point.</summary>
    public Figure Label(string text, IList<double> at, Colour? colour = null)
    {
        var font = new { color = (colour ?? Colour.Ink).ToString(), size = 14 };
        var label = Layer.Scatter("text", [at]).With("text", new[] { ForPlotly.Text(text) }).With("textfont", font);
        return AddAnnotation(label);
    }

    /// <summary>Adds the integer points up to this far from zero, and makes the axes equal.</summary>
    public Figure IntegerGrid(int reach)
    {
        var integers = Shorthand.IntegerBox(dimension: 2, reach);
        var points = integers.Select(z => new double[] { z[0], z[1] });
        var dotSize = reach > WidestSparseGrid ? 3 : 5;
        return Points(name: "", points, Colour.Ink, dotSize).EqualAxes();
    }

    /// <summary>
    /// Adds an estimator's pull-in regions for the integer points up to this far from zero, with that of zero shaded.
    /// The pull-in region of an integer point holds all the float solutions that the estimator fixes to that point.
    /// </summary>
    /// <exception cref="InvalidInputException">The covariance is not 2 × 2.</exception>
    public Figure PullInRegions(Estimator estimator, Covariance covariance, int reach = 2)
    {
        Require.Length(2, covariance.Dimension, "coordinates");

        // A reader's own estimator has no formula for the borders of its regions.
        var hasFormula = estimator.Region(covariance).HasPolygon;
        var regions = hasFormula
            ? OutlinedRegions(estimator, covariance, reach)
            : PaintedRegions(estimator, covariance, reach);
        return regions.IntegerGrid(reach);
    }

    /// <summary>The corners with the first one again at the end, so that a line through them closes.</summary>
    private static IList<double>[] Closed(IList<double>[] corners) => [.. corners, .. corners.Take(1)];

    /// <summary>
    /// With Q = L D Lᵀ, the ellipse is a circle that is stretched by the two conditional standard deviations, the
    /// roots of D, and then sheared by L.
    /// </summary>
    private static double[][] PointsOnEllipse(Covariance covariance, IList<double> centre, double squaredRadius)
    {
        var firstStretch = Math.Sqrt(squaredRadius * covariance.ConditionalVariances[0]);
        var secondStretch = Math.Sqrt(squaredRadius * covariance.ConditionalVariances[1]);
        var shear = covariance.L[1, 0];

        var points = new double[EllipseCorners][];
        for (var i = 0; i < EllipseCorners; i++)
        {
            var halfTurns = 2.0 * i / EllipseCorners;
            var (sin, cos) = double.SinCosPi(halfTurns);
            var first = firstStretch * cos;
            var second = secondStretch * sin;
            points[i] = [centre[0] + first, centre[1] + shear * first + second];
        }

        return points;
    }

    /// <summary>
    /// How dark the region of an integer point is painted. The parities of its entries give four light shades, so that
    /// neighbours differ, and the region of zero is much darker.
    /// </summary>
    private static double ShadeOfRegion(long[] integers)
    {
        const double ShadeOfZero = 7;
        if (integers is [0, 0])
        {
            return ShadeOfZero;
        }

        var firstParity = integers[0] & 1;
        var secondParity = integers[1] & 1;
        return firstParity + 2 * secondParity;
    }

    /// <summary>Adds the border of each region, and fills the region of zero.</summary>
    private Figure OutlinedRegions(Estimator estimator, Covariance covariance, int reach)
    {
        var outlines = new List<IList<double>[]>();
        foreach (var integers in Shorthand.IntegerBox(dimension: 2, reach))
        {
            var corners = estimator.Region(covariance, integers).Polygon();
            outlines.Add(Closed([.. corners]));
        }

        var colour = Colour.Of(estimator);
        var regionOfZero = estimator.Region(covariance).Polygon();
        return Paths(name: "", outlines, colour, width: 1).Polygon(name: "", regionOfZero, colour, fill: 0.3);
    }

    /// <summary>Adds a map in which each point is shaded by the integers that the estimator makes of it.</summary>
    private Figure PaintedRegions(Estimator estimator, Covariance covariance, int reach)
    {
        double ShadeAt(double x, double y) => ShadeOfRegion(estimator.Fix([x, y], covariance));

        var places = Shorthand.Steps(-reach + ShiftOffTies, reach + ShiftOffTies, PaintedPointsPerSide);
        return Map(name: "", places, places, ShadeAt, Colour.Of(estimator));
    }
}
