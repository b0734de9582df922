using Microsoft.FSharp.Collections;
using Plotly.NET;

namespace PullIn.Notebooks;

/// <summary>Turns the content of a figure into a Plotly.NET chart: a trace for each layer, and a layout.</summary>
internal static class PlotlyChart
{
    // The margins are fixed numbers of pixels: automatic ones and the tick labels can chase each other for ever.
    private const int TopMargin = 8;
    private const int SideMargin = 14;
    private const int MarginBesideYAxis = 68;
    private const int MarginBesideEqualYAxis = 56;
    private const int MarginBelowXAxis = 50;
    private const int MarginBelowHiddenXAxis = 10;

    /// <summary>The chart with Plotly's own legend and slider, so that it can stand alone.</summary>
    public static GenericChart WithControls(FigureContent figure)
    {
        var layout = LayoutOf(figure, showLegend: true);
        if (figure.Slider is not null)
        {
            layout["sliders"] = new[] { figure.Slider.ToPlotly() };
        }

        return Assemble(figure.Layers, layout);
    }

    /// <summary>The chart without its legend and slider, which a page sets beside it as HTML.</summary>
    public static GenericChart Bare(FigureContent figure) =>
        Assemble(figure.Layers, LayoutOf(figure, showLegend: false));

    /// <summary>All of a chart that is not a layer, such as its axes and margins, under Plotly's names.</summary>
    private static Attributes LayoutOf(FigureContent figure, bool showLegend)
    {
        var font = new
        {
            family = "system-ui, sans-serif",
            size = 12,
            color = "#222",
        };
        return new Attributes
        {
            ["xaxis"] = figure.XAxis.ToPlotly(Coordinates(figure, "x")),
            ["yaxis"] = figure.YAxis.ToPlotly(Coordinates(figure, "y")),
            ["shapes"] = figure.Rules,
            ["font"] = font,
            ["margin"] = Margins(figure),
            ["showlegend"] = showLegend,
            ["hovermode"] = "closest",
            ["bargap"] = 0.25,
        };
    }

    /// <summary>The "x" or the "y" values of all layers, without the gaps between them.</summary>
    private static IEnumerable<double> Coordinates(FigureContent figure, string coordinate) =>
        figure.Layers.SelectMany(layer => (double?[])layer[coordinate]).OfType<double>();

    private static object Margins(FigureContent figure)
    {
        var besideYAxis = figure.HasEqualAxes ? MarginBesideEqualYAxis : MarginBesideYAxis;
        var left = figure.YAxis.IsHidden ? SideMargin : besideYAxis;
        var bottom = figure.XAxis.IsHidden ? MarginBelowHiddenXAxis : MarginBelowXAxis;
        return new
        {
            l = left,
            r = SideMargin,
            t = TopMargin,
            b = bottom,
        };
    }

    private static GenericChart Assemble(IEnumerable<Attributes> layers, Attributes layoutAttributes)
    {
        // Plotly.NET is written in F#, and takes its traces in a list of that language.
        var traces = ListModule.OfSeq(layers.Select(TraceOf));
        var chart = GenericChart.ofTraceObjects(useDefaults: false, traces);

        var layout = new Layout();
        foreach (var (name, value) in layoutAttributes)
        {
            layout.SetProperty(name, value);
        }

        return GenericChart.setLayout(layout, chart);
    }

    /// <summary>A layer as Plotly.NET's trace, which takes its type apart from its other attributes.</summary>
    private static Trace TraceOf(Attributes layer)
    {
        var trace = new Trace((string)layer[Layer.Type]);
        foreach (var (name, value) in layer.Where(attribute => attribute.Key != Layer.Type))
        {
            trace.SetProperty(name, value);
        }

        return trace;
    }
}
