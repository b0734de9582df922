using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Scripting;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.CSharp;

namespace PullIn.Cli;

/// <summary>
/// The kernels that one notebook runs on: C#, HTML and the store of <c>#!value</c>. Only this class and
/// <see cref="KernelEvents"/> touch .NET Interactive.
/// </summary>
internal sealed class KernelSession : IDisposable
{
    private readonly CSharpKernel csharp;
    private readonly CompositeKernel kernel;

    public KernelSession()
    {
        csharp = new CSharpKernel().UseKernelHelpers().UseWho().UseValueSharing();
        kernel = new CompositeKernel { csharp, new HtmlKernel(), new KeyValueStoreKernel().UseWho() };
        kernel.UseImportMagicCommand();
        kernel.DefaultKernelName = csharp.Name;
    }

    /// <summary>The C# variables declared so far, oldest first.</summary>
    public IReadOnlyList<ScriptVariable> Variables => csharp.ScriptState?.Variables ?? [];

    /// <summary>Runs the code of one cell, and waits for it to end.</summary>
    /// <param name="code">The code, which may hold magic commands.</param>
    /// <param name="kernelName">The language of the code, or null for C#.</param>
    /// <param name="executionCount">The number that Jupyter will show beside the cell's value.</param>
    public CellRun Submit(string code, string? kernelName, int executionCount)
    {
        var running = kernel.SendAsync(new SubmitCode(code, kernelName));
        var events = running.GetAwaiter().GetResult().Events;

        var outputs = KernelEvents.Outputs(events, executionCount);
        var failure = KernelEvents.FirstFailure(events);
        if (failure is not null)
        {
            outputs.Add(Output.Error(failure.Message));
        }

        return new CellRun(outputs, failure);
    }

    /// <summary>The code as the next cell would be compiled, without running it. Null until a cell has run.</summary>
    public Compilation? Compile(string code) => csharp.ScriptState?.Script.ContinueWith(code).GetCompilation();

    /// <summary>Tells the length of each output as it appears, until the result is disposed of.</summary>
    public IDisposable WatchOutput(Action<int> onPrinted) =>
        kernel.KernelEvents.Subscribe(happened => onPrinted(KernelEvents.PrintedLength(happened)));

    public void Dispose()
    {
        kernel.Dispose();
        csharp.Dispose();
    }
}
