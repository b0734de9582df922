using PullIn.Cli;

[assembly: AssemblyFixture(typeof(PullIn.Tests.BuiltBook))]

namespace PullIn.Tests;

/// <summary>
/// The book as the README's command builds it in a clone, and the packages made there. The clone is then removed.
/// </summary>
/// <remarks>
/// All test classes share one book, and can still run side by side. It takes minutes to build, so it is built only
/// when a test first asks for it.
/// </remarks>
public sealed class BuiltBook : IDisposable
{
    private static readonly string[] NotSource = ["bin", "obj", "node_modules", ".git", "TestResults", "packages"];

    private readonly Scratch scratch = new();
    private readonly Lazy<Products> products;

    public BuiltBook() => products = new Lazy<Products>(Build);

    /// <summary>The folder of the book, with index.html at its top.</summary>
    public string Folder => products.Value.Book;

    /// <summary>Every HTML file of the book, those of the API reference included.</summary>
    public string[] Pages => Directory.GetFiles(Folder, "*.html", SearchOption.AllDirectories);

    /// <summary>The folder of the NuGet packages, which can serve as a feed.</summary>
    public string Packages => products.Value.Packages;

    /// <summary>NuGet remembers a version for good, so each run has its own.</summary>
    public string Version { get; } = $"0.0.0-test{Guid.NewGuid():N}";

    public void Dispose()
    {
        if (products.IsValueCreated)
        {
            RemoveFromNuGetCache();
        }

        scratch.Dispose();
    }

    /// <summary>Runs a dotnet command that must succeed, and returns what it printed.</summary>
    internal static string Dotnet(string folder, params string[] arguments)
    {
        // MSBuild would otherwise leave processes behind that keep the folder in use.
        var environment = new Dictionary<string, string> { ["MSBUILDDISABLENODEREUSE"] = "1" };
        var outcome = Tool.StartProgram(Programs.Find("dotnet"), folder, environment, arguments);
        return outcome.Succeeded().Out;
    }

    private static void Git(string folder, params string[] arguments)
    {
        var git = Programs.Find("git") ?? "git";
        Tool.StartProgram(git, folder, environment: [], arguments).Succeeded();
    }

    /// <summary>Copies a folder of the checkout, without what builds and tests have left in it.</summary>
    private static void CopySources(string from, string to)
    {
        Directory.CreateDirectory(to);
        foreach (var entry in new DirectoryInfo(from).GetFileSystemInfos().Where(IsSource))
        {
            var destination = Path.Combine(to, entry.Name);
            if (entry is FileInfo file)
            {
                file.CopyTo(destination);
            }
            else
            {
                CopySources(entry.FullName, destination);
            }
        }
    }

    private static bool IsSource(FileSystemInfo entry)
    {
        var isBuiltBook = entry.FullName == Path.Combine(Tool.Checkout, "book");
        return !isBuiltBook && !NotSource.Contains(entry.Name);
    }

    /// <summary>The arguments of the README's first `dotnet run` command, which builds the book.</summary>
    private static string[] ArgumentsFromReadme(string clone)
    {
        var readme = File.ReadLines(Path.Combine(clone, "README.md"));
        var command = readme.First(line => line.StartsWith("dotnet run", StringComparison.Ordinal));
        var withoutComment = command.Split('#')[0];
        var words = withoutComment.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return words[1..];
    }

    private Products Build()
    {
        var clone = CloneWorkingTree();
        var built = new Products(Book: scratch.PathOf("book"), Packages: scratch.PathOf("packages"));

        Dotnet(clone, ArgumentsFromReadme(clone));
        Directory.Move(Path.Combine(clone, "book"), built.Book);
        Dotnet(clone, "pack", "-o", built.Packages, $"-p:PackageVersion={Version}");

        // Neither the book nor the packages may depend on the checkout that they were made in.
        Directory.Move(clone, scratch.PathOf("gone"));
        Directory.Delete(scratch.PathOf("gone/notebooks"), recursive: true);
        return built;
    }

    /// <summary>Makes a clone that holds the files as they are on disk, committed or not.</summary>
    private string CloneWorkingTree()
    {
        var origin = scratch.PathOf("origin");
        CopySources(Tool.Checkout, origin);

        Git(origin, "init");
        Git(origin, "add", ".");
        string[] author = ["-c", "user.name=test", "-c", "user.email=test@example.com"];
        Git(origin, [.. author, "-c", "commit.gpgsign=false", "commit", "-m", "test"]);

        var clone = scratch.PathOf("clone");
        Git(scratch.Folder, "clone", new Uri(origin).AbsoluteUri, clone);
        return clone;
    }

    /// <summary>Removes this run's version of the core package, which the tests that use it have restored.</summary>
    private void RemoveFromNuGetCache()
    {
        // The listing reads "global-packages: FOLDER".
        var listing = Dotnet(scratch.Folder, "nuget", "locals", "global-packages", "--list");
        var cache = listing.Split(": ", count: 2)[1].Trim();
        var cached = Path.Combine(cache, "pullin", Version);
        if (Directory.Exists(cached))
        {
            Directory.Delete(cached, recursive: true);
        }
    }

    /// <summary>The two folders that a build leaves.</summary>
    private sealed record Products(string Book, string Packages);
}
