using PullIn.Cli;

namespace PullIn.Tests;

/// <summary>The real kernel, installed into a Jupyter data folder of its own when a test first needs it.</summary>
public sealed class JupyterKernel : IDisposable
{
    private readonly Scratch data = new();

    /// <summary>Runs notebooks through Jupyter's nbconvert, which writes the executed copies into a folder.</summary>
    public void Execute(string outputFolder, params string[] notebooks)
    {
        var nbconvert = Programs.Find("jupyter-nbconvert");
        Tool.Needs(nbconvert is not null, "Jupyter's nbconvert");

        var environment = new Dictionary<string, string> { ["JUPYTER_DATA_DIR"] = data.Folder };
        Register(environment);

        string[] options = ["--to", "notebook", "--execute", "--ExecutePreprocessor.kernel_name=.net-csharp"];
        string[] arguments = [.. options, "--output-dir", outputFolder, .. notebooks];
        Tool.StartProgram(nbconvert, outputFolder, environment, arguments).Succeeded();
    }

    public void Dispose() => data.Dispose();

    /// <summary>Has the tool register the kernel, and checks that it will listen on this machine only.</summary>
    private void Register(Dictionary<string, string> environment)
    {
        Tool.Start(Tool.Checkout, environment, "jupyter", "--register-only").Succeeded();

        var kernelSpec = File.ReadAllText(data.PathOf("kernels/.net-csharp/kernel.json"));
        Assert.Contains("--http-local-only", kernelSpec);
    }
}
