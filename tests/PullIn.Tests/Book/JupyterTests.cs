using System.Text.RegularExpressions;
using PullIn.Cli;

namespace PullIn.Tests;

/// <summary>The notebooks on the real .NET Interactive kernel, as `pullin jupyter` registers it.</summary>
[Trait("Speed", "Slow")]
public sealed partial class JupyterTests(BuiltBook book, JupyterKernel kernel)
    : IClassFixture<JupyterKernel>,
        IDisposable
{
    private readonly Scratch scratch = new();

    [Fact]
    public void The_real_kernel_prints_what_our_runner_prints()
    {
        var chapters = new Chapters(Path.Combine(Tool.Checkout, "notebooks")).Paths;

        kernel.Execute(scratch.Folder, chapters);

        foreach (var name in chapters.Select(Path.GetFileName))
        {
            var byOurRunner = Printed(Path.Combine(book.Folder, name));
            var byRealKernel = Printed(scratch.PathOf(name));
            Assert.Equal(byOurRunner, byRealKernel);
        }
    }

    [Fact]
    public void A_plain_notebook_takes_the_package_from_NuGet()
    {
        var addFeed = $"#i \"nuget: {book.Packages}\"";
        var addPackage = $"#r \"nuget: PullIn, {book.Version}\"";
        var notebook = scratch.Notebook(
            "plain/nuget.ipynb",
            $"{addFeed}\n{addPackage}",
            InstallationTests.SolvingProgram
        );

        kernel.Execute(scratch.Folder, notebook);

        Assert.Equal(["4, -1\n"], Printed(scratch.PathOf("nuget.ipynb")));
    }

    [Fact]
    public void The_manuals_F_sharp_cell_shares_arrays_with_C_sharp()
    {
        var manual = File.ReadAllText(Path.Combine(Tool.Checkout, "docs", "jupyter.md"));
        var cells = Snippet().Matches(manual).Select(snippet => snippet.Groups["code"].Value);

        // The last cell works only if both languages have the same copy of the library.
        const string SharingAnObject = "#!share --from fsharp q\nPrint(\"dimension\", new IntegerSolver(q).Dimension);";
        var notebook = scratch.Notebook("mine/polyglot.ipynb", [.. cells, SharingAnObject]);
        File.WriteAllBytes(scratch.PathOf("mine/setup.dib"), Chapters.OwnSetup);

        kernel.Execute(scratch.Folder, notebook);

        // The manual's last two cells show a matrix and the best integers, and the added cell follows them.
        var printed = Printed(scratch.PathOf("polyglot.ipynb"));
        Assert.Contains("<table class=\"matrix", printed[^3]);
        Assert.Equal(["best integers: (4, -1)\n", "dimension: 2\n"], printed[^2..]);
    }

    public void Dispose() => scratch.Dispose();

    /// <summary>
    /// What each code cell of an executed notebook shows. The first is left out, because the real kernel puts a script
    /// of its own under it.
    /// </summary>
    private static string[] Printed(string path)
    {
        var codeCells = Notebook.Load(path).Cells.Where(cell => cell.IsCode);
        return [.. codeCells.Skip(1).Select(PrintedBy)];
    }

    private static string PrintedBy(Cell cell) => string.Concat(cell.Outputs.Select(RichestForm));

    private static string RichestForm(Output output) => output.Data("text/html") ?? output.PlainText;

    // A fenced block of the manual that starts with ```csharp or ```fsharp.
    [GeneratedRegex("```[cf]sharp\n(?<code>.*?)```", RegexOptions.Singleline)]
    private static partial Regex Snippet();
}
