using System.Text;
using PullIn.Notebooks;

namespace PullIn.Cli;

/// <summary>Every file of the book, by its path: pages, executed notebooks, and what the pages load.</summary>
/// <param name="toolFolder">The folder that holds the build's copies of the npm packages.</param>
internal sealed class BookSite(string toolFolder)
{
    private static readonly string[] OwnAssets =
    [
        "book.css",
        "charts.css",
        "print.css",
        "theme.js",
        "book.js",
        "search.js",
    ];

    private readonly NpmPackage katex = NpmPackage.Katex(toolFolder);
    private readonly NpmPackage miniSearch = NpmPackage.MiniSearch(toolFolder);

    /// <summary>
    /// Whether the pages must load a package from a CDN, because the build could not take it from npm.
    /// </summary>
    public bool NeedsNetwork => katex.IsRemote || miniSearch.IsRemote;

    /// <summary>The content of each file, under its path within the book.</summary>
    /// <param name="chapters">The executed chapters and appendices.</param>
    /// <param name="assignments">Students' copies of the assignments.</param>
    /// <param name="setup">The setup.dib that the notebooks import.</param>
    public OrderedDictionary<string, byte[]> Files(Notebook[] chapters, Notebook[] assignments, byte[] setup)
    {
        var api = new PublicApi();
        var apiLinks = new ApiLinks(api);
        var apiPages = new ApiPages(api, apiLinks);

        // The API reference has a page for each type. The search covers them, but the contents list only the overview.
        var contents = Contents(chapters, assignments, apiLinks, apiPages);
        BookPage[] pages = [.. ReadingOrder(contents), .. apiPages.TypePages()];

        var files = new OrderedDictionary<string, byte[]>();
        foreach (var page in pages.Prepend(FrontPage(contents)))
        {
            files[page.Path] = Encoding.UTF8.GetBytes(Framed(page, contents));
        }

        foreach (var notebook in chapters.Concat(assignments))
        {
            files[notebook.Name] = notebook.ToBytes();
        }

        files[Chapters.SetupName] = setup;
        files["assets/search-index.js"] = SearchIndex.Script(pages);
        AddAssets(files);
        return files;
    }

    /// <summary>The parts of the book with their pages. A part that would be empty is left out.</summary>
    private static BookPart[] Contents(
        Notebook[] chapters,
        Notebook[] assignments,
        ApiLinks apiLinks,
        ApiPages apiPages
    )
    {
        var references = new CrossReferences(chapters);

        BookPart Part(string title, IEnumerable<Notebook> notebooks) =>
            new(title, [.. notebooks.Select(notebook => ChapterHtml.PageOf(notebook, references, apiLinks))]);

        BookPart[] parts =
        [
            Part("Chapters", chapters.Where(notebook => !Chapters.IsAppendix(notebook.Name))),
            Part("Appendices", chapters.Where(notebook => Chapters.IsAppendix(notebook.Name))),
            Part("Assignments", assignments),
            new("The library", [apiPages.Overview()]),
        ];
        return Array.FindAll(parts, part => part.Pages.Count > 0);
    }

    private static List<BookPage> ReadingOrder(BookPart[] contents) => [.. contents.SelectMany(part => part.Pages)];

    private static BookPage FrontPage(BookPart[] contents)
    {
        // The template links only to pages whose address is in this list, since a user's book may lack some chapters.
        var urls = ReadingOrder(contents).Select(page => page.Url).ToArray();
        var model = new
        {
            Contents = contents,
            Urls = urls,
            Cover = CoverPicture.Svg(),
        };
        return new BookPage("index.html", "GNSS integer ambiguity resolution", Templates.Render("front.html", model));
    }

    /// <summary>A whole HTML file: the page with the contents, links to its neighbours, and its scripts.</summary>
    private string Framed(BookPage page, BookPart[] contents)
    {
        // The front page and the pages of single types are not in the contents, and so have no neighbours.
        var readingOrder = ReadingOrder(contents);
        var place = readingOrder.IndexOf(page);
        var isInContents = place >= 0;

        var model = new
        {
            Page = page,
            Contents = contents,
            Previous = isInContents ? readingOrder.ElementAtOrDefault(place - 1) : null,
            Next = isInContents ? readingOrder.ElementAtOrDefault(place + 1) : null,
            HasCharts = page.Body.Contains(ChartHtml.Start, StringComparison.Ordinal),
            Katex = katex.Url(page.Root),
            SearchEngine = $"{miniSearch.Url(page.Root)}/{miniSearch.Script}",
        };
        return Templates.Render("page.html", model);
    }

    /// <summary>Adds the style sheets and scripts of the pages: our own, plotly.js and the npm packages.</summary>
    private void AddAssets(OrderedDictionary<string, byte[]> files)
    {
        foreach (var name in OwnAssets)
        {
            files[$"assets/{name}"] = Resources.Bytes(typeof(BookSite), name);
        }

        files["assets/draw-charts.js"] = Resources.Bytes(typeof(ChartHtml), "draw-charts.js");
        files["assets/plotly.min.js"] = ChartHtml.PlotlyJs();
        foreach (var (name, content) in katex.Files().Concat(miniSearch.Files()))
        {
            files[name] = content;
        }
    }
}
