using System.Net;
using System.Text;

namespace PullIn.Notebooks;

/// <summary>A chart as a page of its own, with plotly.js inside it, so that it opens without a network.</summary>
internal static class ChartPage
{
    private const string Opening =
        "<!doctype html><html lang=\"en\"><meta charset=\"utf-8\">"
        + "<meta name=\"viewport\" content=\"width=device-width\">";

    /// <summary>The content of the HTML file, in UTF-8.</summary>
    public static byte[] Of(Figure figure)
    {
        var title = WebUtility.HtmlEncode(figure.Content.Title);
        var beforePlotly = Encoding.UTF8.GetBytes($"{Opening}<title>{title}</title><script>");
        var afterPlotly = Encoding.UTF8.GetBytes($"</script><body>{ChartHtml.Of(figure)}</body></html>\n");
        return [.. beforePlotly, .. ChartHtml.PlotlyJs(), .. afterPlotly];
    }
}
