namespace PullIn.Notebooks;

/// <summary>Figures that are shown together, above one caption. <see cref="Plot.Row"/> makes them.</summary>
public sealed class Panels
{
    /// <summary>Without a caption of their own, the panels take those of their figures, each once.</summary>
    internal Panels(FigureContent[] figures, string? caption = null)
    {
        Figures = figures;
        var figuresCaptions = figures.Select(figure => figure.Caption).Where(text => text != "").Distinct();
        CaptionText = caption ?? string.Join(' ', figuresCaptions);
    }

    internal FigureContent[] Figures { get; }

    internal string CaptionText { get; }

    /// <summary>Says what to see in the figures. The text stands below them, and is their text alternative.</summary>
    public Panels Caption(string text) => new(Figures, Prose.AsOneParagraph(text));
}
