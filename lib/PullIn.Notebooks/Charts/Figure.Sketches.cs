namespace PullIn.Notebooks;

// The layers that explain: notes, single lines, shaded areas, and the symbols of satellites and receivers.
// Plotly.js draws them. The quoted names, and the members of the anonymous objects, are its names for their settings.
public sealed partial class Figure
{
    // A line through this many values of a function looks like a smooth curve.
    private const int PointsAlongArea = 121;

    /// <summary>Writes text beside a point, on the given side of it.</summary>
    public Figure Note(string text, IList<double> at, Side side, Colour? colour = null)
    {
        // The invisible marker keeps the text clear of whatever is drawn at the point.
        var invisibleMarker = new { size = 8, opacity = 0 };
        var font = new { color = (colour ?? Colour.Ink).ToString(), size = 13 };

        var note = Layer
            .Scatter("markers+text", [at])
            .With("marker", invisibleMarker)
            .With("text", new[] { ForPlotly.Text(text) })
            .With("textposition", ForPlotly.Name(side))
            .With("textfont", font);
        return AddAnnotation(note);
    }

    /// <summary>Adds one point.</summary>
    public Figure Point(string name, IList<double> at, Colour colour, double size = 10, Mark mark = Mark.Dot) =>
        Points(name, [at], colour, size, mark);

    /// <summary>Adds the straight line between two points.</summary>
    public Figure Segment(
        string name,
        IList<double> from,
        IList<double> to,
        Colour colour,
        Dash dash = Dash.Solid,
        double width = 1.5
    ) => Line(name, x: [from[0], to[0]], y: [from[1], to[1]], colour, dash, width);

    /// <summary>Shades the area under the graph of a function, between two values of x.</summary>
    public Figure Area(string name, double from, double to, Func<double, double> f, Colour colour, double fill = 0.3)
    {
        var places = Shorthand.Steps(from, to, PointsAlongArea);
        var noOutline = new { width = 0 };
        const string DownToZero = "tozeroy";

        var area = Layer
            .Scatter("lines", places, places.Select(f))
            .With("line", noOutline)
            .With("fill", DownToZero)
            .With("fillcolor", colour.WithOpacity(fill));
        return Add(area, LegendEntry.Area(name, colour, fill));
    }

    /// <summary>Draws a satellite, a body between two solar panels, this wide and centred on a point.</summary>
    public Figure Satellite(IList<double> at, double width, Colour? colour = null)
    {
        double[][] Box(double left, double right, double halfHeight) =>
            Placed(at, width, [left, -halfHeight], [right, -halfHeight], [right, halfHeight], [left, halfHeight]);

        // The corners are shares of the width, counted from the centre.
        var boom = Placed(at, width, [-0.2, 0], [0.2, 0]);
        var leftPanel = Box(left: -0.5, right: -0.2, halfHeight: 0.08);
        var rightPanel = Box(left: 0.2, right: 0.5, halfHeight: 0.08);
        var body = Box(left: -0.11, right: 0.11, halfHeight: 0.13);

        var ink = colour ?? Colour.Ink;
        return Paths(name: "", [boom], ink)
            .Polygon(name: "", leftPanel, ink, fill: 0.2)
            .Polygon(name: "", rightPanel, ink, fill: 0.2)
            .Polygon(name: "", body, ink, fill: 1);
    }

    /// <summary>Draws a receiver, an antenna on a tripod, this tall and with the antenna at a point.</summary>
    public Figure Receiver(IList<double> at, double height, Colour? colour = null)
    {
        // The corners are shares of the height, counted from the antenna, so the feet are at −1.
        var outerLegs = Placed(at, height, [-0.3, -1], [0, -0.2], [0.3, -1]);
        var middleLeg = Placed(at, height, [0, 0], [0, -1]);
        var antenna = Placed(at, height, [-0.22, -0.06], [0.22, -0.06], [0.12, 0.06], [-0.12, 0.06]);

        var ink = colour ?? Colour.Ink;
        return Paths(name: "", [outerLegs, middleLeg], ink).Polygon(name: "", antenna, ink, fill: 1);
    }

    /// <summary>The corners of a symbol of size one, scaled and moved to their place.</summary>
    private static double[][] Placed(IList<double> at, double size, params double[][] corners) =>
        Array.ConvertAll(corners, corner => new[] { at[0] + size * corner[0], at[1] + size * corner[1] });

    /// <summary>Adds a layer of text, which ignores the mouse and may stick out beyond the axes.</summary>
    private Figure AddAnnotation(Attributes text) => Add(text.With("hoverinfo", "skip").With("cliponaxis", false));
}
