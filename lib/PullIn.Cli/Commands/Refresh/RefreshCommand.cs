using System.CommandLine;
using PullIn.Formats;

namespace PullIn.Cli;

/// <summary>
/// <c>pullin refresh</c>: brings the outputs that are stored in the chapters up to date, or checks that they are.
/// </summary>
internal sealed class RefreshCommand(Terminal terminal)
{
    private const int StaleStatus = 1;

    private readonly Argument<string[]> files = new("NOTEBOOK")
    {
        Description = "The notebooks to refresh. By default, every chapter.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private readonly Option<bool> checkOnly = new("--check")
    {
        Description = "Change nothing, and exit with status 1 if a stored output is stale.",
    };

    public static Command Create(Terminal terminal) => new RefreshCommand(terminal).Define();

    private Command Define()
    {
        const string Description = "For maintainers: store fresh outputs in the chapters, with a PNG of each chart.";
        var command = new Command("refresh", Description) { files, checkOnly };
        command.SetAction(Run);
        return command;
    }

    /// <summary>Returns the exit status.</summary>
    private int Run(ParseResult given)
    {
        var named = given.GetValue(files) ?? [];
        var paths = named.Length > 0 ? named : Chapters.Find().Paths;
        if (given.GetValue(checkOnly))
        {
            var allUpToDate = Check(paths);
            return allUpToDate ? 0 : StaleStatus;
        }

        Refresh(paths);
        return 0;
    }

    /// <summary>Says of each notebook whether its stored outputs are up to date, and returns whether all are.</summary>
    private bool Check(string[] paths)
    {
        var allUpToDate = true;
        foreach (var path in paths)
        {
            var stored = Notebook.Load(path);
            var fresh = NotebookRunner.Execute(path, progress: terminal.Error);
            var staleCells = StoredOutputs.StaleCells(stored, fresh);
            if (staleCells is [])
            {
                terminal.Out.WriteLine($"{stored.Name}: up to date");
            }
            else
            {
                var numbers = string.Join(", ", staleCells);
                terminal.Out.WriteLine($"{stored.Name}: stale outputs in cell {numbers}. Run `pullin refresh`.");
                allUpToDate = false;
            }
        }

        return allUpToDate;
    }

    /// <summary>Replaces each notebook by a fresh run of it, with pictures in place of its charts.</summary>
    private void Refresh(string[] paths)
    {
        using var camera = new ChartCamera();
        foreach (var path in paths)
        {
            var stored = Notebook.Load(path);
            var fresh = NotebookRunner.Execute(path, progress: terminal.Error);
            var chartsDrawn = StoredOutputs.ReplaceChartsByPictures(fresh, stored, camera.Photograph);

            RefuseIfEdited(path, stored);
            AtomicFile.Write(path, fresh.ToBytes());
            terminal.Out.WriteLine($"{stored.Name}: refreshed, {chartsDrawn} charts drawn");
        }
    }

    /// <summary>
    /// Refuses to go on if the file has changed since it was loaded: its author may have saved it while it ran.
    /// </summary>
    private static void RefuseIfEdited(string path, Notebook asLoaded)
    {
        var asOnDisk = Notebook.Load(path);
        if (!asOnDisk.ToBytes().SequenceEqual(asLoaded.ToBytes()))
        {
            throw new InvalidInputException(
                $"{path}: It was edited while it ran, so it stays as it is. Refresh it again."
            );
        }
    }
}
