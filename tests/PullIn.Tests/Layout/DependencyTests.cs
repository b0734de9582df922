using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Runtime.CompilerServices;
using PullIn.Cli;
using PullIn.Formats;
using PullIn.Gnss;
using PullIn.Notebooks;

namespace PullIn.Tests;

/// <summary>
/// What each project may use, as docs/contributing.md lays it down, checked on the compiled assemblies.
/// </summary>
public class DependencyTests
{
    private static readonly Assembly Core = typeof(Covariance).Assembly;
    private static readonly Assembly Gnss = typeof(Scenario).Assembly;
    private static readonly Assembly Formats = typeof(ScenarioFile).Assembly;
    private static readonly Assembly Notebooks = typeof(Figure).Assembly;
    private static readonly Assembly Cli = typeof(CommandLine).Assembly;

    private static readonly Assembly[] FromTheBottomUp = [Core, Gnss, Formats, Notebooks, Cli];

    [Fact]
    public void A_project_refers_only_to_those_before_it()
    {
        var allNames = FromTheBottomUp.Select(NameOf).ToArray();

        foreach (var (place, project) in FromTheBottomUp.Index())
        {
            var ownReferences = ReferencesOf(project).Intersect(allNames);
            Assert.Empty(ownReferences.Except(allNames[..place]));
        }
    }

    [Fact]
    public void The_mathematics_needs_no_package_but_MathNet()
    {
        Assert.Equal(["MathNet.Numerics"], OutsidePackagesOf(Core));
        Assert.Equal(["MathNet.Numerics"], OutsidePackagesOf(Gnss));
    }

    [Fact]
    public void The_mathematics_opens_no_file_and_prints_nothing()
    {
        var typesUsed = TypesUsedBy(Core).Concat(TypesUsedBy(Gnss)).ToArray();

        Assert.Contains("System.Math", typesUsed);
        Assert.DoesNotContain("System.Console", typesUsed);
        Assert.DoesNotContain(typesUsed, type => type.StartsWith("System.IO.", StringComparison.Ordinal));
    }

    [Fact]
    public void Readers_and_charts_run_no_solver_and_make_no_plan()
    {
        Type[] computing =
        [
            typeof(IntegerSolver),
            typeof(BieSolver),
            typeof(PartialSolver),
            typeof(AcceptanceTest),
            typeof(Simulation),
            typeof(SuccessRate),
            typeof(Bounds),
            typeof(Plan),
        ];
        var forbidden = computing.Select(type => type.FullName).ToArray();

        Assert.Empty(TypesUsedBy(Formats).Intersect(forbidden));
        Assert.Empty(TypesUsedBy(Notebooks).Intersect(forbidden));
    }

    [Fact]
    public void Only_the_tool_touches_dotnet_interactive()
    {
        static bool UsesInteractive(Assembly project) =>
            ReferencesOf(project)
                .Any(name => name.StartsWith("Microsoft.DotNet.Interactive", StringComparison.Ordinal));

        Assert.Equal([Cli], FromTheBottomUp.Where(UsesInteractive));
    }

    [Fact]
    public void Internals_are_open_only_to_the_next_library_and_to_the_tool()
    {
        // The tool's package carries its own copy of every library, so it cannot meet another version of one.
        Assert.Equal([NameOf(Gnss)], FriendsOf(Core));
        Assert.Equal([NameOf(Formats), NameOf(Cli)], FriendsOf(Gnss));
        Assert.Equal([NameOf(Cli)], FriendsOf(Formats));
        Assert.Equal([NameOf(Cli)], FriendsOf(Notebooks));
    }

    private static string NameOf(Assembly assembly) => assembly.GetName().Name;

    private static IEnumerable<string> ReferencesOf(Assembly project) =>
        project.GetReferencedAssemblies().Select(reference => reference.Name);

    /// <summary>The referenced assemblies that belong neither to .NET nor to PullIn.</summary>
    private static IEnumerable<string> OutsidePackagesOf(Assembly project)
    {
        var notOurs = ReferencesOf(project).Except(FromTheBottomUp.Select(NameOf));
        return notOurs.Where(name => !name.StartsWith("System.", StringComparison.Ordinal));
    }

    /// <summary>The assemblies that may see a project's internals, apart from these tests.</summary>
    private static IEnumerable<string> FriendsOf(Assembly project)
    {
        var tests = NameOf(typeof(DependencyTests).Assembly);
        var grants = project.GetCustomAttributes<InternalsVisibleToAttribute>();
        return grants.Select(grant => grant.AssemblyName).Where(friend => friend != tests);
    }

    /// <summary>The full names of all the types of other assemblies that a project's code mentions.</summary>
    private static List<string> TypesUsedBy(Assembly project)
    {
        // The compiler lists them in a table of the assembly's metadata, which reflection does not show.
        using var file = new PEReader(File.OpenRead(project.Location));
        var metadata = file.GetMetadataReader();

        var names = new List<string>();
        foreach (var handle in metadata.TypeReferences)
        {
            var type = metadata.GetTypeReference(handle);
            names.Add($"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name)}");
        }

        return names;
    }
}
