using PullIn.Cli;

namespace PullIn.Tests;

/// <summary>Every page of the built book, as a browser shows it.</summary>
[Trait("Speed", "Slow")]
public class PageTests(BuiltBook book)
{
    // Each of these scripts gives a list of faults. The first finds what a reader would see as broken: an empty chart,
    // a formula that KaTeX refused or shows in red, TeX or Markdown left in the prose, and a page that is too wide.
    private const string VisibleFaults = """
        (() => {
          const all = selector => [...document.querySelectorAll(selector)];
          const prose = document.querySelector('main').cloneNode(true);
          prose.querySelectorAll('.katex, pre, code, .pullin-charts').forEach(element => element.remove());
          const isEmpty = chart => !chart.querySelector('.trace path, .heatmaplayer image');
          const isBadTex = math =>
            !math.querySelector('.katex') || math.querySelector('.katex-error, [style*="cc0000"]');
          const rawMarkup = prose.textContent.match(/.{0,30}(\$|\\[a-zA-Z(\[]|\*\*).{0,30}/g) ?? [];
          return [
            ...all('.pullin-chart').filter(isEmpty).map(chart => 'empty chart: ' + chart.ariaLabel),
            ...all('.math').filter(isBadTex).map(math => 'bad TeX: ' + math.textContent),
            ...rawMarkup.map(text => 'raw markup: ' + text),
            ...(document.documentElement.scrollWidth > innerWidth ? ['wider than the screen'] : []),
          ];
        })()
        """;

    private const string ScrollingFormulasAndCode = """
        [...document.querySelectorAll('.katex-display, .source pre')]
          .filter(box => box.scrollWidth > box.clientWidth + 1)
          .map(box => 'scrolls sideways: ' + box.textContent)
        """;

    // A line of code that is much higher than one line of text has wrapped.
    private const string WrappedLines = """
        [...document.querySelectorAll('.source .line')]
          .filter(line => line.offsetHeight > 1.5 * parseFloat(getComputedStyle(line).lineHeight))
          .map(line => 'wraps: ' + line.textContent)
        """;

    // Moving each slider from one end to the other must show other layers.
    private const string DeadSliders = """
        [...document.querySelectorAll('[data-steps]')].filter(slider => {
          const chart = slider.closest('.pullin-panel').querySelector('.pullin-chart');
          const shownAt = step => {
            slider.value = step;
            slider.dispatchEvent(new Event('input'));
            return chart.data.map(layer => +layer.visible).join('');
          };
          const [first, last] = [shownAt(slider.min), shownAt(slider.max)];
          return first === last || !first.startsWith('1') || !last.endsWith('1');
        }).map(slider => 'dead slider: ' + slider.parentNode.textContent)
        """;

    [Theory]
    [InlineData(OpenPage.Desktop)]
    [InlineData(OpenPage.Phone)]
    public async Task Every_page_reads_from_disk_without_a_network(int width)
    {
        await using var browser = await OpenPage.Browser();

        var faults = new List<string>();
        var chartsOnPages = 0;
        foreach (var file in book.Pages)
        {
            await using var open = await OpenPage.At(browser, file, width);
            await open.Unfold();

            faults.AddRange(await FaultsOn(open, Path.GetFileName(file), width));
            chartsOnPages += await open.Ask<int>("document.querySelectorAll('.pullin-charts').length");
        }

        Assert.True(faults is [], string.Join('\n', faults));
        Assert.Equal(CountChartsInNotebooks(), chartsOnPages);
    }

    /// <summary>Everything that is wrong with one unfolded page, each fault under the name of the page.</summary>
    private static async Task<IEnumerable<string>> FaultsOn(OpenPage open, string fileName, int width)
    {
        var faults = new List<string>();
        faults.AddRange(await open.Ask<string[]>(VisibleFaults));
        faults.AddRange(await open.Ask<string[]>(ScrollingFormulasAndCode));
        faults.AddRange(await open.Ask<string[]>(DeadSliders));
        faults.AddRange(open.Faults);

        // On a phone, lines of code are meant to wrap.
        var codeMustFit = width == OpenPage.Desktop && ChapterTests.IsInShortLines(fileName);
        if (codeMustFit)
        {
            faults.AddRange(await open.Ask<string[]>(WrappedLines));
        }

        return faults.Select(fault => $"{fileName}: {fault}");
    }

    private int CountChartsInNotebooks()
    {
        var notebooks = Directory.GetFiles(book.Folder, "*.ipynb").Select(Notebook.Load);
        var cells = notebooks.SelectMany(notebook => notebook.Cells);
        return cells.SelectMany(cell => cell.Outputs).Count(output => output.IsChart);
    }
}
