using System.CommandLine;
using PullIn.Formats;

namespace PullIn.Cli;

internal static class RefreshCommand
{
    public static Command Create(Terminal terminal)
    {
        var files = new Argument<string[]>("NOTEBOOK") { Description = "The notebooks to refresh. By default, every chapter.", Arity = ArgumentArity.ZeroOrMore };
        var check = new Option<bool>("--check") { Description = "Change nothing, and exit with status 1 if a stored output is stale." };
        var command = new Command("refresh", "For maintainers: store fresh outputs in the chapters, with a PNG of each chart.") { files, check };
        command.SetAction(given => Run(terminal, given.GetValue(files) is [_, ..] named ? named : Chapters.Find().Paths, given.GetValue(check)));
        return command;
    }

    private static int Run(Terminal terminal, IEnumerable<string> paths, bool checkOnly)
    {
        using var camera = new ChartCamera();
        var status = 0;
        foreach (var path in paths)
        {
            var (stored, fresh) = (Notebook.Load(path), NotebookRunner.Execute(path, terminal.Error));
            if (checkOnly)
            {
                var stale = StoredOutputs.StaleCells(stored, fresh);
                terminal.Out.WriteLine(stale is [] ? $"{stored.Name}: up to date" : $"{stored.Name}: stale outputs in cell {string.Join(", ", stale)}. Run `pullin refresh`.");
                status = stale is [] ? status : 1;
                continue;
            }

            var drawn = StoredOutputs.ReplaceChartsByPictures(fresh, stored, camera.Photograph);
            if (!Notebook.Load(path).ToBytes().AsSpan().SequenceEqual(stored.ToBytes()))
            {
                throw new InvalidInputException($"{path}: It was edited while it ran, so it stays as it is. Refresh it again.");
            }

            AtomicFile.Write(path, fresh.ToBytes());
            terminal.Out.WriteLine($"{stored.Name}: refreshed, {drawn} charts drawn");
        }

        return status;
    }
}
