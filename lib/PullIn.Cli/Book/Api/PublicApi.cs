using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using PullIn.Formats;
using PullIn.Gnss;
using PullIn.Notebooks;

namespace PullIn.Cli;

/// <summary>The public types of the four libraries, with their doc comments, as the compiler sees them.</summary>
internal sealed class PublicApi
{
    private static readonly Library[] Libraries =
    [
        new("PullIn", typeof(Covariance), "The estimators and their statistics."),
        new("PullIn.Gnss", typeof(Signal), "Signals, orbits, observation models, planning and baselines."),
        new("PullIn.Formats", typeof(FloatSolutionFile), "Readers and writers of files."),
        new("PullIn.Notebooks", typeof(Figure), "The book's charts, tables and checks."),
    ];

    private readonly CSharpCompilation compilation;

    public PublicApi()
    {
        // A compilation without source code serves to read the assemblies that it refers to.
        var ours = Array.ConvertAll(Libraries, library => WithDocComments(library.AnyType.Assembly.Location));
        compilation = CSharpCompilation.Create("reference", references: [.. ours, .. OtherAssemblies()]);
        Packages = [.. Libraries.Zip(ours, PackageOf)];
    }

    public IReadOnlyList<ApiPackage> Packages { get; }

    public IEnumerable<INamedTypeSymbol> AllTypes => Packages.SelectMany(package => package.Types);

    /// <summary>
    /// The members that a user can call. Each one that was written has a doc comment, or the build would fail, so
    /// those without are what the compiler adds to a record.
    /// </summary>
    public static IEnumerable<ISymbol> MembersOf(INamedTypeSymbol type) => type.GetMembers().Where(IsListed);

    /// <summary>What the cref of a doc comment refers to.</summary>
    public ISymbol? Resolve(string id) => DocumentationCommentId.GetFirstSymbolForDeclarationId(id, compilation);

    /// <summary>An assembly, together with the XML file of doc comments that the build wrote beside it.</summary>
    private static PortableExecutableReference WithDocComments(string assemblyPath)
    {
        var comments = XmlDocumentationProvider.CreateFromFile(Path.ChangeExtension(assemblyPath, "xml"));
        return MetadataReference.CreateFromFile(assemblyPath, documentation: comments);
    }

    /// <summary>
    /// All that the tool can load, apart from our own assemblies. Signatures name types of .NET, Math.NET and
    /// Plotly.NET, which the compiler must be able to look up too.
    /// </summary>
    private static IEnumerable<MetadataReference> OtherAssemblies()
    {
        var pathList = (string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!;
        foreach (var path in pathList.Split(Path.PathSeparator))
        {
            var isOurs = Path.GetFileName(path).StartsWith("PullIn", StringComparison.OrdinalIgnoreCase);
            if (!isOurs)
            {
                yield return MetadataReference.CreateFromFile(path);
            }
        }
    }

    private ApiPackage PackageOf(Library library, MetadataReference reference)
    {
        var assembly = (IAssemblySymbol)compilation.GetAssemblyOrModuleSymbol(reference)!;
        var types = PublicTypesIn(assembly.GlobalNamespace).OrderBy(type => type.Name, StringComparer.Ordinal);
        return new ApiPackage(library.Name, library.Summary, [.. types]);
    }

    /// <summary>The public types in a namespace or a type, however deeply they are nested.</summary>
    private static IEnumerable<INamedTypeSymbol> PublicTypesIn(INamespaceOrTypeSymbol container)
    {
        foreach (var member in container.GetMembers().OfType<INamespaceOrTypeSymbol>())
        {
            if (member.DeclaredAccessibility != Accessibility.Public)
            {
                continue;
            }

            if (member is INamedTypeSymbol type)
            {
                yield return type;
            }

            foreach (var inner in PublicTypesIn(member))
            {
                yield return inner;
            }
        }
    }

    private static bool IsListed(ISymbol member)
    {
        var isAccessible = member.DeclaredAccessibility is Accessibility.Public or Accessibility.Protected;
        var hasPageOfItsOwn = member is INamedTypeSymbol;
        return isAccessible && !hasPageOfItsOwn && !string.IsNullOrEmpty(member.GetDocumentationCommentXml());
    }

    /// <summary>One of our libraries. Any one of its types leads to its assembly.</summary>
    private sealed record Library(string Name, Type AnyType, string Summary);
}
