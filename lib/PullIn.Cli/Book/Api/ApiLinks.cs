using Microsoft.CodeAnalysis;
using PullIn.Notebooks;

namespace PullIn.Cli;

/// <summary>Where each public type and member stands in the API reference.</summary>
internal sealed class ApiLinks
{
    /// <summary>The folder of the reference within the book.</summary>
    public const string Folder = "api";

    // Constructors and indexers have no name of their own that could serve as the id of their heading.
    public const string ConstructorId = "constructor";
    public const string IndexerId = "indexer";

    private readonly Dictionary<ISymbol, string> filesBySymbol = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<string, string> filesByName = [];

    public ApiLinks(PublicApi api)
    {
        foreach (var type in api.AllTypes)
        {
            filesBySymbol[type] = FileOf(type);
            filesByName[type.Name] = FileOf(type);
            foreach (var member in PublicApi.MembersOf(type))
            {
                AddMember(type, member);
            }
        }
    }

    /// <summary>The name of a type's page, such as "PullIn.Gnss.Signal.html".</summary>
    public static string FileOf(INamedTypeSymbol type) => $"{type.ContainingSymbol.ToDisplayString()}.{type.Name}.html";

    /// <summary>The id of a member's heading, which its overloads share.</summary>
    public static string IdOf(ISymbol member) =>
        member switch
        {
            IMethodSymbol { MethodKind: MethodKind.Constructor } => ConstructorId,
            IPropertySymbol { IsIndexer: true } => IndexerId,
            _ => member.Name,
        };

    /// <summary>
    /// The address, from a chapter, of what a cell calls by this name: `Covariance`, `Bounds.All`, `Vec`.
    /// </summary>
    public string? Find(string name) => filesByName.TryGetValue(name, out var file) ? $"{Folder}/{file}" : null;

    /// <summary>The address of a symbol from another page of the reference, if it is one of ours.</summary>
    public string? Find(ISymbol? symbol) =>
        symbol is null ? null : filesBySymbol.GetValueOrDefault(symbol.OriginalDefinition);

    /// <summary>Notes a member's address, which is that of its heading on its type's page.</summary>
    private void AddMember(INamedTypeSymbol type, ISymbol member)
    {
        var file = $"{FileOf(type)}#{IdOf(member)}";
        filesBySymbol[member] = file;
        filesByName[$"{type.Name}.{member.Name}"] = file;

        // Every chapter imports these with `using static`, and so calls them by their bare names.
        if (type.Name == nameof(Shorthand))
        {
            filesByName[member.Name] = file;
        }
    }
}
