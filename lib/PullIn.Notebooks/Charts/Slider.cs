namespace PullIn.Notebooks;

/// <summary>The steps of a figure that shows one of several pictures at a time.</summary>
/// <param name="Labels">What each step is called.</param>
/// <param name="Start">The step that shows first.</param>
/// <param name="StepOfLayer">For each layer of the figure, the step that it belongs to.</param>
internal sealed record Slider(string[] Labels, int Start, int[] StepOfLayer)
{
    /// <summary>
    /// One figure that holds the layers of all the pictures, and a slider that chooses which of them are visible. Its
    /// title, axes and caption are those of the picture that it starts with.
    /// </summary>
    public static FigureContent Through(FigureContent[] pictures, string[] labels, int start)
    {
        var layers = new List<Attributes>();
        var stepOfLayer = new List<int>();
        for (var step = 0; step < pictures.Length; step++)
        {
            foreach (var layer in pictures[step].Layers)
            {
                layers.Add(layer.With("visible", step == start));
                stepOfLayer.Add(step);
            }
        }

        var legend = pictures.SelectMany(picture => picture.Legend).DistinctBy(entry => entry.Name);
        var slider = new Slider(labels, start, [.. stepOfLayer]);
        return pictures[start] with { Layers = [.. layers], Legend = [.. legend], Slider = slider };
    }

    /// <summary>Plotly's own slider, for a chart that leaves the book's style. Pages use a range input.</summary>
    public Attributes ToPlotly()
    {
        // The labels under the ticks would overlap, so only that of the current step can be seen.
        var invisibleFont = new { color = "rgba(0,0,0,0)" };
        var currentLabelFont = new { color = "#222", size = 13 };
        var roomAboveAndBelow = new { t = 50, b = 4 };

        return new Attributes
        {
            ["active"] = Start,
            ["pad"] = roomAboveAndBelow,
            ["font"] = invisibleFont,
            ["ticklen"] = 3,
            ["minorticklen"] = 3,
            ["currentvalue"] = new { font = currentLabelFont },
            ["steps"] = Labels.Select(PlotlyStep).ToArray(),
        };
    }

    /// <summary>At each step Plotly restyles the chart, so that only the layers of that step are visible.</summary>
    private object PlotlyStep(string label, int step)
    {
        var visible = Array.ConvertAll(StepOfLayer, owner => owner == step);
        return new
        {
            label = ForPlotly.Text(label),
            method = "restyle",
            args = new object[] { "visible", visible },
        };
    }
}
