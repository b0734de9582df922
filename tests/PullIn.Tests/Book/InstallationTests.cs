using System.IO.Compression;
using PullIn.Cli;

namespace PullIn.Tests;

/// <summary>The NuGet packages, as someone who has no checkout installs and uses them.</summary>
[Trait("Speed", "Slow")]
public class InstallationTests(BuiltBook book)
{
    /// <summary>A few lines of a user's program, which print "4, -1".</summary>
    internal const string SolvingProgram = """
        using PullIn;
        var solver = new IntegerSolver(new Covariance([4.97, 3.87], [3.87, 3.02]));
        System.Console.WriteLine(string.Join(", ", solver.Solve([3.38, -1.42]).Best));
        """;

    [Fact]
    public void The_installed_tool_builds_the_same_book_on_one_core_and_under_another_locale()
    {
        using var scratch = new Scratch();
        var installedTool = InstallTool(scratch);
        var folder = Directory.CreateDirectory(scratch.PathOf("my book")).FullName;
        var oneCoreInGerman = new Dictionary<string, string>
        {
            ["DOTNET_PROCESSOR_COUNT"] = "1",
            ["LC_ALL"] = "de_DE.UTF-8",
            ["DOTNET_ROOT"] = Programs.DotnetRoot,
        };
        Outcome Pullin(string command) => Tool.StartProgram(installedTool, folder, oneCoreInGerman, command);

        // In an empty folder the tool says how to get the chapters.
        Pullin("book").Refused("pullin new");

        Pullin("new").Succeeded();
        Pullin("book").Succeeded();
        Assert.Equal(Scratch.Fingerprints(book.Folder), Scratch.Fingerprints(Path.Combine(folder, "book")));

        // A chapter that the reader has edited is never replaced.
        File.AppendAllText(Path.Combine(folder, "00-start-here.ipynb"), " ");
        Pullin("new").Refused("00-start-here.ipynb", "nothing was written");
    }

    [Fact]
    public void A_console_program_uses_the_core_package()
    {
        using var scratch = new Scratch();
        var project = $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <RestoreAdditionalProjectSources>{book.Packages}</RestoreAdditionalProjectSources>
              </PropertyGroup>
              <ItemGroup>
                <PackageReference Include="PullIn" Version="{book.Version}" />
              </ItemGroup>
            </Project>
            """;
        scratch.Write("mine.csproj", project);
        scratch.Write("Program.cs", SolvingProgram);

        var printed = BuiltBook.Dotnet(scratch.Folder, "run");

        Assert.EndsWith("4, -1\n", printed);
    }

    [Theory]
    [InlineData("PullIn", "PullIn.Core.xml")]
    [InlineData("PullIn.Gnss", "PullIn.Gnss.xml")]
    [InlineData("PullIn.Formats", "PullIn.Formats.xml")]
    [InlineData("PullIn.Notebooks", "PullIn.Notebooks.xml")]
    public void Each_library_is_packed_with_its_documentation(string id, string docComments)
    {
        using var package = ZipFile.OpenRead(Path.Combine(book.Packages, $"{id}.{book.Version}.nupkg"));

        var packedFiles = package.Entries.Select(entry => entry.Name).ToHashSet();

        Assert.Superset(new HashSet<string> { "README.md", docComments }, packedFiles);
    }

    /// <summary>Installs the packed tool into the scratch folder, and returns the path of its program.</summary>
    private string InstallTool(Scratch scratch)
    {
        string[] install = ["tool", "install", "PullIn.Cli", "--tool-path", scratch.PathOf("tool")];
        string[] fromOurPackages = ["--source", book.Packages, "--version", book.Version];
        BuiltBook.Dotnet(scratch.Folder, [.. install, .. fromOurPackages]);
        return scratch.PathOf($"tool/{Programs.Executable("pullin")}");
    }
}
