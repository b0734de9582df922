using System.Text.RegularExpressions;
using Markdig.Helpers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace PullIn.Cli;

/// <summary>
/// The links in one page's prose. A notebook writes "(3.7)", "chapter 3" and `Covariance` as plain text, which reads
/// well in Jupyter and on a git host. In the book they become links.
/// </summary>
/// <param name="page">The address of the page itself.</param>
/// <param name="references">Where the book's equations and chapters are.</param>
/// <param name="api">Where the library's names are explained.</param>
internal sealed partial class ProseLinks(string page, CrossReferences references, ApiLinks api)
{
    /// <summary>Adapts the links that the prose has, and adds new ones, in place.</summary>
    public void AddTo(MarkdownDocument prose)
    {
        foreach (var link in prose.Descendants<LinkInline>())
        {
            link.Url = AddressInBook(link.Url ?? "");
        }

        // Linking changes the document, so the candidates are collected before the first one is linked.
        foreach (var code in prose.Descendants<CodeInline>().Where(MayBecomeLink).ToArray())
        {
            LinkToApi(code);
        }

        foreach (var text in prose.Descendants<LiteralInline>().Where(MayBecomeLink).ToArray())
        {
            LinkMentions(text);
        }
    }

    /// <summary>
    /// Turns a link that works in Jupyter, to a notebook or a heading, into one that works in the book.
    /// </summary>
    private string AddressInBook(string url)
    {
        var link = NotebookLink().Match(url);
        if (!link.Success)
        {
            return url;
        }

        var notebook = link.Groups["notebook"];
        var file = notebook.Success ? $"{notebook.Value}.html" : "";
        var heading = Uri.UnescapeDataString(link.Groups["heading"].Value);
        if (heading == "")
        {
            return file;
        }

        // Jupyter makes the ids of headings by another rule than the book. Anchors and equations keep theirs.
        var isEquation = heading.StartsWith(Equation.IdPrefix, StringComparison.Ordinal);
        var keepsItsId = isEquation || references.HasAnchor(heading);
        var id = keepsItsId ? heading : ProseHtml.IdOfHeading(heading);
        return $"{file}#{id}";
    }

    /// <summary>Text stays as it is inside a link, which cannot hold another, and inside a heading.</summary>
    private static bool MayBecomeLink(Inline inline)
    {
        var outermost = inline.Parent;
        while (outermost?.Parent is not null)
        {
            outermost = outermost.Parent;
        }

        var isInHeading = outermost?.ParentBlock is HeadingBlock;
        var isInLink = inline.ContainsParentOfType<LinkInline>();
        return !isInHeading && !isInLink;
    }

    /// <summary>Wraps a piece of code in a link, if it is a name that the API reference has.</summary>
    private void LinkToApi(CodeInline code)
    {
        var url = api.Find(code.Content);
        if (url is null)
        {
            return;
        }

        var link = new LinkInline(url, title: "");
        code.ReplaceBy(link, copyChildren: false);
        link.AppendChild(code);
    }

    /// <summary>
    /// Cuts a stretch of text at each mention that leads somewhere. The text before the mention and its link are put in
    /// front of the stretch, which in the end keeps only what follows the last link.
    /// </summary>
    private void LinkMentions(LiteralInline literal)
    {
        var text = literal.Content.ToString();
        var startOfRest = 0;
        foreach (Match mention in Mention().Matches(text))
        {
            var link = LinkFor(mention);
            if (link is null)
            {
                continue;
            }

            link.AppendChild(new LiteralInline(mention.Value));
            literal.InsertBefore(new LiteralInline(text[startOfRest..mention.Index]));
            literal.InsertBefore(link);
            startOfRest = mention.Index + mention.Length;
        }

        literal.Content = new StringSlice(text[startOfRest..]);
    }

    /// <summary>An empty link to what is mentioned, or null if there is nowhere to go.</summary>
    private LinkInline? LinkFor(Match mention)
    {
        var pageNumber = mention.Groups["page"];
        return pageNumber.Success ? LinkToPage(pageNumber.Value) : LinkToEquation(mention.Groups["equation"].Value);
    }

    private LinkInline? LinkToPage(string number)
    {
        var target = references.PageNumbered(number);
        if (target is null || target == page)
        {
            return null;
        }

        return new LinkInline(target, title: "");
    }

    private LinkInline? LinkToEquation(string number)
    {
        var equation = references.EquationNumbered(number, fromPage: page);
        if (equation is null)
        {
            return null;
        }

        // The link carries its equation, so that the page can show it without the reader leaving the sentence.
        var link = new LinkInline(equation.Url, title: "");
        link.GetAttributes().AddProperty("data-equation", equation.Tex);
        return link;
    }

    /// <summary>
    /// The address of a notebook, of a heading, or of both, as in "01-gps.ipynb#Rounding". The assignments lose their
    /// folder, because in the book they stand beside the chapters.
    /// </summary>
    [GeneratedRegex(@"^(?:(?:assignments/)?(?<notebook>[^:/#]+)\.ipynb)?(?:#(?<heading>.*))?$")]
    private static partial Regex NotebookLink();

    /// <summary>
    /// What prose may refer to, with a line for each kind: "(3.7)", "chapter 3", each number of "chapters 2, 3 and 5",
    /// and "appendix B".
    /// </summary>
    [GeneratedRegex(
        """
            \( (?<equation> (?:\w+\.)? \d+ ) \)
            | \b [Cc]hapter \s (?<page> \d+ ) \b
            | (?<= \b [Cc]hapters \s (?: \d+ (?: , | ,?\sand | \sto | \sor ) \s )* ) (?<page> \d+ ) \b
            | \b [Aa]ppendix \s (?<page> [A-Z] ) \b
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Mention();
}
