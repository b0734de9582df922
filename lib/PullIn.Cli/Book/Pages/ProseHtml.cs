using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.Mathematics;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace PullIn.Cli;

/// <summary>
/// The Markdown of one page as HTML. It gives headings and equations their ids, and remembers the headings.
/// </summary>
internal sealed partial class ProseHtml(ProseLinks links)
{
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UseMathematics()
        .UsePipeTables()
        .Build();

    // The page's frame has these three ids already.
    private readonly HashSet<string> takenIds = ["book-main", "book-contents", "book-search"];
    private readonly List<PageSection> sections = [];

    /// <summary>The first top-level heading so far.</summary>
    public string? Title { get; private set; }

    /// <summary>The second-level headings so far.</summary>
    public IReadOnlyList<PageSection> Sections => sections;

    public static MarkdownDocument Parse(string markdown) => Markdown.Parse(markdown, Pipeline);

    /// <summary>The words of a heading as an id: "Its own part" gives "its-own-part".</summary>
    public static string IdOfHeading(string text)
    {
        var words = NotAWord().Replace(text.ToLowerInvariant(), "-").Trim('-');

        // A heading that is all formula has no words to make an id from.
        return words == "" ? "section" : words;
    }

    /// <summary>The HTML of the page's next stretch of Markdown, with its ids and its links.</summary>
    public string Render(string markdown)
    {
        var prose = Parse(markdown);
        foreach (var heading in prose.Descendants<HeadingBlock>())
        {
            NameAndRemember(heading);
        }

        foreach (var equation in prose.Descendants<MathBlock>())
        {
            if (CrossReferences.NumberOf(equation) is { } number)
            {
                equation.GetAttributes().Id = TakeId(Equation.IdOf(number));
            }
        }

        links.AddTo(prose);
        return prose.ToHtml(Pipeline).TrimEnd();
    }

    /// <summary>Gives a heading its id, and keeps it as the page's title or as one of its sections.</summary>
    private void NameAndRemember(HeadingBlock heading)
    {
        var text = PlainText(heading);
        var id = TakeId(IdOfHeading(text));
        heading.GetAttributes().Id = id;
        if (heading.Level == 1)
        {
            Title ??= text;
        }
        else if (heading.Level == 2)
        {
            sections.Add(new PageSection(id, text));
        }
    }

    /// <summary>The words of a heading, without its emphasis and its formulas.</summary>
    private static string PlainText(HeadingBlock heading)
    {
        var parts = heading.Inline?.Descendants<LeafInline>() ?? [];
        return string.Concat(parts.Select(TextOf));
    }

    private static string TextOf(LeafInline part) =>
        part switch
        {
            CodeInline code => code.Content,
            LiteralInline literal => literal.ToString(),
            _ => "",
        };

    /// <summary>Takes an id for an element. If the page has it already, it is lengthened until it is new.</summary>
    private string TakeId(string id)
    {
        while (takenIds.Contains(id))
        {
            id += "-again";
        }

        takenIds.Add(id);
        return id;
    }

    /// <summary>A run of anything but letters and digits, such as the ": " in "Step 1: rounding".</summary>
    [GeneratedRegex(@"[^\p{L}\p{N}]+")]
    private static partial Regex NotAWord();
}
