using static System.Net.WebUtility;

namespace PullIn.Notebooks;

/// <summary>
/// An entry of a legend, as HTML. Plotly's own legend squeezes the plot when it wraps, as it must on a phone.
/// </summary>
/// <param name="Name">The name of its layers.</param>
/// <param name="Colour">Their colour.</param>
/// <param name="Swatch">A sample of their style, as an SVG shape in a box 28 pixels wide and 12 high.</param>
internal sealed record LegendEntry(string Name, Colour Colour, string Swatch)
{
    // The entry is a button, so that the keyboard reaches it, but it looks like plain text.
    private const string ButtonStyle =
        "cursor:pointer;font:inherit;color:inherit;background:none;border:0;padding:2px 0;text-align:left";

    /// <summary>An entry whose swatch is a stretch of line.</summary>
    public static LegendEntry Line(string name, Colour colour, Dash dash)
    {
        // The pattern gives the lengths of strokes and gaps in turn, in pixels.
        var pattern = dash switch
        {
            Dash.Dashed => "8 4",
            Dash.Dotted => "2 3",
            Dash.DashDot => "9 3 2 3",
            _ => "none",
        };
        return new LegendEntry(name, colour, $"<path d=\"M0 6h28\" stroke-dasharray=\"{pattern}\"/>");
    }

    /// <summary>An entry whose swatch is a filled rectangle.</summary>
    public static LegendEntry Area(string name, Colour colour, double opacity) =>
        new(name, colour, $"<path d=\"M7 1h14v10h-14z\" fill=\"{colour.WithOpacity(opacity)}\"/>");

    /// <summary>An entry whose swatch is one mark.</summary>
    public static LegendEntry Point(string name, Colour colour, Mark mark)
    {
        var shape = mark switch
        {
            Mark.Ring => """<circle cx="20" cy="6" r="4" fill="none"/>""",
            Mark.Cross => """<path d="M16 2l8 8m0-8l-8 8"/>""",
            Mark.Diamond => """<path d="M20 2l4 4l-4 4l-4-4z"/>""",
            _ => """<circle cx="20" cy="6" r="3"/>""",
        };
        return new LegendEntry(name, colour, shape);
    }

    /// <summary>The button with which draw-charts.js hides and shows the layers of this name.</summary>
    public string Html()
    {
        var group = HtmlEncode(ForPlotly.Text(Name));
        var picture =
            "<svg width=\"28\" height=\"12\" aria-hidden=\"true\" style=\"margin:0 5px -1px 0\" "
            + $"fill=\"{Colour}\" stroke=\"{Colour}\" stroke-width=\"2\">{Swatch}</svg>";
        return $"<button type=\"button\" aria-pressed=\"true\" data-layer=\"{group}\" style=\"{ButtonStyle}\">"
            + $"{picture}{HtmlEncode(Name)}</button>";
    }
}
