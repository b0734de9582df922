using System.Collections.Concurrent;
using PullIn.Cli;
using PuppeteerSharp;

namespace PullIn.Tests;

/// <summary>A page of the book, opened from disk with the network off, and whatever went wrong on it.</summary>
internal sealed class OpenPage : IAsyncDisposable
{
    // The widths of the two screens that the book is tested on, in pixels.
    public const int Desktop = 1280;
    public const int Phone = 375;

    private const int ScreenHeight = 800;

    // A chapter with many charts takes long to draw on a machine that is busy with other tests.
    private const int PatienceInMilliseconds = 180_000;

    // The page fits its wide formulas and tables a frame after they appear, so a few frames are enough.
    private const int FramesToSettle = 4;

    private const string OpenEveryFold = "document.querySelectorAll('main details').forEach(fold => fold.open = true)";

    private const string ChartsFitTheirBoxes = """
        [...document.querySelectorAll('.pullin-chart')].filter(chart => chart.checkVisibility()).every(chart =>
          chart.dataset.drawn && Math.abs(chart.querySelector('svg').clientWidth - chart.clientWidth) < 2)
        """;

    private readonly ConcurrentBag<string> faults = [];

    private OpenPage(IPage page)
    {
        Page = page;
        page.DefaultTimeout = PatienceInMilliseconds;
        page.Console += (_, logged) => faults.Add($"console: {logged.Message.Text}");
        page.PageError += (_, error) => faults.Add($"script: {error.Message}");
        page.RequestFailed += (_, failure) => faults.Add($"request: {failure.Request.Url}");
    }

    public IPage Page { get; }

    /// <summary>The messages on the console, the errors of scripts and the failed requests so far.</summary>
    public IEnumerable<string> Faults => faults;

    /// <summary>Starts a browser, or skips the test on a machine that cannot show the book offline.</summary>
    public static Task<IBrowser> Browser()
    {
        Tool.Needs(ChartCamera.Chromium is not null, "Chromium");
        Tool.Needs(!new BookSite(AppContext.BaseDirectory).NeedsNetwork, "KaTeX with MiniSearch, from npm,");
        return ChartCamera.Launch();
    }

    /// <summary>Opens a file in a new tab, on a screen of the given width.</summary>
    public static async Task<OpenPage> At(IBrowser browser, string file, int width = Desktop)
    {
        var open = new OpenPage(await browser.NewPageAsync());
        await open.Page.SetViewportAsync(new ViewPortOptions { Width = width, Height = ScreenHeight });
        await open.Page.SetOfflineModeAsync(true);
        await open.Page.GoToAsync(new Uri(file).AbsoluteUri, timeout: PatienceInMilliseconds);
        return open;
    }

    /// <summary>Opens every answer and every folded cell, and waits until the charts have been drawn.</summary>
    public async Task Unfold()
    {
        await Page.EvaluateExpressionAsync(OpenEveryFold);
        await Page.WaitForExpressionAsync(ChartsFitTheirBoxes);

        await Page.EvaluateExpressionAsync("document.fonts.ready.then(() => true)");
        for (var frame = 0; frame < FramesToSettle; frame++)
        {
            await Page.EvaluateExpressionAsync("new Promise(requestAnimationFrame)");
        }
    }

    /// <summary>The value of a JavaScript expression on the page.</summary>
    public Task<T> Ask<T>(string expression) => Page.EvaluateExpressionAsync<T>(expression);

    public ValueTask DisposeAsync() => Page.DisposeAsync();
}
