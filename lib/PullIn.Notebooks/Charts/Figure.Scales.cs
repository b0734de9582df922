namespace PullIn.Notebooks;

// The settings of the axes, and the dotted rules that mark a value on one of them.
// Plotly.js draws them. The quoted names, and the members of the anonymous objects, are its names for their settings.
public sealed partial class Figure
{
    private FigureAxis XAxis => Content.XAxis;

    private FigureAxis YAxis => Content.YAxis;

    /// <summary>Writes names at 0, 1, 2 and so on along the horizontal axis, in place of numbers.</summary>
    public Figure XNames(params IEnumerable<string> names) => WithXAxis(XAxis.WithNames([.. names]));

    /// <summary>Puts the ticks of a linear horizontal axis this far apart.</summary>
    public Figure XTicks(double step) => WithXAxis(XAxis.WithTicksEvery(step));

    /// <summary>Hides the vertical axis, for rows of things that only have a place along the horizontal one.</summary>
    public Figure NoYAxis() => WithYAxis(YAxis.Hidden());

    /// <summary>Makes a unit equally long on both axes, as shapes need.</summary>
    public Figure EqualAxes()
    {
        var horizontal = XAxis.ShrinkingToFit();
        var vertical = YAxis.WithScaleOfX().ShrinkingToFit();
        return WithXAxis(horizontal).WithYAxis(vertical);
    }

    /// <summary>Shows the square that reaches this far to each side of the centre (x, y), with equal axes.</summary>
    public Figure Square(double halfWidth, double x = 0, double y = 0) =>
        XRange(x - halfWidth, x + halfWidth).YRange(y - halfWidth, y + halfWidth).EqualAxes();

    /// <summary>Hides the axes, for a drawing that has no scale.</summary>
    public Figure NoAxes() => WithXAxis(XAxis.Hidden()).WithYAxis(YAxis.Hidden());

    /// <summary>Makes the horizontal axis logarithmic.</summary>
    public Figure LogX() => WithXAxis(XAxis.Logarithmic());

    /// <summary>Makes the vertical axis logarithmic.</summary>
    public Figure LogY() => WithYAxis(YAxis.Logarithmic());

    /// <summary>Sets the ends of the horizontal axis. They are plain values, also on a logarithmic axis.</summary>
    public Figure XRange(double from, double to) => WithXAxis(XAxis.WithRange(from, to));

    /// <summary>Sets the ends of the vertical axis. They are plain values, also on a logarithmic axis.</summary>
    public Figure YRange(double from, double to) => WithYAxis(YAxis.WithRange(from, to));

    /// <summary>Draws a dotted line across the whole figure at this height.</summary>
    public Figure HorizontalRule(double y) => Rule(along: "x", across: "y", at: y);

    /// <summary>Draws a dotted line up the whole figure at this place.</summary>
    public Figure VerticalRule(double x) => Rule(along: "y", across: "x", at: x);

    /// <summary>Writes names at 0, 1, 2 and so on along the vertical axis, in place of numbers.</summary>
    internal Figure YNames(IEnumerable<string> names) => WithYAxis(YAxis.WithNames([.. names]));

    /// <summary>Adds a dotted line that runs the whole length of one axis, at a value of the other.</summary>
    private Figure Rule(string along, string across, double at)
    {
        var place = ForPlotly.Numbers([at])[0];
        var stroke = new
        {
            color = Colour.Ink.ToString(),
            width = 1,
            dash = ForPlotly.Name(Dash.Dotted),
        };

        // A shape runs from (x0, y0) to (x1, y1). In the "domain" of an axis, 0 and 1 are its ends, whatever it shows.
        var rule = new Attributes
        {
            ["type"] = "line",
            [$"{along}ref"] = $"{along} domain",
            [$"{along}0"] = 0,
            [$"{along}1"] = 1,
            [$"{across}0"] = place!,
            [$"{across}1"] = place!,
            ["line"] = stroke,
        };
        return new Figure(Content with { Rules = Content.Rules.Add(rule) });
    }

    private Figure WithXAxis(FigureAxis axis) => new(Content with { XAxis = axis });

    private Figure WithYAxis(FigureAxis axis) => new(Content with { YAxis = axis });
}
