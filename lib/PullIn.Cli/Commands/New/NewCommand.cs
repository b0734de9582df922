using System.CommandLine;

namespace PullIn.Cli;

internal static class NewCommand
{
    public static Command Create(Terminal terminal)
    {
        var folder = new Argument<string>("DIR") { Description = "Where to put them.", DefaultValueFactory = _ => "." };
        var command = new Command("new", "Copy the chapters and the assignments into a folder, ready to run there.") { folder };
        command.SetAction(given =>
        {
            var (source, destination) = (Path.Combine(AppContext.BaseDirectory, "chapters"), given.GetRequiredValue(folder));
            var files = Directory.GetFiles(source, "*.ipynb", SearchOption.AllDirectories).Select(path => (Path.Combine(destination, Path.GetRelativePath(source, path)), File.ReadAllBytes(path)));
            OutputFiles.WriteNew([.. files, (Path.Combine(destination, Chapters.SetupName), Chapters.OwnSetup)]);
            terminal.Out.WriteLine($"The chapters are in {Path.GetFullPath(destination)}. There, `pullin book` builds the book, and `pullin jupyter` opens them.");
        });
        return command;
    }
}
