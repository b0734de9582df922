using System.CommandLine;
using PullIn.Formats;

namespace PullIn.Cli;

/// <summary>The files that a command was asked to write. One that exists may hold a user's edits, so it is refused before any work is done.</summary>
internal sealed class OutputFiles
{
    private readonly bool overwrite;

    public OutputFiles(bool overwrite, params string?[] paths)
    {
        this.overwrite = overwrite;
        var named = paths.OfType<string>().ToArray();
        foreach (var path in named)
        {
            if (path.Trim() == "" || Directory.Exists(path) || named.Count(other => other != "" && Path.GetFullPath(other) == Path.GetFullPath(path)) > 1)
            {
                throw new InvalidInputException($"'{path}': Each output needs a file name of its own.");
            }

            if (!overwrite && File.Exists(path))
            {
                throw new InvalidInputException($"{path}: This file exists, so it stays as it is. Choose another name, or add --overwrite.");
            }
        }
    }

    public static Option<bool> OverwriteOption() => new("--overwrite") { Description = "Replace output files that exist." };

    /// <summary>Writes files that users will edit. One that exists with other content stops them all.</summary>
    public static void WriteNew((string Path, byte[] Content)[] files)
    {
        foreach (var (path, _) in files.Where(file => File.Exists(file.Path) && !File.ReadAllBytes(file.Path).AsSpan().SequenceEqual(file.Content)))
        {
            throw new InvalidInputException($"{path}: This file exists and may hold someone's work, so nothing was written. Move it away, or choose another folder.");
        }

        foreach (var (path, content) in files.Where(file => !File.Exists(file.Path)))
        {
            AtomicFile.Write(path, content, overwrite: false);
        }
    }

    public void Write(string? path, Func<byte[]> content)
    {
        if (path is not null)
        {
            AtomicFile.Write(path, content(), overwrite);
        }
    }
}
