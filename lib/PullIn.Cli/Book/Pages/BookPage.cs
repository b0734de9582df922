namespace PullIn.Cli;

/// <summary>One page of the book, before it gets its frame.</summary>
/// <param name="Path">Its file within the book, with forward slashes.</param>
/// <param name="Title">Its first heading, as plain text.</param>
/// <param name="Body">Its content, as HTML.</param>
internal sealed record BookPage(string Path, string Title, string Body)
{
    /// <summary>The second-level headings, which the contents list.</summary>
    public IReadOnlyList<PageSection> Sections { get; init; } = [];

    /// <summary>The address of the notebook that the page shows, if it shows one.</summary>
    public string? NotebookUrl { get; init; }

    /// <summary>The page's address from the top of the book.</summary>
    public string Url => UrlOf(Path);

    /// <summary>The way from this page up to the top of the book: "../" for each folder in its path.</summary>
    public string Root => string.Concat(Enumerable.Repeat("../", Depth));

    private int Depth => Path.Count(character => character == '/');

    /// <summary>A path as an address, in which spaces and other special characters are escaped.</summary>
    public static string UrlOf(string path) => string.Join('/', path.Split('/').Select(Uri.EscapeDataString));
}
