using System.Text.RegularExpressions;
using PullIn.Cli;
using PullIn.Notebooks;

namespace PullIn.Tests;

/// <summary>The committed chapters and appendices, read as files.</summary>
public partial class ChapterTests
{
    // This fits a cell of JupyterLab beside its file browser on a laptop, and the book's column.
    private const int WidestLine = 88;

    private static readonly Chapters Book = new(Path.Combine(Tool.Checkout, "notebooks"));

    public static TheoryData<string> Names => [.. Book.Paths.Select(Path.GetFileName)];

    public static TheoryData<string> NamesInShortLines =>
        [.. Book.Paths.Select(Path.GetFileName).Where(IsInShortLines)];

    /// <summary>
    /// Chapters 7 to 9 and the assignments have longer lines, and cells that mix checks with other work.
    /// </summary>
    internal static bool IsInShortLines(string fileName) => ShortLinedChapter().IsMatch(fileName);

    [Theory]
    [MemberData(nameof(NamesInShortLines))]
    public void No_line_of_code_runs_off_its_cell(string name)
    {
        var lines = CodeCells(name).SelectMany(cell => cell.Source.Split('\n'));

        Assert.All(lines, line => Assert.True(line.Length <= WidestLine, line));
    }

    [Theory]
    [MemberData(nameof(NamesInShortLines))]
    public void Checks_stand_in_cells_of_their_own(string name)
    {
        var otherCells = CodeCells(name).Where(cell => !cell.HasTag("check"));

        Assert.All(otherCells, cell => Assert.DoesNotMatch(CheckCall(), cell.Source));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Checks_and_figures_are_folded_in_Jupyter_under_a_comment(string name)
    {
        var folded = CodeCells(name).Where(cell => cell.IsFolded);

        Assert.All(folded, cell => Assert.True(IsHiddenInJupyter(cell), cell.Source));
        Assert.All(folded, cell => Assert.StartsWith("//", cell.Source));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_figure_has_a_caption(string name)
    {
        var outputs = CodeCells(name).SelectMany(cell => cell.Outputs);
        var pictures = outputs.Where(output => output.Data("image/png") is not null);

        // The plain text of a chart is its title, and on the next line its caption.
        Assert.All(pictures, picture => Assert.Contains('\n', picture.PlainText));
    }

    // A chapter whose defaults changed without its Check.ForDefaults would skip its checks in silence.
    [Theory]
    [MemberData(nameof(Names))]
    public void With_the_defaults_every_claim_is_tested(string name)
    {
        var outputs = CodeCells(name).SelectMany(cell => cell.Outputs);

        Assert.All(outputs, output => Assert.DoesNotContain(DefaultChecks.NotApplying, output.PlainText));
    }

    [Fact]
    public void Equations_are_numbered_in_order_within_each_chapter()
    {
        var references = new CrossReferences(Book.Paths.Select(Notebook.Load));

        Assert.NotEmpty(references.Equations);
        foreach (var chapter in references.Equations.GroupBy(ChapterNumberOf))
        {
            var inOrder = chapter.Select((_, i) => $"{chapter.Key}.{i + 1}");
            Assert.Equal(inOrder, chapter.Select(equation => equation.Number));
            Assert.All(chapter, equation => Assert.Equal(references.PageNumbered(chapter.Key), equation.Page));
        }
    }

    [Fact]
    public void Every_equation_that_the_prose_names_exists()
    {
        var references = new CrossReferences(Book.Paths.Select(Notebook.Load));
        var existing = references.Equations.Select(equation => equation.Number).ToHashSet();
        var cells = Book.Paths.Concat(Book.Assignments).SelectMany(path => Notebook.Load(path).Cells);

        var named = cells.Where(cell => cell.IsMarkdown).SelectMany(EquationsNamedIn).ToHashSet();

        Assert.NotEmpty(named);
        Assert.Empty(named.Except(existing));
    }

    [Theory]
    [InlineData("00-start-here.ipynb", "seed=7", "codeSigma=1", "phaseSigma=0.005")]
    [InlineData("01-gps-and-integer-estimation.ipynb", "seed=7", "epochs=10")]
    [InlineData("02-unbiased-integer-estimators.ipynb", "seed=7", "samples=100")]
    [InlineData("03-integer-normal-distribution.ipynb", "seed=7", "samples=100")]
    [InlineData("04-adop-bounds.ipynb", "seed=7", "samples=100")]
    [InlineData("05-best-integer-equivariant.ipynb", "seed=7", "samples=100")]
    [InlineData("06-inside-lambda.ipynb", "seed=7")]
    [InlineData("07-when-to-fix.ipynb", "allowed=0.01")]
    [InlineData("09-real-receivers.ipynb", "frequencies=1", "mask=30")]
    [Trait("Speed", "Slow")]
    public void Changed_settings_are_reported_and_never_stop_a_chapter(string name, params string[] settings)
    {
        string[] options = [.. settings.SelectMany(setting => new[] { "--set", setting })];

        var result = Tool.Start(Book.Folder, ["run", name, .. options]);

        Assert.Contains(DefaultChecks.NotApplying, result.Succeeded().Out);
    }

    private static IEnumerable<Cell> CodeCells(string name) =>
        Notebook.Load(Path.Combine(Book.Folder, name)).Cells.Where(cell => cell.IsCode);

    private static bool? IsHiddenInJupyter(Cell cell) => (bool?)cell.Metadata("jupyter")?["source_hidden"];

    /// <summary>The "3" of equation 3.7, or the "C" of C.2.</summary>
    private static string ChapterNumberOf(Equation equation) => equation.Number.Split('.')[0];

    private static IEnumerable<string> EquationsNamedIn(Cell cell)
    {
        // In a formula or in code, (0.5) is a number in brackets.
        var prose = MathematicsOrCode().Replace(cell.Source, "");
        return EquationReference().Matches(prose).Select(match => match.Groups["number"].Value);
    }

    // The name of one of the chapters 0 to 6 or of an appendix, such as "04-adop-bounds.ipynb".
    [GeneratedRegex("^(0[0-6]|appendix)-")]
    private static partial Regex ShortLinedChapter();

    // The start of a check, such as "Check.That(" or "defaults.Close(".
    [GeneratedRegex(@"\b(Check|defaults)\.(That|Close)\(")]
    private static partial Regex CheckCall();

    // A displayed formula, as in $$x$$, one within a line, as in $x$, or code, as in `x`.
    [GeneratedRegex(@"\$\$.*?\$\$|\$.*?\$|`.*?`", RegexOptions.Singleline)]
    private static partial Regex MathematicsOrCode();

    // The number of an equation, such as (3.7) or (C.2), or (?), which no equation has and so always fails the test.
    [GeneratedRegex(@"\((?<number>[0-9A-D]\.\d+|\?)\)")]
    private static partial Regex EquationReference();
}
