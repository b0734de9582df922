namespace PullIn.Notebooks;

/// <summary>
/// Starts the layers of a figure, which Plotly calls traces. Each gets its type and its coordinates here, and its
/// style from the caller.
/// </summary>
internal static class Layer
{
    /// <summary>The attribute that says which kind of trace a layer is.</summary>
    public const string Type = "type";

    /// <summary>A layer of the points (x, y).</summary>
    /// <param name="mode">What is drawn of them: "lines", "markers" or "text", or several joined by "+".</param>
    /// <param name="x">Their horizontal coordinates.</param>
    /// <param name="y">Their vertical coordinates.</param>
    public static Attributes Scatter(string mode, IEnumerable<double> x, IEnumerable<double> y)
    {
        var layer = new Attributes { [Type] = "scatter", ["mode"] = mode };
        return WithCoordinates(layer, x, y);
    }

    /// <summary>A layer of points, each of which gives its first two entries.</summary>
    public static Attributes Scatter(string mode, IReadOnlyList<IList<double>> points) =>
        Scatter(mode, points.Select(point => point[0]), points.Select(point => point[1]));

    /// <summary>A layer of bars of height y at x.</summary>
    public static Attributes Bars(IEnumerable<double> x, IEnumerable<double> y) =>
        WithCoordinates(new Attributes { [Type] = "bar" }, x, y);

    /// <summary>A layer of cells, in a column for each x and a row for each y, that hold the values f(x, y).</summary>
    public static Attributes HeatMap(double[] columns, double[] rows, Func<double, double, double> f)
    {
        double?[] ValuesInRow(double y) => ForPlotly.Numbers(columns.Select(x => f(x, y)));

        return new Attributes
        {
            [Type] = "heatmap",
            ["x"] = ForPlotly.Numbers(columns),
            ["y"] = ForPlotly.Numbers(rows),
            ["z"] = Array.ConvertAll(rows, ValuesInRow),
        };
    }

    /// <summary>The layer with its x and y values, rounded for the chart. There must be equally many.</summary>
    private static Attributes WithCoordinates(Attributes layer, IEnumerable<double> x, IEnumerable<double> y)
    {
        var across = ForPlotly.Numbers(x);
        var up = ForPlotly.Numbers(y);
        if (across.Length != up.Length)
        {
            Require.Fail($"A chart needs as many y values as x values, but got {up.Length} and {across.Length}.");
        }

        return layer.With("x", across).With("y", up);
    }
}
