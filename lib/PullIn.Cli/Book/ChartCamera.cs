using System.Text;
using PullIn.Notebooks;
using PuppeteerSharp;

namespace PullIn.Cli;

/// <summary>Photographs charts in Chromium, which it starts only when the first one is wanted.</summary>
internal sealed class ChartCamera : IDisposable
{
    // In pixels. The window holds a chart at its full width of 780, between the page's margins of 8.
    private const int WindowWidth = 796;
    private const int WindowHeight = 1600;

    // Unlike innerHTML, a contextual fragment runs its scripts.
    private const string ShowHtml =
        "html => document.body.replaceChildren(document.createRange().createContextualFragment(html))";

    // The script of a chart marks it with data-drawn when it has finished.
    private const string AllChartsAreDrawn = "!document.querySelector('.pullin-chart:not([data-drawn])')";

    private const string RemoveSliders = "document.querySelectorAll('[data-steps]').forEach(each => each.remove())";

    private IBrowser? browser;
    private IPage? page;

    /// <summary>The path of the browser: the file that PULLIN_CHROMIUM names, or else an installed one.</summary>
    public static string? Chromium
    {
        get
        {
            var chosen = Environment.GetEnvironmentVariable("PULLIN_CHROMIUM");
            if (File.Exists(chosen))
            {
                return chosen;
            }

            return Programs.Find("chromium", "chromium-browser", "google-chrome", "chrome");
        }
    }

    /// <summary>Starts the browser with no way out to any network.</summary>
    /// <exception cref="InvalidInputException">There is no browser.</exception>
    public static Task<IBrowser> Launch()
    {
        var executable = Chromium;
        if (executable is null)
        {
            throw new InvalidInputException(
                "Drawing charts needs Chromium. Install it, or set PULLIN_CHROMIUM to the path of Chrome or Edge."
            );
        }

        return Puppeteer.LaunchAsync(new LaunchOptions { ExecutablePath = executable, Args = BrowserArguments() });
    }

    /// <summary>A PNG picture of a chart output, as <see cref="ChartHtml"/> writes one.</summary>
    public byte[] Photograph(string chartHtml) => PhotographAsync(chartHtml).GetAwaiter().GetResult();

    public void Dispose() => browser?.Dispose();

    private static string[] BrowserArguments()
    {
        List<string> arguments =
        [
            "--disable-gpu",
            "--disable-quic",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            // Text that is smoothed for one kind of screen would have coloured fringes in a picture.
            "--disable-lcd-text",
            // Every host but this machine fails to resolve.
            "--host-resolver-rules=\"MAP * ~NOTFOUND, EXCLUDE 127.0.0.1\"",
        ];

        // Chromium refuses to start its sandbox as root.
        if (Environment.IsPrivilegedProcess)
        {
            arguments.Add("--no-sandbox");
        }

        return [.. arguments];
    }

    private async Task<byte[]> PhotographAsync(string chartHtml)
    {
        page ??= await OpenPageWithPlotly();
        await page.EvaluateFunctionAsync(ShowHtml, chartHtml);
        await page.WaitForExpressionAsync(AllChartsAreDrawn);

        // A picture cannot slide, so it shows only the name of the step.
        await page.EvaluateExpressionAsync(RemoveSliders);

        var charts = await page.QuerySelectorAsync(".pullin-charts");
        return await charts.ScreenshotDataAsync();
    }

    /// <summary>Starts the browser, and opens the empty page on which all charts are drawn in turn.</summary>
    private async Task<IPage> OpenPageWithPlotly()
    {
        browser = await Launch();
        var emptyPage = await browser.NewPageAsync();
        await emptyPage.SetViewportAsync(new ViewPortOptions { Width = WindowWidth, Height = WindowHeight });

        var plotly = Encoding.UTF8.GetString(ChartHtml.PlotlyJs());
        await emptyPage.AddScriptTagAsync(new AddTagOptions { Content = plotly });
        return emptyPage;
    }
}
