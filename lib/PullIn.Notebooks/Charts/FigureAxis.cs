namespace PullIn.Notebooks;

/// <summary>One axis of a figure. Each method returns a new axis with one thing changed.</summary>
/// <remarks>
/// It keeps its settings under Plotly's names. "visible", "scaleanchor" and "type" are only ever set to one value each,
/// so it is enough to ask whether they are there.
/// </remarks>
internal sealed class FigureAxis
{
    // A logarithmic axis of fewer decades than this also has ticks at 2 and 5 times each power of ten.
    private const int DecadesForFineTicks = 3;

    // Between these powers of ten a tick is short enough to be written out, as 0.002 or 5000.
    private const int LeastPlainExponent = -4;
    private const int GreatestPlainExponent = 5;

    // A longer logarithmic axis leaves out powers of ten, so that its ticks part it into this many stretches at most.
    private const int MostTickIntervals = 8;

    private readonly Attributes attributes;

    private FigureAxis(Attributes attributes) => this.attributes = attributes;

    public bool IsHidden => attributes.ContainsKey("visible");

    /// <summary>Whether a unit on this axis is as long as one on the horizontal axis.</summary>
    public bool HasScaleOfX => attributes.ContainsKey("scaleanchor");

    private bool IsLogarithmic => attributes.ContainsKey("type");

    /// <summary>A linear axis in the book's style, whose ends follow the data.</summary>
    public static FigureAxis Titled(string title)
    {
        var attributes = new Attributes
        {
            ["title"] = new { text = ForPlotly.Text(title), standoff = 6 },
            ["gridcolor"] = "#eee",
            ["zeroline"] = false,
            ["showline"] = true,
            ["linecolor"] = "#999",
            ["ticks"] = "outside",
            ["tickcolor"] = "#999",
            ["exponentformat"] = "power",
            ["minexponent"] = 4,
        };
        return new FigureAxis(attributes);
    }

    public FigureAxis Hidden() => With("visible", false);

    public FigureAxis Logarithmic() => With("type", "log");

    public FigureAxis WithRange(double from, double to) => With("range", new[] { from, to });

    public FigureAxis WithTicksEvery(double step) => With("dtick", step);

    /// <summary>Makes a unit on this axis as long as one on the horizontal axis.</summary>
    public FigureAxis WithScaleOfX() => With("scaleanchor", "x");

    /// <summary>To match the scale of the other axis, this one may get shorter, rather than widen its range.</summary>
    public FigureAxis ShrinkingToFit() => With("constrain", "domain");

    /// <summary>Writes names at 0, 1, 2 and so on in place of numbers, with half a unit free at both ends.</summary>
    public FigureAxis WithNames(string[] names)
    {
        var places = Enumerable.Range(0, names.Length).ToArray();
        var texts = Array.ConvertAll(names, ForPlotly.Text);
        return With("tickvals", places).With("ticktext", texts).WithRange(-0.5, names.Length - 0.5);
    }

    /// <summary>The axis as Plotly takes it.</summary>
    /// <param name="data">The coordinates of all that is drawn. They decide the ticks of a logarithmic axis.</param>
    public Attributes ToPlotly(IEnumerable<double> data)
    {
        if (!IsLogarithmic)
        {
            return attributes;
        }

        if (attributes.GetValueOrDefault("range") is double[] range)
        {
            // Plotly wants the ends of a logarithmic axis as exponents.
            var ends = Array.ConvertAll(range, Math.Log10);
            return WithLogarithmicTicks(attributes.With("range", ForPlotly.Numbers(ends)), ends);
        }

        var shown = data.Where(value => value > 0).DefaultIfEmpty(1);
        return WithLogarithmicTicks(attributes, [.. shown.Select(Math.Log10)]);
    }

    /// <summary>Chooses ticks that span the given powers of ten. By itself Plotly labels 0.02 as a bare 2.</summary>
    private static Attributes WithLogarithmicTicks(Attributes axis, double[] exponents)
    {
        var least = exponents.Min();
        var greatest = exponents.Max();
        var decades = greatest - least;

        // Within less than a decade, the ticks are left to Plotly.
        if (decades < 1)
        {
            return axis;
        }

        var canBeWrittenOut = least > LeastPlainExponent && greatest < GreatestPlainExponent;
        if (decades < DecadesForFineTicks && canBeWrittenOut)
        {
            // "D2" asks for ticks at 1, 2 and 5 in each decade, and "~g" for plain numbers without trailing zeros.
            return axis.With("dtick", "D2").With("tickformat", "~g");
        }

        var decadesPerTick = Math.Ceiling(decades / MostTickIntervals);
        return axis.With("dtick", decadesPerTick);
    }

    private FigureAxis With(string name, object value) => new(attributes.With(name, value));
}
