using Microsoft.CodeAnalysis;

namespace PullIn.Cli;

/// <summary>The API reference: a page that lists the types, and a page for each of them.</summary>
internal sealed class ApiPages(PublicApi api, ApiLinks links)
{
    /// <summary>The page that lists every package with its types.</summary>
    public BookPage Overview()
    {
        var packages = api.Packages.Select(ListingOfPackage).ToArray();
        var body = Templates.Render("api-overview.html", new { Packages = packages });
        var sections = Array.ConvertAll(packages, package => new PageSection(package.Id, package.Name));
        return new BookPage($"{ApiLinks.Folder}/index.html", "API reference", body) { Sections = sections };
    }

    /// <summary>A page for each public type, in the order of the overview.</summary>
    public IEnumerable<BookPage> TypePages() =>
        api.Packages.SelectMany(package => package.Types.Select(type => TypePage(type, package)));

    private PackageListing ListingOfPackage(ApiPackage package) =>
        new(package.Name, package.Summary, IdOf(package), [.. package.Types.Select(ListingOfType)]);

    private TypeListing ListingOfType(INamedTypeSymbol type) =>
        new(type.Name, ApiLinks.FileOf(type), Entry(type).Summary);

    /// <summary>The id of a package's heading in the overview.</summary>
    private static string IdOf(ApiPackage package) => ProseHtml.IdOfHeading(package.Name);

    private BookPage TypePage(INamedTypeSymbol type, ApiPackage package)
    {
        var overloadsById = PublicApi.MembersOf(type).GroupBy(ApiLinks.IdOf);
        var model = new
        {
            type.Name,
            Package = package.Name,
            PackageId = IdOf(package),
            Entry = Entry(type),
            Members = overloadsById.Select(Section).ToArray(),
        };

        var body = Templates.Render("api-type.html", model);
        return new BookPage($"{ApiLinks.Folder}/{ApiLinks.FileOf(type)}", type.Name, body);
    }

    private MemberSection Section(IGrouping<string, ISymbol> overloads) =>
        new(Id: overloads.Key, Heading(overloads.First()), [.. overloads.Select(Entry)]);

    private static string Heading(ISymbol member) =>
        ApiLinks.IdOf(member) switch
        {
            ApiLinks.ConstructorId => $"new {member.ContainingType.Name}",
            ApiLinks.IndexerId => "this[ ]",
            var name => name,
        };

    private ApiEntry Entry(ISymbol symbol) => new(symbol, api, links);

    /// <summary>What the overview's template shows of a package.</summary>
    private sealed record PackageListing(string Name, string Summary, string Id, TypeListing[] Types);

    /// <summary>What the overview's template shows of a type.</summary>
    private sealed record TypeListing(string Name, string File, string Summary);

    /// <summary>What a type's page shows under one heading: a member, with all its overloads.</summary>
    private sealed record MemberSection(string Id, string Heading, ApiEntry[] Overloads);
}
