using Plotly.NET;

namespace PullIn.Notebooks;

/// <summary>
/// A chart in the book's style. Each method returns a new figure with one thing added, so a figure can serve as the
/// backdrop of several. Layers of one name share an entry in the legend, and a layer with an empty name has none.
/// </summary>
/// <remarks>
/// A figure starts with a method of <see cref="Plot"/>. Places are in the units of the axes. The widths of lines and
/// the sizes of marks are in pixels, and a fill is an opacity, from 0 for clear to 1 for solid.
/// </remarks>
public sealed partial class Figure
{
    // The margins above and below the plot take up nearly this many pixels.
    private const int LeastHeight = 60;

    internal Figure(string title, string x, string y)
        : this(new FigureContent(title, FigureAxis.Titled(x), FigureAxis.Titled(y))) { }

    internal Figure(FigureContent content) => Content = content;

    internal FigureContent Content { get; }

    /// <summary>
    /// Says what to see in the figure. The text stands below it, and is its text alternative. Line breaks become
    /// spaces, so a long caption can be written as a raw string.
    /// </summary>
    public Figure Caption(string text) => new(Content with { Caption = Prose.AsOneParagraph(text) });

    /// <summary>Sets the height of the plot, in pixels.</summary>
    /// <exception cref="InvalidInputException">It is less than 60, which the margins would all but fill.</exception>
    public Figure Height(int pixels)
    {
        Require.AtLeast(pixels, LeastHeight, "height of a figure");
        return new Figure(Content with { ChosenHeight = pixels });
    }

    /// <summary>The figure as a Plotly.NET chart, to go on with Plotly's own functions.</summary>
    public GenericChart ToChart() => PlotlyChart.WithControls(Content);

    /// <summary>This figure with one more layer, which the legend lists if the entry has a name.</summary>
    private Figure Add(Attributes layer, LegendEntry? entry = null) => new(Content.WithLayer(layer, entry));
}
