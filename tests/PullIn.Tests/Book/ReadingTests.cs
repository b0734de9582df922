using System.Text;
using PullIn.Cli;
using PuppeteerSharp;
using PuppeteerSharp.Media;

namespace PullIn.Tests;

/// <summary>
/// What a reader does on a page: searching, copying, following an equation, changing the theme, printing.
/// </summary>
[Trait("Speed", "Slow")]
public class ReadingTests(BuiltBook book)
{
    private const string FirstResult = "document.querySelector('dialog li a')?.getAttribute('href')";

    // Presses every copy button, with the clipboard replaced by a list, and gives that list.
    private const string CopyEveryCell = """
        (() => {
          const copied = [];
          navigator.clipboard.writeText = async text => copied.push(text);
          document.querySelectorAll('.copy').forEach(button => button.click());
          return copied;
        })()
        """;

    private const string TitleAndCaptionOfEachFigure = """
        [...document.querySelectorAll('.pullin-charts')].map(figure =>
          [figure.querySelector('.pullin-panel > div').textContent, figure.querySelector('figcaption').textContent])
        """;

    private string StartHere => InBook("00-start-here.html");

    [Theory]
    [InlineData("index.html", "cycle slip", "appendix-a-notation.html#cycle-slip")]
    [InlineData("index.html", "decorelation", "#decorrelation")]
    [InlineData("api/index.html", "SolveInto", "../api/PullIn.IntegerSolver.html#SolveInto")]
    public async Task Search_works_from_disk_and_by_keyboard(string page, string query, string expected)
    {
        await using var browser = await OpenPage.Browser();
        await using var open = await OpenPage.At(browser, InBook(page));

        await open.Page.Keyboard.PressAsync("/");
        await open.Page.Keyboard.TypeAsync(query);
        await open.Page.WaitForSelectorAsync("dialog li");
        Assert.EndsWith(expected, await open.Ask<string>(FirstResult));

        await FollowByEnterKey(open);
        var expectedId = expected.Split('#')[1];
        Assert.Equal(expectedId, await open.Ask<string>("document.querySelector(':target').id"));
    }

    [Fact]
    public async Task A_search_without_results_says_so()
    {
        await using var browser = await OpenPage.Browser();
        await using var open = await OpenPage.At(browser, InBook("index.html"));

        await open.Page.ClickAsync(".open-search");
        await open.Page.Keyboard.TypeAsync("<img src=x onerror=alert(1)> qqqq");
        await open.Page.WaitForExpressionAsync("document.querySelector('[role=status]').textContent !== ''");

        var status = await open.Ask<string>("document.querySelector('[role=status]').textContent");
        Assert.Equal("Nothing was found.", status);
        Assert.Empty(open.Faults);
    }

    [Fact]
    public async Task Each_copy_button_gives_its_cell_as_the_notebook_has_it()
    {
        await using var browser = await OpenPage.Browser();
        await using var open = await OpenPage.At(browser, StartHere);
        var cells = Notebook.Load(Path.ChangeExtension(StartHere, "ipynb")).Cells;

        var copied = await open.Ask<string[]>(CopyEveryCell);

        Assert.Equal(cells.Where(cell => cell.IsCode).Select(cell => cell.Source), copied);
    }

    [Fact]
    public async Task The_theme_follows_the_system_until_the_reader_chooses_and_then_lasts()
    {
        // The colour reads "rgb(R, G, B)", and its red part is enough to tell the two themes apart.
        const string IsDark = "parseInt(getComputedStyle(document.body).backgroundColor.slice(4)) < 128";
        await using var browser = await OpenPage.Browser();
        await using var open = await OpenPage.At(browser, InBook("index.html"));

        var dark = new MediaFeatureValue { MediaFeature = MediaFeature.PrefersColorScheme, Value = "dark" };
        await open.Page.EmulateMediaFeaturesAsync([dark]);
        await open.Page.ReloadAsync();
        Assert.True(await open.Ask<bool>(IsDark));

        await open.Page.ClickAsync(".switch-theme");
        await open.Page.GoToAsync(new Uri(Path.Combine(book.Folder, "api", "index.html")).AbsoluteUri);
        Assert.False(await open.Ask<bool>(IsDark));
    }

    [Fact]
    public async Task A_reference_shows_its_equation_and_leads_to_it()
    {
        // This selects a reference from chapter 2 to an equation of chapter 1.
        const string Reference = "a[data-equation][href^='01-']";
        await using var browser = await OpenPage.Browser();
        await using var open = await OpenPage.At(browser, InBook("02-unbiased-integer-estimators.html"));
        var number = await open.Ask<string>($"document.querySelector(\"{Reference}\").textContent");

        await open.Page.FocusAsync(Reference);
        Assert.True(await open.Ask<bool>("document.querySelector('.preview .katex').checkVisibility()"));

        await FollowByEnterKey(open);
        Assert.Equal(number, await open.Ask<string>("document.querySelector(':target .number').textContent"));
    }

    [Fact]
    public async Task A_folded_cell_shows_its_output_and_not_its_code()
    {
        await using var browser = await OpenPage.Browser();
        await using var open = await OpenPage.At(browser, StartHere);

        Assert.False(await open.Ask<bool>("document.querySelector('.folded .source').checkVisibility()"));
        Assert.True(await open.Ask<bool>("document.querySelector('.cell:has(.folded) .claim').checkVisibility()"));
        Assert.True(await open.Ask<bool>("document.querySelector('.cell:has(.folded) figcaption').checkVisibility()"));
    }

    [Fact]
    public async Task On_a_phone_the_contents_open_from_a_button()
    {
        const string ContentsShow = "document.querySelector('.contents').checkVisibility()";
        await using var browser = await OpenPage.Browser();
        await using var open = await OpenPage.At(browser, StartHere, OpenPage.Phone);
        Assert.False(await open.Ask<bool>(ContentsShow));

        await open.Page.ClickAsync(".open-contents");
        Assert.True(await open.Ask<bool>(ContentsShow));

        await open.Page.ClickAsync(".contents ul a");
        Assert.False(await open.Ask<bool>(ContentsShow));
    }

    [Fact]
    public async Task Printing_keeps_each_figure_on_one_sheet_with_its_caption()
    {
        var pdfToText = Programs.Find("pdftotext");
        Tool.Needs(pdfToText is not null, "Poppler's pdftotext");
        await using var browser = await OpenPage.Browser();
        await using var open = await OpenPage.At(browser, InBook("01-gps-and-integer-estimation.html"));
        await open.Page.WaitForExpressionAsync("!document.querySelector('.pullin-chart:not([data-drawn])')");
        var figures = await open.Ask<string[][]>(TitleAndCaptionOfEachFigure);

        var sheets = await PrintedSheets(open, pdfToText);

        Assert.NotEmpty(figures);
        foreach (var titleAndCaption in figures)
        {
            var title = Letters(titleAndCaption[0]);
            var caption = Letters(titleAndCaption[1]);
            Assert.Contains(sheets, sheet => sheet.Contains(title) && sheet.Contains(caption));
        }
    }

    /// <summary>Presses Enter, and waits until the browser has arrived where that leads.</summary>
    private static async Task FollowByEnterKey(OpenPage open)
    {
        // The wait must begin first, or it could miss the navigation.
        var navigation = open.Page.WaitForNavigationAsync();
        await open.Page.Keyboard.PressAsync("Enter");
        await navigation;
    }

    /// <summary>Prints the page on A4 paper, and gives the letters on each sheet.</summary>
    private static async Task<string[]> PrintedSheets(OpenPage open, string pdfToText)
    {
        using var scratch = new Scratch();
        await open.Page.PdfAsync(scratch.PathOf("chapter.pdf"), new PdfOptions { Format = PaperFormat.A4 });
        Tool.StartProgram(pdfToText, scratch.Folder, environment: [], "-raw", "chapter.pdf", "chapter.txt").Succeeded();

        // A form feed ends each sheet.
        var sheets = File.ReadAllText(scratch.PathOf("chapter.txt")).Split('\f');
        return Array.ConvertAll(sheets, Letters);
    }

    /// <summary>Line breaks, ligatures and symbols do not survive in a PDF, but plain letters do.</summary>
    private static string Letters(string text)
    {
        var withoutLigatures = text.Normalize(NormalizationForm.FormKD);
        return string.Concat(withoutLigatures.Where(char.IsAsciiLetter));
    }

    private string InBook(string page) => Path.Combine(book.Folder, page);
}
