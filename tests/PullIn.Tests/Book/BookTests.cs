using System.Text.RegularExpressions;
using PullIn.Cli;

namespace PullIn.Tests;

/// <summary>The files of the built book, read without a browser.</summary>
[Trait("Speed", "Slow")]
public partial class BookTests(BuiltBook book)
{
    // This is the limit that docs/contributing.md sets for a committed notebook, with its outputs.
    private const long MostBytesOfChapter = 1_500_000;

    private static string NotebookFolder => Path.Combine(Tool.Checkout, "notebooks");

    public static TheoryData<string> Names => [.. new Chapters(NotebookFolder).Paths.Select(Path.GetFileName)];

    [Fact]
    public void The_assignments_appear_without_their_solutions()
    {
        var files = Directory.GetFiles(book.Folder, "assignment-*").Select(File.ReadAllText).ToArray();

        // Each of the six assignments is there as a page and as a notebook.
        Assert.Equal(12, files.Length);
        foreach (var file in files)
        {
            Assert.Contains("YOUR CODE HERE", file, StringComparison.Ordinal);
            Assert.DoesNotContain("SOLUTION", file, StringComparison.Ordinal);
            Assert.DoesNotContain("HIDDEN", file, StringComparison.Ordinal);
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Committed_outputs_are_fresh_and_small(string name)
    {
        var committed = Notebook.Load(Path.Combine(NotebookFolder, name));
        var fresh = Notebook.Load(Path.Combine(book.Folder, name));

        var stale = StoredOutputs.StaleCells(committed, fresh);

        Assert.True(stale is [], $"The outputs of cell {string.Join(", ", stale)} are stale. Run `pullin refresh`.");
        Assert.InRange(new FileInfo(committed.FilePath).Length, 1, MostBytesOfChapter);
    }

    [Fact]
    public void Every_link_leads_somewhere()
    {
        var htmlByFile = book.Pages.ToDictionary(page => page, File.ReadAllText);

        var targets = htmlByFile.SelectMany(page => LinkTargets(page.Key, page.Value)).ToHashSet();

        Assert.NotEmpty(targets);
        Assert.All(targets, target => Assert.True(File.Exists(target.File), target.File));

        var targetsWithinPages = targets.Where(target => target.Id != "");
        Assert.All(targetsWithinPages, target => Assert.Contains($"id=\"{target.Id}\"", htmlByFile[target.File]));
    }

    private static IEnumerable<LinkTarget> LinkTargets(string page, string html)
    {
        foreach (Match link in LocalLink().Matches(html))
        {
            var relativePath = Uri.UnescapeDataString(link.Groups["path"].Value);
            var file = relativePath == "" ? page : Path.GetFullPath(relativePath, Path.GetDirectoryName(page));
            yield return new LinkTarget(file, Uri.UnescapeDataString(link.Groups["id"].Value));
        }
    }

    // A link without a scheme such as https:, as in href="api/index.html#pullin".
    [GeneratedRegex("href=\"(?<path>[^\":#]*)(?:#(?<id>[^\"]*))?\"")]
    private static partial Regex LocalLink();

    /// <summary>The file that a link leads to, and the id of an element in it, which may be empty.</summary>
    private sealed record LinkTarget(string File, string Id);
}
