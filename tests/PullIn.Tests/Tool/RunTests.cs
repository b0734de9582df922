using PullIn.Cli;

namespace PullIn.Tests;

/// <summary><c>pullin run</c> on small notebooks: parameters, failing cells, and the files that it writes.</summary>
[Trait("Speed", "Slow")]
public sealed class RunTests : IDisposable
{
    /// <summary>A cell that is tagged as the notebook's parameters, with five kinds of variable.</summary>
    private const string ParametersCell = """
        //parameters
        string name = "a"; var count = 1; double sigma = 0.5; double[] list = [1]; bool flag = false;
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Settings_are_data_and_the_result_reruns_the_same()
    {
        // Pasted into a cell, this text would end its string, throw, and run a magic command.
        const string Hostile = "\"; throw new Exception(); //\n#!html\n@csharp:x \\";
        const string PrintingCell = """Console.Write($"{name}|{count}|{sigma}|{list.Sum()}|{flag}");""";
        const string Expected = $"{Hostile}|1000|2|3.5|True";
        var path = scratch.Notebook("a.ipynb", ParametersCell, PrintingCell);
        var original = File.ReadAllText(path);
        string[] settings = [$"name={Hostile}", "count=1e3", "sigma=2", "list=1.5,2", "flag=true"];
        var setOptions = settings.SelectMany(setting => new[] { "--set", setting });

        Run([path, "--out", "b.ipynb", .. setOptions]).Succeeded();
        var rerun = Run("b.ipynb").Succeeded();

        var result = Notebook.Load(scratch.PathOf("b.ipynb"));
        Assert.True(result.Cells[1].HasTag("injected-parameters"));
        Assert.Equal(Expected, result.Cells[2].Outputs.Single().PlainText);
        Assert.Equal($"{Expected}\n", rerun.Out);

        // The result keeps the metadata that Scratch.Notebook plants, and the notebook itself is untouched.
        Assert.Contains("by another tool", File.ReadAllText(result.FilePath));
        Assert.Equal(original, File.ReadAllText(path));
    }

    [Theory]
    [InlineData("cuont=2", "The parameters are: name, count")]
    [InlineData("count=1.5", "takes a whole number")]
    [InlineData("sigma=1,5", "takes a number")]
    [InlineData("count", "name=value")]
    public void A_bad_setting_is_refused(string setting, string cause)
    {
        var path = scratch.Notebook("a.ipynb", ParametersCell);

        var outcome = Run(path, "--set", setting);

        outcome.Refused(cause);
    }

    [Theory]
    [InlineData("int x = \"text\";", "CS0029")]
    [InlineData("throw new InvalidOperationException(\"planted\");", "InvalidOperationException: planted")]
    [InlineData("#!import absent.dib", "absent.dib")]
    public void A_failing_cell_fails_the_run_and_is_named(string failingCell, string cause)
    {
        const string LineOfStackTrace = "   at ";
        var path = scratch.Notebook("a.ipynb", "# Title", "Console.Write(1);", failingCell, "Console.Write(2);");

        var outcome = Run(path);

        Assert.Equal(1, outcome.Status);
        Assert.Equal("1\n", outcome.Out);
        Assert.Contains("a.ipynb, cell 3", outcome.Error);
        Assert.Contains(cause, outcome.Error);
        Assert.DoesNotContain(LineOfStackTrace, outcome.Error);
    }

    [Fact]
    public void A_notebook_away_from_the_checkout_gets_the_library_and_the_other_kernels()
    {
        // There is no setup.dib in the scratch folder, so the tool must supply its own. The other four cells each show
        // one line: a stored value, that value rounded by the library (a tie rounds up), some HTML, and a chart.
        var path = scratch.Notebook(
            "a.ipynb",
            "#!import setup.dib",
            "#!value --name v\n2.5",
            "#!set --value @value:v --name text\nCycles.Round(double.Parse(text)).ToString()",
            "#!html\n<b>bold</b>",
            "Plotly.NET.CSharp.Chart.Point<int, int, string>([1], [2])"
        );

        var outcome = Run(path).Succeeded();

        Assert.Equal("2.5\n3\nbold\nChart\n", outcome.Out);
    }

    [Fact]
    public void An_edited_result_is_never_overwritten()
    {
        var path = scratch.Notebook("a.ipynb", "1 + 1");
        var resultPath = scratch.PathOf("b.ipynb");

        // While the result is unedited, a second run may replace it.
        Run(path, "--out", "b.ipynb").Succeeded();
        Run(path, "--out", "b.ipynb").Succeeded();
        File.WriteAllText(resultPath, File.ReadAllText(resultPath).Replace("1 + 1", "my work"));

        var outcome = Run(path, "--out", "b.ipynb");

        outcome.Refused("b.ipynb");
        Assert.Contains("my work", File.ReadAllText(resultPath));
    }

    [Theory]
    [InlineData("{", "Line 1")]
    [InlineData("[]", "not a notebook")]
    [InlineData("""{"cells": [{"cell_type": "code", "source": 3}]}""", "Cell 1")]
    public void A_corrupt_notebook_is_refused(string content, string cause)
    {
        var path = scratch.Write("a.ipynb", content);

        var outcome = Tool.Call("run", path);

        outcome.Refused("a.ipynb", cause);
    }

    /// <summary>Starts <c>pullin run</c> as a process of its own, in the scratch folder.</summary>
    private Outcome Run(params string[] arguments) => Tool.Start(scratch.Folder, ["run", .. arguments]);
}
