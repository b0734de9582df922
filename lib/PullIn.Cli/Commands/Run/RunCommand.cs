using System.CommandLine;
using PullIn.Formats;

namespace PullIn.Cli;

/// <summary><c>pullin run</c>: executes one notebook, and prints its outputs or saves it with them.</summary>
internal sealed class RunCommand(Terminal terminal)
{
    private readonly Argument<string> file = new("NOTEBOOK") { Description = "An .ipynb file. It is not changed." };

    private readonly Option<string[]> set = new("--set")
    {
        Description = "Give a variable of the cell tagged `parameters` another value.",
        HelpName = "name=value",
    };

    private readonly Option<string> output = new("--out")
    {
        Description = "Write the executed notebook here. Without it, the outputs are printed as text.",
        HelpName = "FILE",
    };

    public static Command Create(Terminal terminal) => new RunCommand(terminal).Define();

    private Command Define()
    {
        var command = new Command("run", "Execute one notebook.") { file, set, output };
        command.SetAction(Run);
        return command;
    }

    private void Run(ParseResult given)
    {
        var settings = SetOptions.Parse(given.GetValue(set) ?? []);
        var notebook = Notebook.Load(given.GetRequiredValue(file));
        var destination = given.GetValue(output);
        if (destination is not null)
        {
            RefuseToReplaceWork(destination, notebook);
        }

        var failure = NotebookRunner.Run(notebook, settings, progress: terminal.Error);

        // Even if a cell has failed, the user first gets the outputs up to that cell.
        if (destination is null)
        {
            PrintOutputs(notebook);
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

    private static void RefuseToReplaceWork(string destination, Notebook notebook)
    {
        // A notebook may be saved onto itself, since that keeps its cells.
        var isNotebookItself = Path.GetFullPath(destination) == notebook.FilePath;
        if (!isNotebookItself && HoldsUsersWork(destination))
        {
            throw new InvalidInputException(
                $"{destination}: This is not an unedited result of `pullin run`, so it stays as it is. "
                    + "Delete it, or choose another --out."
            );
        }
    }

    /// <summary>Whether there is anything at this path but an empty file or an unedited result.</summary>
    private static bool HoldsUsersWork(string path)
    {
        if (Directory.Exists(path))
        {
            return true;
        }

        if (!File.Exists(path) || new FileInfo(path).Length == 0)
        {
            return false;
        }

        try
        {
            return !Notebook.Load(path).IsUneditedResult;
        }
        catch (InvalidInputException)
        {
            // It is no notebook, so this command did not write it.
            return true;
        }
    }

    /// <summary>
    /// Prints the outputs as text. An error is left out, since it becomes the message of the command.
    /// </summary>
    private void PrintOutputs(Notebook notebook)
    {
        var outputs = notebook.Cells.SelectMany(cell => cell.Outputs);
        foreach (var shown in outputs.Where(candidate => !candidate.IsError))
        {
            terminal.Out.WriteLine(shown.PlainText.TrimEnd());
        }
    }
}
