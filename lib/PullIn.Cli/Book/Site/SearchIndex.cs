using System.Net;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using PullIn.Notebooks;

namespace PullIn.Cli;

/// <summary>The text that the search looks through: one passage for each heading of each page.</summary>
internal static partial class SearchIndex
{
    /// <summary>The passages as a script, because a page that was opened from disk may not fetch a JSON file.</summary>
    public static byte[] Script(IEnumerable<BookPage> pages)
    {
        var json = JsonSerializer.Serialize(pages.SelectMany(Passages), JsonSerializerOptions.Web);
        return Encoding.UTF8.GetBytes($"window.pullinPassages = {json};\n");
    }

    /// <summary>Cuts a page at its headings. A passage runs from one heading to the next, or to the end.</summary>
    private static IEnumerable<Passage> Passages(BookPage page)
    {
        var headings = Heading().Matches(page.Body);
        for (var i = 0; i < headings.Count; i++)
        {
            var isLast = i == headings.Count - 1;
            var start = headings[i].Index + headings[i].Length;
            var end = isLast ? page.Body.Length : headings[i + 1].Index;
            yield return PassageOf(page, headings[i], html: page.Body[start..end]);
        }
    }

    private static Passage PassageOf(BookPage page, Match heading, string html)
    {
        var proseHtml = NotProse().Replace(html, " ");
        var codeHtml = string.Join(' ', CodeBlock().Matches(html).Select(block => block.Value));
        return new Passage(
            Url: $"{page.Url}#{heading.Groups["id"].Value}",
            Page: page.Title,
            Title: PlainText(heading.Groups["title"].Value),
            Text: PlainText(proseHtml),
            Names: NamesIn(PlainText(codeHtml)),
            IsReference: page.Path.StartsWith($"{ApiLinks.Folder}/", StringComparison.Ordinal)
        );
    }

    /// <summary>Each name that the code uses, once, with spaces between them.</summary>
    private static string NamesIn(string code)
    {
        var names = Name().Matches(code).Select(name => name.Value);
        return string.Join(' ', names.Distinct());
    }

    private static string PlainText(string html)
    {
        // Without a space, the last word of one block would run into the first word of the next.
        var spaced = BlockEnd().Replace(html, " ");
        var withoutTags = Tag().Replace(spaced, "");
        return Prose.AsOneParagraph(WebUtility.HtmlDecode(withoutTags));
    }

    // A heading that can be linked to, as in <h2 id="rounding">Rounding</h2>.
    [GeneratedRegex("""<h[1-4] id="(?<id>[^"]*)">(?<title>.*?)</h[1-4]>""")]
    private static partial Regex Heading();

    // The code of a cell, as in <pre><code>var q = …</code></pre>.
    [GeneratedRegex("<pre><code>.*?</code></pre>", RegexOptions.Singleline)]
    private static partial Regex CodeBlock();

    // What would make unreadable excerpts, with a line for each kind: charts' data and controls, as in
    // <script>…</script>, code, and displayed equations.
    [GeneratedRegex(
        """
            <(script|style|summary|button|label|nav)\b .*? </\1>
            | <pre><code> .*? </pre>
            | <div [^>]* class="math" .*? </div>
            """,
        RegexOptions.Singleline | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex NotProse();

    // The tag that ends a paragraph, a cell of a table or another block, such as </p>.
    [GeneratedRegex("</(?:div|p|td|th|li|dt|dd|pre|figcaption)>")]
    private static partial Regex BlockEnd();

    // Any tag, such as <em> or </em>.
    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();

    // A name of three characters or more, such as SolveInto. Shorter ones, such as i and q, are left out.
    [GeneratedRegex(@"\p{L}\w{2,}")]
    private static partial Regex Name();

    /// <summary>What stands under one heading, as search.js reads it.</summary>
    /// <param name="Url">The address of the heading.</param>
    /// <param name="Page">The title of its page.</param>
    /// <param name="Title">The heading itself.</param>
    /// <param name="Text">The prose below it.</param>
    /// <param name="Names">The names that the code below it uses.</param>
    /// <param name="IsReference">Whether it is part of the API reference, which the search ranks lower.</param>
    private sealed record Passage(string Url, string Page, string Title, string Text, string Names, bool IsReference);
}
