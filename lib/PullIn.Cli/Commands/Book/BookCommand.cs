using System.CommandLine;

namespace PullIn.Cli;

/// <summary><c>pullin book</c>: executes every chapter, and writes the book as a web site.</summary>
internal sealed class BookCommand(Terminal terminal)
{
    private const string NetworkWarning =
        "KaTeX and MiniSearch were not installed, because npm was missing or failed when pullin was built. "
        + "The book links them from a public CDN, so its mathematics and its search need a network.";

    private readonly Option<string> output = new("--out")
    {
        Description = "The folder to write the book into.",
        HelpName = "DIR",
        DefaultValueFactory = _ => "book",
    };

    public static Command Create(Terminal terminal) => new BookCommand(terminal).Define();

    private Command Define()
    {
        const string Description = "Execute every chapter, and write the executed notebooks and the HTML book.";
        var command = new Command("book", Description) { output };
        command.SetAction(Run);
        return command;
    }

    private void Run(ParseResult given)
    {
        var destination = given.GetRequiredValue(output);
        var chapters = Chapters.Find();
        var folder = new OutputFolder(destination, command: "book");
        folder.RefuseEdits();

        var site = new BookSite(AppContext.BaseDirectory);
        if (site.NeedsNetwork)
        {
            terminal.Error.WriteLine(NetworkWarning);
        }

        var assignments = Array.ConvertAll(chapters.Assignments, ReadersCopy);
        var executedChapters = chapters.Execute(progress: terminal.Error);
        folder.Write(site.Files(executedChapters, assignments, chapters.Setup));

        var frontPage = Path.GetFullPath(Path.Combine(destination, "index.html"));
        terminal.Out.WriteLine($"Open {frontPage}");
    }

    /// <summary>
    /// An assignment's master holds the solutions, so the book shows only a student's copy, and does not run it.
    /// </summary>
    private static Notebook ReadersCopy(string masterPath) => new Assignment(masterPath).CopyFor(id: "reader");
}
