using System.Text;
using PullIn.Formats;

namespace PullIn.Cli;

/// <summary>
/// A folder that a command writes again and again. A hidden manifest lists the fingerprint of each file that the
/// command wrote, and so tells its own files, which it may replace, from those that a user made or edited.
/// </summary>
/// <param name="path">The folder, which need not exist yet.</param>
/// <param name="command">The command that writes it, such as "book".</param>
internal sealed class OutputFolder(string path, string command)
{
    private string ManifestPath => PathOf($".pullin-{command}");

    /// <summary>Fails at once, rather than after all the work, if a file of an earlier run was edited.</summary>
    public void RefuseEdits()
    {
        if (File.Exists(path))
        {
            throw new InvalidInputException($"{path}: This is a file, not a folder.");
        }

        RefuseOtherContent(ReadManifest());
    }

    /// <summary>Writes these files, and deletes those of an earlier run that are not among them.</summary>
    /// <param name="files">The content of each file, by its path within the folder.</param>
    public void Write(IReadOnlyDictionary<string, byte[]> files)
    {
        var before = ReadManifest();
        var after = files.Select(file => new FileVersion(file.Key, Notebook.Fingerprint(file.Value))).ToArray();
        var beforeAndAfter = before.Union(after).ToArray();
        RefuseOtherContent(beforeAndAfter);

        // While files are being replaced the manifest lists both versions, so that an interrupted run is not
        // mistaken for an edit.
        WriteManifest(beforeAndAfter);
        foreach (var (name, content) in files)
        {
            AtomicFile.Write(PathOf(name), content);
        }

        var outdatedNames = before.Select(version => version.Name).Except(files.Keys);
        foreach (var outdated in outdatedNames.Select(PathOf).Where(File.Exists))
        {
            File.Delete(outdated);
        }

        WriteManifest(after);
    }

    private string PathOf(string name) => Path.Combine(path, name);

    /// <summary>Fails if one of these files exists with a content that is none of its listed versions.</summary>
    private void RefuseOtherContent(FileVersion[] versions)
    {
        foreach (var versionsOfFile in versions.GroupBy(version => version.Name))
        {
            var file = PathOf(versionsOfFile.Key);
            if (!File.Exists(file))
            {
                continue;
            }

            var fingerprint = Notebook.Fingerprint(File.ReadAllBytes(file));
            if (!versionsOfFile.Any(version => version.Fingerprint == fingerprint))
            {
                throw new InvalidInputException(
                    $"{file}: This is not as `pullin {command}` wrote it, so nothing was overwritten. "
                        + "Move it away, or choose another --out."
                );
            }
        }
    }

    /// <summary>
    /// What earlier runs wrote, with the versions of each file next to each other. A line of the manifest holds a
    /// fingerprint, a space and a file's path. Any other line is passed over.
    /// </summary>
    private FileVersion[] ReadManifest()
    {
        if (!File.Exists(ManifestPath))
        {
            return [];
        }

        var versions = new List<FileVersion>();
        foreach (var line in File.ReadAllLines(ManifestPath))
        {
            var fields = line.Split(' ', count: 2);
            if (fields is [var fingerprint, var name] && StaysInside(name))
            {
                versions.Add(new FileVersion(name, fingerprint));
            }
        }

        return [.. versions.GroupBy(version => version.Name).SelectMany(versionsOfFile => versionsOfFile)];
    }

    private void WriteManifest(FileVersion[] versions)
    {
        var lines = versions.Select(version => $"{version.Fingerprint} {version.Name}\n");
        AtomicFile.Write(ManifestPath, Encoding.UTF8.GetBytes(string.Concat(lines)));
    }

    /// <summary>Whether a name stays within the folder, as it must if its file may be deleted.</summary>
    private static bool StaysInside(string name) => !Path.IsPathRooted(name) && !name.Split('/', '\\').Contains("..");

    /// <summary>One line of the manifest: a file's path within the folder, and a content that it may have.</summary>
    private sealed record FileVersion(string Name, string Fingerprint);
}
