using System.CommandLine;

namespace PullIn.Cli;

/// <summary><c>pullin new</c>: copies the notebooks that the tool carries, for a reader without a checkout.</summary>
internal sealed class NewCommand(Terminal terminal)
{
    private readonly Argument<string> folder = new("DIR")
    {
        Description = "Where to put them.",
        DefaultValueFactory = _ => ".",
    };

    public static Command Create(Terminal terminal) => new NewCommand(terminal).Define();

    private Command Define()
    {
        const string Description = "Copy the chapters and the assignments into a folder, ready to run there.";
        var command = new Command("new", Description) { folder };
        command.SetAction(Run);
        return command;
    }

    private void Run(ParseResult given)
    {
        var destination = given.GetRequiredValue(folder);

        OutputFiles.WriteNew([.. FilesFor(destination)]);

        terminal.Out.WriteLine(
            $"The chapters are in {Path.GetFullPath(destination)}. "
                + "There, `pullin book` builds the book, and `pullin jupyter` opens them."
        );
    }

    /// <summary>The tool's own notebooks and their setup.dib, each with the path that it is to have.</summary>
    private static IEnumerable<(string Path, byte[] Content)> FilesFor(string destination)
    {
        var source = Path.Combine(AppContext.BaseDirectory, "chapters");
        foreach (var notebook in Directory.GetFiles(source, "*.ipynb", SearchOption.AllDirectories))
        {
            var relativePath = Path.GetRelativePath(source, notebook);
            yield return (Path.Combine(destination, relativePath), File.ReadAllBytes(notebook));
        }

        yield return (Path.Combine(destination, Chapters.SetupName), Chapters.OwnSetup);
    }
}
