using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using PullIn.Cli;

namespace PullIn.Tests;

/// <summary>Small books made for the test, which need no kernel and no browser.</summary>
public sealed partial class SiteTests : IDisposable
{
    // The number 1.1 names its chapter, so other pages can refer to it. The plain number 2 holds on this page only.
    private const string ChapterWithEquations = """
        # One

        $$
        x < y \tag{1.1}
        $$

        $$
        z \tag{2}
        $$

        ## Its own part
        """;

    private readonly Scratch scratch = new();

    [Theory]
    [InlineData("By (1.1) it holds.", "<a href=\"01-a.html#eq-1.1\" data-equation=\"x &lt; y\">(1.1)</a> it holds.")]
    [InlineData("As in Chapter 1.", "As in <a href=\"01-a.html\">Chapter 1</a>.")]
    [InlineData("In chapters 2 and 1.", "In chapters 2 and <a href=\"01-a.html\">1</a>.")]
    [InlineData("See appendix B.", "See <a href=\"appendix-b-more.html\">appendix B</a>.")]
    [InlineData("[There](01-a.ipynb#Its-own-part)", "<a href=\"01-a.html#its-own-part\">There</a>")]
    [InlineData("<a id=\"My_Place\"></a> [Back](#My_Place)", "<a href=\"#My_Place\">Back</a>")]
    [InlineData("Call `Bounds.All`.", "<a href=\"api/PullIn.Bounds.html#All\"><code>Bounds.All</code></a>.")]
    [InlineData("[Read chapter 1](https://example.com)", "<a href=\"https://example.com\">Read chapter 1</a>")]
    [InlineData("Not (1.9), (2), chapter 7 or `Other`.", "Not (1.9), (2), chapter 7 or <code>Other</code>.")]
    public void Prose_links_what_the_book_has_and_nothing_else(string prose, string expected)
    {
        var files = Build(
            ("01-a.ipynb", ChapterWithEquations),
            ("02-b.ipynb", $"# Two\n\n{prose}"),
            ("appendix-b-more.ipynb", "# More")
        );

        Assert.Contains(expected, files["02-b.html"]);
        Assert.Contains("id=\"eq-1.1\"", files["01-a.html"]);
        Assert.Contains("id=\"its-own-part\"", files["01-a.html"]);
    }

    [Fact]
    public void A_title_stays_text_in_the_frame_and_the_search()
    {
        // The title holds tags for the browser and an expression for the templates. Neither may act on it.
        var files = Build(("01-a.ipynb", "# `</script><img src=x>` {{ 1 + 1 }}\n\n## `<img src=y>`"));

        string[] showingTheTitle = ["index.html", "01-a.html", "api/index.html", "assets/search-index.js"];
        Assert.All(showingTheTitle, name => Assert.DoesNotContain("<img", files[name]));
        Assert.Contains("&lt;/script&gt;&lt;img src=x&gt; {{ 1 + 1 }}", files["index.html"]);
    }

    [Fact]
    public void The_front_page_of_a_users_own_book_links_only_its_pages()
    {
        var frontPage = BuildSmallestBook()["index.html"];

        var linked = LinkToPage().Matches(frontPage).Select(link => link.Groups["page"].Value);

        Assert.Equal(["01-a.html", "api/index.html", "index.html"], linked.Distinct().Order(StringComparer.Ordinal));
    }

    [Fact]
    public void Without_npm_pages_link_the_pinned_packages()
    {
        var pinned = File.ReadAllText(Path.Combine(Tool.Checkout, "lib", "PullIn.Cli", "package.json"));
        NpmPackage[] packages = [NpmPackage.Katex(scratch.Folder), NpmPackage.MiniSearch(scratch.Folder)];

        var page = BuildSmallestBook()["01-a.html"];

        foreach (var package in packages)
        {
            var folder = $"https://cdn.jsdelivr.net/npm/{package.Name}@{package.Version}/{package.Distribution}";
            Assert.Contains($"{folder}/{package.Script}", page);
            Assert.Contains($"\"{package.Name}\": \"{package.Version}\"", pinned);
        }
    }

    [Fact]
    public void The_reference_has_a_page_for_every_public_type()
    {
        Type[] oneOfEach = [typeof(Covariance), typeof(Gnss.Signal), typeof(Formats.Rinex), typeof(Notebooks.Figure)];
        var publicTypes = oneOfEach.SelectMany(type => type.Assembly.GetExportedTypes());

        // The full name of a nested type has a plus sign where its page has a dot.
        var expectedPages = publicTypes.Select(type => $"api/{type.FullName.Replace('+', '.')}.html");

        var files = BuildSmallestBook();

        var pages = files.Keys.Where(name => name.StartsWith("api/PullIn.", StringComparison.Ordinal));
        Assert.Equal(expectedPages.Order(), pages.Order());
    }

    [Fact]
    public void A_members_entry_has_its_signature_its_comment_and_links()
    {
        var page = BuildSmallestBook()["api/PullIn.IntegerSolver.html"];

        var text = WebUtility.HtmlDecode(Tag().Replace(page, ""));
        const string Parameters = "ReadOnlySpan<double> ambiguities, int candidates = 2, SearchBudget budget = default";
        Assert.Contains($"IntegerSolution Solve({Parameters})", text);
        Assert.Contains("How many vectors to find.", text);
        Assert.Contains("<a href=\"PullIn.SearchBudget.html\">SearchBudget</a>", page);
        Assert.Contains("<a href=\"PullIn.IntegerSolver.html#SetCovariance\"><code>SetCovariance</code></a>", page);
    }

    public void Dispose() => scratch.Dispose();

    // A link to an HTML file, as in href="01-a.html".
    [GeneratedRegex("href=\"(?<page>[^\"#]+\\.html)")]
    private static partial Regex LinkToPage();

    // Any tag, such as <code> or </code>.
    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();

    private Dictionary<string, string> BuildSmallestBook() => Build(("01-a.ipynb", "# A"));

    /// <summary>
    /// The text of each file, by its path, of a book whose chapters have one cell of prose each. The tool's folder is
    /// the scratch folder, which holds no npm packages.
    /// </summary>
    private Dictionary<string, string> Build(params (string Name, string Prose)[] chapters)
    {
        var paths = Array.ConvertAll(chapters, chapter => scratch.Notebook(chapter.Name, chapter.Prose));
        var notebooks = Array.ConvertAll(paths, Notebook.Load);
        var files = new BookSite(toolFolder: scratch.Folder).Files(notebooks, assignments: [], setup: []);
        return files.ToDictionary(file => file.Key, file => Encoding.UTF8.GetString(file.Value));
    }
}
