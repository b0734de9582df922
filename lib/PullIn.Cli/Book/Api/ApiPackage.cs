using Microsoft.CodeAnalysis;

namespace PullIn.Cli;

/// <summary>One NuGet package, and its public types in alphabetical order.</summary>
internal sealed record ApiPackage(string Name, string Summary, IReadOnlyList<INamedTypeSymbol> Types);
