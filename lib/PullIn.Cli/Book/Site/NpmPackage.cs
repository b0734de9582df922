namespace PullIn.Cli;

/// <summary>
/// A script library that the pages load: the copy that the build took from npm or, without one, a CDN's.
/// </summary>
/// <param name="Name">Its name on npm, and of its folder beside the tool.</param>
/// <param name="Version">The same version as in package.json.</param>
/// <param name="Distribution">The folder of the package that holds the script.</param>
/// <param name="Script">The script's file name.</param>
/// <param name="ToolFolder">The folder that the build copied the packages into.</param>
internal sealed record NpmPackage(string Name, string Version, string Distribution, string Script, string ToolFolder)
{
    /// <summary>Whether the tool has no copy of the package, so that pages must load it from the CDN.</summary>
    public bool IsRemote => !File.Exists(Path.Combine(Folder, Script));

    private string Folder => Path.Combine(ToolFolder, Name);

    /// <summary>The typesetter of the mathematics.</summary>
    public static NpmPackage Katex(string toolFolder) =>
        new(Name: "katex", Version: "0.19.1", Distribution: "dist", Script: "katex.min.js", toolFolder);

    /// <summary>The search engine.</summary>
    public static NpmPackage MiniSearch(string toolFolder) =>
        new(Name: "minisearch", Version: "7.2.0", Distribution: "dist/umd", Script: "index.js", toolFolder);

    /// <summary>The address of the script's folder, for a page from which the book's top is at this path.</summary>
    public string Url(string root) =>
        IsRemote ? $"https://cdn.jsdelivr.net/npm/{Name}@{Version}/{Distribution}" : $"{root}assets/{Name}";

    /// <summary>What the book must carry of the package, by path within the book.</summary>
    public SortedDictionary<string, byte[]> Files()
    {
        var files = new SortedDictionary<string, byte[]>(StringComparer.Ordinal);
        if (IsRemote)
        {
            return files;
        }

        foreach (var path in Directory.GetFiles(Folder, "*", SearchOption.AllDirectories))
        {
            var name = Path.GetRelativePath(Folder, path).Replace('\\', '/');
            files[$"assets/{Name}/{name}"] = File.ReadAllBytes(path);
        }

        return files;
    }
}
