using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PullIn.Cli;

/// <summary>
/// Finds what a student's code takes from PullIn, for the <see cref="NoLibraryRule"/>. A use is written as
/// "Type.Member", as a master's <c>allow:</c> tags write it, and the member ".ctor" is a constructor. Finding a member
/// only when the code runs would hide it from the compiler, so "dynamic" and "reflection" count as uses too.
/// </summary>
internal static class LibraryUses
{
    /// <summary>What any answer may use: the covariance as data, and rounding.</summary>
    private static readonly string[] Basics =
    [
        "Covariance",
        "Covariance..ctor",
        "Covariance.Of",
        "Covariance.Diagonal",
        "Covariance.Dimension",
        "Covariance.this[]",
        "Covariance.L",
        "Covariance.ConditionalVariances",
        "Covariance.StandardDeviations",
        "Covariance.ToMatrix",
        "Covariance.Scale",
        "Covariance.SquaredNorm",
        "Covariance.SquaredDistance",
        "Covariance.Draw",
        "Cycles.Round",
    ];

    private static readonly string[] LibraryAssemblies = ["PullIn.Core", "PullIn.Gnss"];

    /// <summary>Their members can load code, or call it by a name that is only text.</summary>
    private static readonly string[] ReflectionNamespaces =
    [
        "System.Reflection",
        "System.Runtime.Loader",
        "Microsoft.DotNet.Interactive",
    ];

    /// <summary>The uses beyond the basics, each once, in the order in which the code has them.</summary>
    public static string[] In(Compilation compilation)
    {
        var uses = SymbolsIn(compilation).Select(UseOf).OfType<string>();
        return [.. uses.Except(Basics)];
    }

    /// <summary>What the compiler takes each name and each <c>new</c> in the code to mean.</summary>
    private static IEnumerable<ISymbol> SymbolsIn(Compilation compilation)
    {
        foreach (var tree in compilation.SyntaxTrees)
        {
            var model = compilation.GetSemanticModel(tree);
            var nodes = tree.GetRoot().DescendantNodes();
            foreach (var node in nodes.Where(node => node is SimpleNameSyntax or BaseObjectCreationExpressionSyntax))
            {
                var symbol = model.GetSymbolInfo(node).Symbol;
                if (symbol is not null)
                {
                    yield return symbol;
                }
            }
        }
    }

    /// <summary>The use that a symbol amounts to, or null if it is of no concern.</summary>
    private static string? UseOf(ISymbol symbol)
    {
        if (symbol is IDynamicTypeSymbol)
        {
            return "dynamic";
        }

        // Naming a type or a namespace does no work. Only members do.
        var owner = symbol.ContainingType;
        if (symbol is ITypeSymbol || owner is null)
        {
            return null;
        }

        if (IsReflection(symbol))
        {
            return "reflection";
        }

        var isOfLibrary = LibraryAssemblies.Contains(symbol.ContainingAssembly?.Name);
        return isOfLibrary ? $"{owner.Name}.{symbol.Name}" : null;
    }

    private static bool IsReflection(ISymbol member) =>
        ReflectionNamespaces.Contains(member.ContainingNamespace?.ToString())
        || member.ContainingType.ToString() == "System.Activator";
}
