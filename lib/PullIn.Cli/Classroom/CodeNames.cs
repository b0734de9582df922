using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PullIn.Cli;

/// <summary>The names that a cell declares and uses, as far as they can be told without compiling it.</summary>
internal static class CodeNames
{
    private static readonly CSharpParseOptions AsScript = new(LanguageVersion.Preview, kind: SourceCodeKind.Script);

    /// <summary>Every name in the code, outside its comments and the text of its strings.</summary>
    public static HashSet<string> Mentioned(string code) => [.. Identifiers(code).Select(token => token.ValueText)];

    /// <summary>The names that the code declares for later cells: its variables, functions and types.</summary>
    public static HashSet<string> Declared(string code)
    {
        var topLevel = Parse(code).ChildNodes();
        return [.. topLevel.SelectMany(DeclaredBy).Select(token => token.ValueText)];
    }

    /// <summary>The code with an underscore after each of these names, so that <c>q</c> becomes <c>q_</c>.</summary>
    public static string Renamed(string code, IReadOnlySet<string> names)
    {
        var toRename = Identifiers(code).Where(token => names.Contains(token.ValueText) && StandsAlone(token));

        // From the end backwards, so that no insertion moves a name that is still to come.
        var renamed = code;
        foreach (var token in toRename.Reverse())
        {
            renamed = renamed.Insert(token.Span.End, "_");
        }

        return renamed;
    }

    /// <summary>The names that one top-level piece of a cell declares.</summary>
    private static IEnumerable<SyntaxToken> DeclaredBy(SyntaxNode node)
    {
        switch (node)
        {
            // In a script, `double a = 1, b = 2;` declares fields.
            case FieldDeclarationSyntax field:
                return field.Declaration.Variables.Select(variable => variable.Identifier);

            // An alias, as in `using E = PullIn.Estimator;`.
            case UsingDirectiveSyntax { Alias: { } alias }:
                return [alias.Name.Identifier];

            // A statement such as `var (a, b) = Pair();`. What a block or a lambda declares stays inside it.
            case GlobalStatementSyntax { Statement: not BlockSyntax }:
                var parts = node.DescendantNodes(inner => inner is not (BlockSyntax or LambdaExpressionSyntax));
                return parts.OfType<SingleVariableDesignationSyntax>().Select(variable => variable.Identifier);

            // A type without a name, such as an extension block, is known by its methods.
            case BaseTypeDeclarationSyntax { Identifier.ValueText: "" }:
                return node.DescendantNodes().OfType<MethodDeclarationSyntax>().Select(method => method.Identifier);

            // A function, a property or a type has its name among its own tokens.
            default:
                return node.ChildTokens().Where(IsIdentifier);
        }
    }

    /// <summary>False for the q of <c>model.q</c> and of <c>Solve(q: 1)</c>, which belongs to something else.</summary>
    private static bool StandsAlone(SyntaxToken name)
    {
        var isMember = name.GetPreviousToken().IsKind(SyntaxKind.DotToken);
        var isArgumentName = name.Parent?.Parent is NameColonSyntax;
        return !isMember && !isArgumentName;
    }

    private static IEnumerable<SyntaxToken> Identifiers(string code) =>
        Parse(code).DescendantTokens().Where(IsIdentifier);

    private static bool IsIdentifier(SyntaxToken token) => token.IsKind(SyntaxKind.IdentifierToken);

    private static SyntaxNode Parse(string code) => CSharpSyntaxTree.ParseText(code, AsScript).GetRoot();
}
