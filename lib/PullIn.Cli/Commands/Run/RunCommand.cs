using System.CommandLine;
using PullIn.Formats;

namespace PullIn.Cli;

internal static class RunCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("NOTEBOOK") { Description = "An .ipynb file. It is not changed." };
        var set = new Option<string[]>("--set") { Description = "Give a variable of the cell tagged `parameters` another value.", HelpName = "name=value" };
        var output = new Option<string>("--out") { Description = "Write the executed notebook here. Without it, the outputs are printed as text.", HelpName = "FILE" };
        var command = new Command("run", "Execute one notebook.") { file, set, output };
        command.SetAction(given => Run(terminal, given.GetRequiredValue(file), SetOptions.Parse(given.GetValue(set) ?? []), given.GetValue(output)));
        return command;
    }

    private static void Run(Terminal terminal, string path, IReadOnlyDictionary<string, string> settings, string? destination)
    {
        var notebook = Notebook.Load(path);
        if (destination is not null && Path.GetFullPath(destination) != Path.GetFullPath(path) && HoldsOwnWork(destination))
        {
            throw new InvalidInputException($"{destination}: This is not an unedited result of `pullin run`, so it stays as it is. Delete it, or choose another --out.");
        }

        var failure = NotebookRunner.Run(notebook, settings, terminal.Error);
        if (destination is null)
        {
            foreach (var output in notebook.Cells.SelectMany(cell => cell.Outputs).Where(output => !output.IsError))
            {
                terminal.Out.WriteLine(output.PlainText.TrimEnd());
            }
        }
        else
        {
            notebook.MarkAsResult();
            AtomicFile.Write(destination, notebook.ToBytes());
        }

        if (failure is not null)
        {
            throw failure;
        }
    }

    private static bool HoldsOwnWork(string path)
    {
        try
        {
            return Directory.Exists(path) || (File.Exists(path) && new FileInfo(path).Length > 0 && !Notebook.Load(path).IsUneditedResult);
        }
        catch (InvalidInputException)
        {
            return true;
        }
    }
}
