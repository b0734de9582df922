namespace PullIn.Cli;

/// <summary>
/// A folder of chapters: the notebooks beside a setup.dib whose names start with a digit or with "appendix-", in the
/// order of their names.
/// </summary>
internal sealed record Chapters(string Folder)
{
    /// <summary>The file that every notebook imports first, and that loads the libraries.</summary>
    public const string SetupName = "setup.dib";

    /// <summary>The setup.dib that the tool carries.</summary>
    public static byte[] OwnSetup => File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, SetupName));

    /// <summary>The files of the chapters and then of the appendices.</summary>
    public string[] Paths => [.. NotebooksIn(Folder).Where(IsInBook)];

    /// <summary>The setup.dib beside these chapters.</summary>
    public byte[] Setup => File.ReadAllBytes(Path.Combine(Folder, SetupName));

    /// <summary>The master notebooks of the assignments.</summary>
    public string[] Assignments
    {
        get
        {
            var folder = Path.Combine(Folder, "assignments");
            if (!Directory.Exists(folder))
            {
                return [];
            }

            return NotebooksIn(folder);
        }
    }

    /// <summary>The chapters that are nearest to the working directory, or else those of the tool's checkout.</summary>
    /// <exception cref="InvalidInputException">There are none.</exception>
    public static Chapters Find()
    {
        foreach (var folder in FoldersToSearch())
        {
            var chapters = new Chapters(folder);
            var hasSetup = File.Exists(Path.Combine(folder, SetupName));
            if (hasSetup && chapters.Paths.Length > 0)
            {
                return chapters;
            }
        }

        throw new InvalidInputException(
            "No chapters were found. Run this in a checkout of PullIn, or in a folder that `pullin new` has filled."
        );
    }

    public static bool IsAppendix(string fileName) => fileName.StartsWith("appendix-", StringComparison.Ordinal);

    /// <summary>Runs the chapters one after the other, and returns them with their fresh outputs.</summary>
    public Notebook[] Execute(TextWriter progress) =>
        Array.ConvertAll(Paths, path => NotebookRunner.Execute(path, progress));

    private static string[] NotebooksIn(string folder) =>
        [.. Directory.GetFiles(folder, "*.ipynb").Order(StringComparer.Ordinal)];

    private static bool IsInBook(string path)
    {
        var fileName = Path.GetFileName(path);
        return char.IsAsciiDigit(fileName[0]) || IsAppendix(fileName);
    }

    /// <summary>
    /// The working directory and the folders above it, each after its own "notebooks" folder. Then come the folders
    /// above the tool itself, among which is the checkout that it was built in.
    /// </summary>
    private static IEnumerable<string> FoldersToSearch()
    {
        string[] starts = [Environment.CurrentDirectory, AppContext.BaseDirectory];
        foreach (var start in starts)
        {
            for (var folder = new DirectoryInfo(start); folder is not null; folder = folder.Parent)
            {
                yield return Path.Combine(folder.FullName, "notebooks");
                yield return folder.FullName;
            }
        }
    }
}
