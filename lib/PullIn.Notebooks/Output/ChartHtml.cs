using System.Text;
using System.Text.Json;
using Plotly.NET;
using static System.Net.WebUtility;

namespace PullIn.Notebooks;

/// <summary>
/// Charts as HTML that is the same on every run: no random ids, and no copy of plotly.js. The styles are inline,
/// because Jupyter has no style sheet of ours.
/// </summary>
/// <remarks>
/// An output is a row of panels above a caption. Each panel has a heading, a canvas and perhaps a slider. The canvas
/// holds its chart as JSON, which the script at the end of the output draws.
/// </remarks>
internal static class ChartHtml
{
    /// <summary>How every chart output begins, so that the tool can tell it from other HTML.</summary>
    public const string Start = "<div class=\"pullin-charts";

    // The book's themes set these colours. Elsewhere a chart is dark on white.
    private const string RowStyle =
        "max-width:780px;background:var(--pullin-paper,#fff);color:var(--pullin-ink,#222);"
        + "font:14px/1.45 system-ui,sans-serif";

    private const string CaptionStyle = "padding:6px 0;text-align:left;color:var(--pullin-faint,#565e67)";

    private const string TitleStyle = "font-weight:600;line-height:1.3;padding:4px 0";

    private const string LegendStyle = "display:flex;flex-wrap:wrap;gap:0 14px;margin-bottom:auto;font-size:12px";

    private const string SliderStyle = "display:block;width:100%;height:24px;margin:0;accent-color:#0072B2";

    // The heights, in pixels, of a figure that stands alone, and of a chart made with Plotly's own functions.
    private const int UsualHeight = 350;
    private const int EqualAxesHeight = 390;
    private const int PlainChartHeight = 450;

    // Panels wrap when they would get narrower than this, so a row of 780 pixels holds two wide or three narrow ones.
    private const int WidePanel = 300;
    private const int NarrowPanel = 220;

    /// <summary>The script that ends every chart output and draws it.</summary>
    public static string Script { get; } = $"<script>{Resources.Text(typeof(ChartHtml), "draw-charts.js")}</script>";

    /// <summary>The plotly.js that Plotly.NET was built for.</summary>
    public static byte[] PlotlyJs() => Resources.Bytes(typeof(GenericChart), "Plotly.NET.plotly-2.28.0.min.js");

    /// <summary>The output for a chart made with Plotly's own functions, which has its own title and legend.</summary>
    public static string Of(GenericChart chart)
    {
        var canvas = Canvas(chart, textAlternative: "Chart", PlainChartHeight);
        return Row(Panel(canvas, WidePanel), caption: "");
    }

    /// <summary>The output for one figure.</summary>
    public static string Of(Figure figure) => Of(Plot.Row(figure));

    /// <summary>The output for figures side by side.</summary>
    public static string Of(Panels panels)
    {
        // Three panels share a row, as do six or nine. Any other number goes two to a row.
        var count = panels.Figures.Length;
        var leastWidth = count % 3 == 0 ? NarrowPanel : WidePanel;

        var html = new StringBuilder();
        foreach (var figure in panels.Figures)
        {
            var textAlternative = TextAlternative(figure.Title, panels.CaptionText);
            var canvas = Canvas(PlotlyChart.Bare(figure), textAlternative, Height(figure, count));
            var content = Heading(figure) + canvas + SliderControl(figure.Slider);
            html.Append(Panel(content, leastWidth));
        }

        return Row(html.ToString(), panels.CaptionText);
    }

    /// <summary>A figure that shares its row is narrower, so it is lower too, unless its height was chosen.</summary>
    private static int Height(FigureContent figure, int panelCount)
    {
        if (figure.ChosenHeight is { } chosen)
        {
            return chosen;
        }

        var alone = figure.HasEqualAxes ? EqualAxesHeight : UsualHeight;
        return panelCount switch
        {
            1 => alone,
            2 => alone * 9 / 10,
            _ => alone * 7 / 10,
        };
    }

    /// <summary>What a screen reader says in place of the picture.</summary>
    private static string TextAlternative(string title, string caption) =>
        caption == "" ? title : $"{title}. {caption}";

    private static string Row(string panels, string caption)
    {
        var row = $"<div class=\"pullin-panels\" style=\"display:flex;flex-wrap:wrap;gap:12px\">{panels}</div>";
        var figure = $"<figure style=\"margin:0\">{row}{Caption(caption)}</figure>";

        // The two ignore classes keep Jupyter from typesetting dollar signs in a title.
        return $"{Start} tex2jax_ignore mathjax_ignore\" style=\"{RowStyle}\">{figure}</div>{Script}";
    }

    private static string Caption(string text) =>
        text == "" ? "" : $"<figcaption style=\"{CaptionStyle}\">{HtmlEncode(text)}</figcaption>";

    private static string Panel(string content, int leastWidth)
    {
        var style = $"flex:1 1 {leastWidth}px;min-width:0;display:flex;flex-direction:column";
        return $"<div class=\"pullin-panel\" style=\"{style}\">{content}</div>";
    }

    /// <summary>The title of a figure, and its legend below it.</summary>
    private static string Heading(FigureContent figure)
    {
        var title = $"<div style=\"{TitleStyle}\">{HtmlEncode(figure.Title)}</div>";
        var entries = string.Concat(figure.Legend.Select(entry => entry.Html()));
        return $"{title}<div style=\"{LegendStyle}\">{entries}</div>";
    }

    /// <summary>The box into which a chart will be drawn, with the chart's data inside it.</summary>
    private static string Canvas(GenericChart chart, string textAlternative, int height)
    {
        // Without any "<" in it, the JSON cannot end the script element that holds it.
        var json = GenericChart.toFigureJson(chart).Replace("<", "\\u003c", StringComparison.Ordinal);
        var data = $"<script type=\"application/json\">{json}</script>";

        var asOnePicture = $"role=\"img\" aria-label=\"{HtmlEncode(textAlternative)}\"";
        return $"<div class=\"pullin-chart\" {asOnePicture} style=\"height:{height}px\">{data}</div>";
    }

    /// <summary>The browser's own range input works by keyboard and touch, which Plotly's slider does not.</summary>
    private static string SliderControl(Slider? slider)
    {
        if (slider is null)
        {
            return "";
        }

        var stepName = $"<span class=\"pullin-step\">{HtmlEncode(slider.Labels[slider.Start])}</span>";
        var steps = JsonSerializer.Serialize(new { labels = slider.Labels, layers = slider.StepOfLayer });
        var input =
            $"<input type=\"range\" min=\"0\" max=\"{slider.Labels.Length - 1}\" value=\"{slider.Start}\" "
            + $"autocomplete=\"off\" data-steps=\"{HtmlEncode(steps)}\" style=\"{SliderStyle}\">";
        return $"<label style=\"display:block;font-size:13px;font-weight:400\">{stepName}{input}</label>";
    }
}
