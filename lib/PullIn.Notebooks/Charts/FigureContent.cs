using System.Collections.Immutable;

namespace PullIn.Notebooks;

/// <summary>
/// Everything that a <see cref="Figure"/> holds. The figure's methods fill it, and <see cref="PlotlyChart"/> and
/// <see cref="ChartHtml"/> show it.
/// </summary>
internal sealed record FigureContent(string Title, FigureAxis XAxis, FigureAxis YAxis)
{
    /// <summary>What is drawn, from back to front.</summary>
    public ImmutableList<Attributes> Layers { get; init; } = [];

    /// <summary>One entry for each name that a layer has.</summary>
    public ImmutableList<LegendEntry> Legend { get; init; } = [];

    /// <summary>The dotted lines that cross the whole plot, as Plotly's shapes.</summary>
    public ImmutableList<Attributes> Rules { get; init; } = [];

    /// <summary>The slider, if the figure shows one of several pictures at a time.</summary>
    public Slider? Slider { get; init; }

    /// <summary>The text below the figure, or an empty string.</summary>
    public string Caption { get; init; } = "";

    /// <summary>The height of the plot in pixels, if the author has set one.</summary>
    public int? ChosenHeight { get; init; }

    public bool HasEqualAxes => YAxis.HasScaleOfX;

    /// <summary>Adds a layer in front. The first layer of each name adds its entry to the legend.</summary>
    public FigureContent WithLayer(Attributes layer, LegendEntry? entry)
    {
        var name = entry?.Name ?? "";
        var isNewName = name != "" && Legend.All(listed => listed.Name != name);

        // Pressing an entry of the legend hides all the layers of its group.
        var group = ForPlotly.Text(name);
        var namedLayer = layer.With("legendgroup", group).With("name", group).With("showlegend", isNewName);

        return this with
        {
            Layers = Layers.Add(namedLayer),
            Legend = isNewName ? Legend.Add(entry!) : Legend,
        };
    }
}
