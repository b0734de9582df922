using System.Text.Json;

namespace PullIn.Tests;

/// <summary>A folder that lasts for one test. Its name has a space and an accent, as users' folders do.</summary>
internal sealed class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("pullin é ").FullName;

    /// <summary>
    /// A line for each file under a folder, with its name and a hash, to show that nothing has changed.
    /// </summary>
    public static string[] Fingerprints(string folder)
    {
        var lines = new List<string>();
        foreach (var path in AllFilesIn(folder))
        {
            var name = Path.GetRelativePath(folder, path);
            var hash = Cli.Notebook.Fingerprint(File.ReadAllBytes(path));
            lines.Add($"{name} {hash}");
        }

        return [.. lines.Order()];
    }

    public string PathOf(string name) => Path.Combine(Folder, name);

    /// <summary>Writes a text file, with any folders that its name needs, and returns its path.</summary>
    public string Write(string name, string content)
    {
        var path = PathOf(name);
        Directory.CreateDirectory(Path.GetDirectoryName(path));
        File.WriteAllText(path, content);
        return path;
    }

    /// <summary>Writes bytes to a file with no extension to betray its format, and returns its path.</summary>
    public string Saved(byte[] bytes)
    {
        var path = PathOf("saved");
        File.WriteAllBytes(path, bytes);
        return path;
    }

    /// <summary>
    /// Writes a notebook and returns its path. A cell that starts with "# " is prose, and all others are code.
    /// One that starts with "//parameters" carries that tag.
    /// </summary>
    public string Notebook(string name, params string[] cells)
    {
        var notebook = new
        {
            cells = cells.Select(Cell),
            metadata = new { kept = "by another tool" },
            nbformat = 4,
            nbformat_minor = 4,
        };
        return Write(name, JsonSerializer.Serialize(notebook));
    }

    public void Dispose()
    {
        // Git's files are read-only, which Windows takes as a reason not to delete them.
        if (OperatingSystem.IsWindows())
        {
            foreach (var path in AllFilesIn(Folder))
            {
                File.SetAttributes(path, FileAttributes.Normal);
            }
        }

        Directory.Delete(Folder, recursive: true);
    }

    private static string[] AllFilesIn(string folder) => Directory.GetFiles(folder, "*", SearchOption.AllDirectories);

    /// <summary>One cell, with the members that the .ipynb format gives it.</summary>
    private static object Cell(string source)
    {
        if (source.StartsWith("# ", StringComparison.Ordinal))
        {
            return new
            {
                cell_type = "markdown",
                metadata = new { },
                source,
            };
        }

        var holdsParameters = source.StartsWith("//parameters", StringComparison.Ordinal);
        string[] tags = holdsParameters ? ["parameters"] : [];
        return new
        {
            cell_type = "code",
            metadata = new { tags },
            source,
            execution_count = (int?)null,
            outputs = Array.Empty<object>(),
        };
    }
}
