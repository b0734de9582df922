using System.CommandLine;

namespace PullIn.Cli;

internal static class BookCommand
{
    public static Command Create(Terminal terminal)
    {
        var output = new Option<string>("--out") { Description = "The folder to write the book into.", HelpName = "DIR", DefaultValueFactory = _ => "book" };
        var command = new Command("book", "Execute every chapter, and write the executed notebooks and the HTML book.") { output };
        command.SetAction(given => Run(terminal, given.GetRequiredValue(output)));
        return command;
    }

    private static void Run(Terminal terminal, string destination)
    {
        var chapters = Chapters.Find();
        var folder = new OutputFolder(destination, "book");
        folder.RefuseEdits();
        var site = new BookSite(AppContext.BaseDirectory);
        if (site.NeedsNetwork)
        {
            terminal.Error.WriteLine(
                "KaTeX and MiniSearch were not installed, because npm was missing or failed when pullin was built. "
                    + "The book links them from a public CDN, so its mathematics and its search need a network."
            );
        }

        // Of an assignment the book shows only a student's copy, and does not run it.
        var assignments = Array.ConvertAll(chapters.Assignments, path => new Assignment(path).CopyFor("reader"));
        folder.Write(site.Files(chapters.Execute(terminal.Error), assignments, chapters.Setup));
        terminal.Out.WriteLine($"Open {Path.GetFullPath(Path.Combine(destination, "index.html"))}");
    }
}
