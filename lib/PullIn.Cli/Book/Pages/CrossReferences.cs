using System.Text.RegularExpressions;
using Markdig.Extensions.Mathematics;
using Markdig.Syntax;

namespace PullIn.Cli;

/// <summary>Where the things that prose can name are found: numbered equations, chapters and appendices.</summary>
internal sealed partial class CrossReferences
{
    private readonly List<Equation> equations = [];
    private readonly Dictionary<string, string> pagesByNumber = [];
    private readonly HashSet<string> anchors = [];

    public CrossReferences(IEnumerable<Notebook> notebooks)
    {
        foreach (var notebook in notebooks)
        {
            var page = BookPage.UrlOf(ChapterHtml.PathOf(notebook));
            AddPageNumber(notebook.Name, page);
            foreach (var cell in notebook.Cells.Where(cell => cell.IsMarkdown))
            {
                AddEquations(ProseHtml.Parse(cell.Source), page);
                AddAnchors(cell.Source);
            }
        }
    }

    /// <summary>The numbered equations, in the order of the book.</summary>
    public IReadOnlyList<Equation> Equations => equations;

    /// <summary>The number that a displayed equation has in its <c>\tag</c>, if it has one.</summary>
    public static string? NumberOf(MathBlock block)
    {
        var tag = Tag().Match(block.Lines.ToString());
        return tag.Success ? tag.Groups["number"].Value : null;
    }

    /// <summary>Whether some prose gives this id to an element of its own HTML.</summary>
    public bool HasAnchor(string id) => anchors.Contains(id);

    /// <summary>The address of chapter "3" or of appendix "B", if the book has it.</summary>
    public string? PageNumbered(string number) => pagesByNumber.GetValueOrDefault(number);

    /// <summary>
    /// The equation that a number means on a given page. A number such as 3.7 names its chapter, so it reaches across
    /// the book. A plain one, as a user's notebook may have, holds on its own page only.
    /// </summary>
    public Equation? EquationNumbered(string number, string fromPage)
    {
        var withThatNumber = equations.FindAll(equation => equation.Number == number);
        var onThisPage = withThatNumber.Find(equation => equation.Page == fromPage);
        if (onThisPage is not null)
        {
            return onThisPage;
        }

        var namesItsChapter = number.Contains('.', StringComparison.Ordinal);
        return namesItsChapter ? withThatNumber.FirstOrDefault() : null;
    }

    private void AddPageNumber(string fileName, string page)
    {
        var match = NumberInFileName().Match(fileName);
        if (match.Success)
        {
            // Of two files with one number, the first keeps it.
            pagesByNumber.TryAdd(match.Groups["number"].Value.ToUpperInvariant(), page);
        }
    }

    private void AddEquations(MarkdownDocument prose, string page)
    {
        foreach (var block in prose.Descendants<MathBlock>())
        {
            if (NumberOf(block) is { } number)
            {
                var formula = Tag().Replace(block.Lines.ToString(), "").Trim();
                equations.Add(new Equation(number, page, formula));
            }
        }
    }

    private void AddAnchors(string markdown)
    {
        foreach (Match anchor in Anchor().Matches(markdown))
        {
            anchors.Add(anchor.Groups["id"].Value);
        }
    }

    /// <summary>The 3 of "03-integer-normal-distribution", or the b of "appendix-b-papers".</summary>
    [GeneratedRegex(@"^(?:0*(?<number>\d+)|appendix-(?<number>[a-z])\b)")]
    private static partial Regex NumberInFileName();

    /// <summary>The number of an equation in TeX, as in <c>\tag{3.7}</c>.</summary>
    [GeneratedRegex(@"\\tag\{(?<number>[\w.]+)\}")]
    private static partial Regex Tag();

    /// <summary>An attribute that lets an element be linked to, as in <c>id="cycle-slip"</c>.</summary>
    [GeneratedRegex("""\s(?:id|name)=["'](?<id>[^"']+)""")]
    private static partial Regex Anchor();
}
