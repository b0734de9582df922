using System.CommandLine;
using PullIn.Formats;

namespace PullIn.Cli;

/// <summary>
/// The files that a command was asked to write. One that exists may hold a user's edits, so it is refused before any
/// work is done.
/// </summary>
internal sealed class OutputFiles
{
    private readonly bool overwrite;

    /// <summary>Checks that each of the paths may be written. Nothing is written yet.</summary>
    /// <param name="overwrite">Whether <c>--overwrite</c> was given.</param>
    /// <param name="paths">The values of the command's output options, with null for each that was not given.</param>
    public OutputFiles(bool overwrite, params string?[] paths)
    {
        this.overwrite = overwrite;

        var givenPaths = paths.OfType<string>().ToArray();
        foreach (var path in givenPaths)
        {
            if (!NamesAFile(path) || IsNamedTwice(path, givenPaths))
            {
                throw new InvalidInputException($"'{path}': Each output needs a file name of its own.");
            }

            if (!overwrite && File.Exists(path))
            {
                throw new InvalidInputException(
                    $"{path}: This file exists, so it stays as it is. Choose another name, or add --overwrite."
                );
            }
        }
    }

    /// <summary>A new <c>--overwrite</c> option.</summary>
    public static Option<bool> OverwriteOption() =>
        new("--overwrite") { Description = "Replace output files that exist." };

    /// <summary>
    /// Writes files that users will edit. One that exists with the same content is left alone, and one that exists
    /// with other content stops them all.
    /// </summary>
    public static void WriteNew((string Path, byte[] Content)[] files)
    {
        foreach (var (path, content) in files)
        {
            if (ExistsWithOtherContent(path, content))
            {
                throw new InvalidInputException(
                    $"{path}: This file exists and may hold someone's work, so nothing was written. "
                        + "Move it away, or choose another folder."
                );
            }
        }

        foreach (var (path, content) in files)
        {
            if (!File.Exists(path))
            {
                AtomicFile.Write(path, content, overwrite: false);
            }
        }
    }

    /// <summary>Writes one output if it was asked for. For a null path, the content is not even computed.</summary>
    public void Write(string? path, Func<byte[]> content)
    {
        if (path is not null)
        {
            AtomicFile.Write(path, content(), overwrite);
        }
    }

    private static bool NamesAFile(string path) => !string.IsNullOrWhiteSpace(path) && !Directory.Exists(path);

    /// <summary>Whether two of the paths have the same full form as this one, as "a.csv" and "./a.csv" do.</summary>
    private static bool IsNamedTwice(string path, string[] paths)
    {
        // An empty path has no full form. It is refused when its own turn comes.
        var fullPaths = paths.Where(other => other != "").Select(other => Path.GetFullPath(other));
        return fullPaths.Count(other => other == Path.GetFullPath(path)) > 1;
    }

    private static bool ExistsWithOtherContent(string path, byte[] content) =>
        File.Exists(path) && !File.ReadAllBytes(path).AsSpan().SequenceEqual(content);
}
