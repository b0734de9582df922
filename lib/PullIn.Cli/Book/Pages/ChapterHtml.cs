using System.Text;
using PullIn.Notebooks;
using static System.Net.WebUtility;

namespace PullIn.Cli;

/// <summary>
/// Turns an executed notebook into a page. A fold is a details element, which the reader opens with a click.
/// </summary>
internal sealed class ChapterHtml
{
    private const string FoldEnd = "</details>";
    private const string CommentStart = "//";

    private readonly ProseHtml prose;
    private readonly Highlighter highlighter;

    private ChapterHtml(ProseHtml prose, Highlighter highlighter)
    {
        this.prose = prose;
        this.highlighter = highlighter;
    }

    /// <summary>The file of a notebook's page within the book.</summary>
    public static string PathOf(Notebook notebook) => Path.ChangeExtension(notebook.Name, "html");

    public static BookPage PageOf(Notebook notebook, CrossReferences references, ApiLinks api)
    {
        var path = PathOf(notebook);
        var prose = new ProseHtml(new ProseLinks(BookPage.UrlOf(path), references, api));
        var body = new ChapterHtml(prose, new Highlighter(api)).Body(notebook);

        // The title and the sections are known only now, since the prose collects its headings as it is rendered.
        var title = prose.Title ?? Path.GetFileNameWithoutExtension(path);
        return new BookPage(path, title, body)
        {
            Sections = prose.Sections,
            NotebookUrl = BookPage.UrlOf(notebook.Name),
        };
    }

    /// <summary>All the cells, each as a block of HTML.</summary>
    private string Body(Notebook notebook)
    {
        var blocks = new List<string>();
        foreach (var cell in notebook.Cells.Where(cell => cell.IsMarkdown || cell.IsCode))
        {
            var html = cell.IsMarkdown ? prose.Render(cell.Source) : CodeCell(cell);

            // A notebook cannot fold a cell into the answer above it, but a page can.
            var followsFold = blocks.Count > 0 && blocks[^1].EndsWith(FoldEnd, StringComparison.Ordinal);
            if (cell.HasTag("answer") && followsFold)
            {
                blocks[^1] = IntoFold(blocks[^1], html);
            }
            else
            {
                blocks.Add(html);
            }
        }

        return string.Join('\n', blocks);
    }

    /// <summary>Moves some HTML into the fold that ends a block, after all that the fold holds.</summary>
    private static string IntoFold(string block, string html)
    {
        var openFold = block[..^FoldEnd.Length];
        return $"{openFold}\n{html}{FoldEnd}";
    }

    /// <summary>A cell's code above its outputs. Its tags can hide the code, or fold it away below them.</summary>
    private string CodeCell(Cell cell)
    {
        var source = $"<div class=\"source\"><pre><code>{highlighter.Html(cell.Source)}</code></pre></div>";
        var outputs = Outputs(cell);
        if (cell.HasTag("hide-input"))
        {
            return $"<div class=\"cell\">{outputs}</div>";
        }

        if (cell.IsFolded)
        {
            var fold = $"<details class=\"folded\"><summary>{HtmlEncode(FoldLabel(cell))}</summary>{source}</details>";
            return $"<div class=\"cell\">{outputs}{fold}</div>";
        }

        // A #!value cell holds data, and its output only repeats them.
        var repeatsItself = cell.Source.StartsWith("#!value", StringComparison.Ordinal);
        var content = repeatsItself ? source : source + outputs;
        return $"<div class=\"cell\">{content}</div>";
    }

    /// <summary>
    /// What a reader clicks to see a folded cell. One that shows nothing is named by its opening comment.
    /// </summary>
    private static string FoldLabel(Cell cell)
    {
        var firstLine = cell.Source.Split('\n')[0];
        var opensWithComment = firstLine.StartsWith(CommentStart, StringComparison.Ordinal);
        if (cell.Outputs.Count == 0 && opensWithComment)
        {
            var comment = firstLine[CommentStart.Length..].Trim();
            return $"Code: {comment}";
        }

        return cell.HasTag("figure") ? "Code for this figure" : "Code for this check";
    }

    private string Outputs(Cell cell)
    {
        var html = new StringBuilder();
        foreach (var output in cell.Outputs)
        {
            html.Append(OutputHtml(output));
        }

        return html.ToString();
    }

    /// <summary>An output in the richest form that it has: HTML, Markdown, a picture or plain text.</summary>
    private string OutputHtml(Output output)
    {
        if (output.Data("text/html") is { } html)
        {
            // The page draws all its charts with one copy of the script.
            return output.IsChart
                ? html.Replace(ChartHtml.Script, "", StringComparison.Ordinal)
                : $"<div class=\"output\">{html}</div>";
        }

        if (output.Data("text/markdown") is { } markdown)
        {
            return $"<div class=\"output\">{prose.Render(markdown)}</div>";
        }

        if (output.Data("image/png") is { } png)
        {
            return $"<img alt=\"{HtmlEncode(output.PlainText)}\" src=\"data:image/png;base64,{HtmlEncode(png)}\">";
        }

        var lines = output.PlainText.TrimEnd().Split('\n');
        return $"<pre class=\"output\">{string.Concat(lines.Select(PrintedLine))}</pre>";
    }

    /// <summary>
    /// One line of what a cell printed. The claim of a check, whether it held or did not apply to the settings, is
    /// marked for the style sheet.
    /// </summary>
    private static string PrintedLine(string line)
    {
        var html = $"{HtmlEncode(line)}\n";
        if (line.StartsWith('✓'))
        {
            return $"<span class=\"claim holds\">{html}</span>";
        }

        var isSkippedClaim = line.StartsWith(DefaultChecks.NotApplying, StringComparison.Ordinal);
        return isSkippedClaim ? $"<span class=\"claim\">{html}</span>" : html;
    }
}
