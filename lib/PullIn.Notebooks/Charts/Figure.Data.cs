namespace PullIn.Notebooks;

// The layers that show data: lines, points, bars and maps.
// Plotly.js draws them. The quoted names, and the members of the anonymous objects, are its names for their settings.
public sealed partial class Figure
{
    // Marks smaller than this many pixels are translucent, so that a cloud of them is darker where it is dense.
    private const double LeastSolidMarkSize = 5;
    private const double CloudOpacity = 0.7;

    /// <summary>Adds a line through the points (x, y). A value that is not finite leaves a gap.</summary>
    /// <exception cref="InvalidInputException">There are not as many y values as x values.</exception>
    public Figure Line(
        string name,
        IEnumerable<double> x,
        IEnumerable<double> y,
        Colour colour,
        Dash dash = Dash.Solid,
        double width = 2
    )
    {
        var stroke = new
        {
            color = colour.ToString(),
            width,
            dash = ForPlotly.Name(dash),
        };
        var layer = Layer.Scatter("lines", x, y).With("line", stroke);
        return Add(layer, LegendEntry.Line(name, colour, dash));
    }

    /// <summary>Adds a line with a mark at each of the points (x, y), for values that exist only there.</summary>
    public Figure MarkedLine(
        string name,
        IEnumerable<double> x,
        IEnumerable<double> y,
        Colour colour,
        Dash dash = Dash.Solid
    )
    {
        var stroke = new
        {
            color = colour.ToString(),
            width = 2,
            dash = ForPlotly.Name(dash),
        };
        var dot = new { color = colour.ToString(), size = 7 };
        var layer = Layer.Scatter("lines+markers", x, y).With("line", stroke).With("marker", dot);
        return Add(layer, LegendEntry.Line(name, colour, dash));
    }

    /// <summary>Adds the graph of a function, as a line through its values at the places x.</summary>
    public Figure Curve(
        string name,
        IEnumerable<double> x,
        Func<double, double> f,
        Colour colour,
        Dash dash = Dash.Solid,
        double width = 2
    )
    {
        double[] places = [.. x];
        return Line(name, places, places.Select(f), colour, dash, width);
    }

    /// <summary>Adds points. Each gives its first two entries.</summary>
    public Figure Points(
        string name,
        IEnumerable<IList<double>> points,
        Colour colour,
        double size = 7,
        Mark mark = Mark.Dot
    )
    {
        IList<double>[] all = [.. points];
        var x = all.Select(point => point[0]);
        var y = all.Select(point => point[1]);
        return Markers(name, x, y, colour, size, mark);
    }

    /// <summary>Adds the points (x, y).</summary>
    /// <exception cref="InvalidInputException">There are not as many y values as x values.</exception>
    public Figure Markers(
        string name,
        IEnumerable<double> x,
        IEnumerable<double> y,
        Colour colour,
        double size = 7,
        Mark mark = Mark.Dot
    )
    {
        var opacity = size < LeastSolidMarkSize ? CloudOpacity : 1;
        var marker = new
        {
            color = colour.WithOpacity(opacity),
            size,
            symbol = ForPlotly.Name(mark),
        };
        var layer = Layer.Scatter("markers", x, y).With("marker", marker);
        return Add(layer, LegendEntry.Point(name, colour, mark));
    }

    /// <summary>Adds estimated probabilities at the places x, each with its interval as a bar through it.</summary>
    public Figure Intervals(string name, IEnumerable<double> x, IEnumerable<Probability> probabilities, Colour colour)
    {
        Probability[] estimates = [.. probabilities];
        var values = estimates.Select(estimate => estimate.Value);
        var reachesUp = estimates.Select(estimate => estimate.High - estimate.Value);
        var reachesDown = estimates.Select(estimate => estimate.Value - estimate.Low);

        var dot = new { color = colour.ToString(), size = 6 };
        var errorBars = new
        {
            array = ForPlotly.Numbers(reachesUp),
            arrayminus = ForPlotly.Numbers(reachesDown),
            color = colour.ToString(),
            thickness = 1,
            width = 3,
        };
        var layer = Layer.Scatter("markers", x, values).With("marker", dot).With("error_y", errorBars);
        return Add(layer, LegendEntry.Point(name, colour, Mark.Dot));
    }

    /// <summary>
    /// Adds bars of height y at x. With a width, in the units of the horizontal axis, each is centred on its x.
    /// Without one, the bars of several layers stand side by side.
    /// </summary>
    public Figure Bars(string name, IEnumerable<double> x, IEnumerable<double> y, Colour colour, double? width = null)
    {
        var bars = Layer.Bars(x, y).With("marker", new { color = colour.ToString() });
        if (width is { } barWidth)
        {
            // The offset leads from a bar's x to its left edge.
            bars = bars.With("width", barWidth).With("offset", -barWidth / 2);
        }
        else
        {
            // This makes the legend group the first setting in the layer's JSON, and Add gives it its value. The order
            // changes nothing in the picture, but the chapters store a hash of each chart's JSON to spot stale ones.
            bars.Insert(0, "legendgroup", "");
        }

        return Add(bars, LegendEntry.Area(name, colour, opacity: 1));
    }

    /// <summary>Adds the density of the values as a histogram.</summary>
    /// <param name="name">Its name in the legend.</param>
    /// <param name="values">The values. Those outside the range are not shown, but count towards the total.</param>
    /// <param name="from">The left edge of the first bin.</param>
    /// <param name="to">The right edge of the last bin.</param>
    /// <param name="bins">How many bins of equal width lie between these edges.</param>
    /// <param name="colour">The colour of its outline.</param>
    /// <param name="dash">How its outline is drawn.</param>
    /// <exception cref="InvalidInputException">There is no bin, or the range is empty.</exception>
    public Figure Histogram(
        string name,
        IEnumerable<double> values,
        double from,
        double to,
        int bins,
        Colour colour,
        Dash dash = Dash.Solid
    )
    {
        Require.AtLeast(bins, 1, "number of bins");
        Require.Positive(to - from, "width of the histogram");
        var histogram = new HistogramBins(from, to, bins);

        // The shape "hvh" joins two centres by a level stretch, a vertical step half-way, and another level stretch.
        var steps = new
        {
            color = colour.ToString(),
            width = 1.5,
            dash = ForPlotly.Name(dash),
            shape = "hvh",
        };
        var layer = Layer.Scatter("lines", histogram.Centres(), histogram.Densities(values)).With("line", steps);
        return Add(layer, LegendEntry.Line(name, colour, dash));
    }

    /// <summary>
    /// Adds a map of a function of x and y, from clear for its least value to the colour for its greatest.
    /// </summary>
    /// <param name="name">The title of the scale beside the map. Without a name the map has no scale.</param>
    /// <param name="x">The centres of the map's columns.</param>
    /// <param name="y">The centres of its rows.</param>
    /// <param name="f">The function, which is called once for each cell, with its x and its y.</param>
    /// <param name="colour">The colour of the greatest value.</param>
    public Figure Map(
        string name,
        IEnumerable<double> x,
        IEnumerable<double> y,
        Func<double, double, double> f,
        Colour colour
    )
    {
        var cells = Layer.HeatMap(columns: [.. x], rows: [.. y], f);

        // Each stop of a colour scale pairs a share of the values' range with a colour.
        object[] lowestStop = [0, colour.WithOpacity(0)];
        object[] highestStop = [1, colour.WithOpacity(1)];
        var scaleTitle = new { text = ForPlotly.Text(name), side = "right" };
        var scaleBar = new
        {
            title = scaleTitle,
            thickness = 12,
            outlinewidth = 0,
        };

        var layer = cells
            .With("colorscale", new[] { lowestStop, highestStop })
            .With("showscale", name.Length > 0)
            .With("colorbar", scaleBar);
        return Add(layer);
    }

    /// <summary>Adds points, each with its own text beside it.</summary>
    internal Figure NamedPoints(string name, NamedPoint[] points, Colour colour, Mark mark)
    {
        var places = Array.ConvertAll(points, point => point.At);
        var texts = Array.ConvertAll(points, point => ForPlotly.Text(point.Text));
        var sides = Array.ConvertAll(points, point => ForPlotly.Name(point.Side));
        var marker = new
        {
            color = colour.ToString(),
            size = 9,
            symbol = ForPlotly.Name(mark),
        };

        var marks = Layer.Scatter("markers+text", places).With("marker", marker);
        var layer = marks
            .With("text", texts)
            .With("textposition", sides)
            .With("textfont", new { size = 11 })
            .With("hoverinfo", "text");
        return Add(layer, LegendEntry.Point(name, colour, mark));
    }
}
