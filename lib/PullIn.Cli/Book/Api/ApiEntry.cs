using System.Text;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using PullIn.Notebooks;
using static System.Net.WebUtility;

namespace PullIn.Cli;

/// <summary>The declaration and doc comment of one type or member. Every property is HTML.</summary>
internal sealed class ApiEntry
{
    // A signature reads as it does in the source: with modifiers, parameter names and defaults, without namespaces.
    private static readonly SymbolDisplayFormat AsDeclared = new(
        typeQualificationStyle: SymbolDisplayTypeQualificationStyle.NameAndContainingTypes,
        genericsOptions: SymbolDisplayGenericsOptions.IncludeTypeParameters,
        memberOptions: SymbolDisplayMemberOptions.IncludeType
            | SymbolDisplayMemberOptions.IncludeModifiers
            | SymbolDisplayMemberOptions.IncludeParameters
            | SymbolDisplayMemberOptions.IncludeConstantValue,
        parameterOptions: SymbolDisplayParameterOptions.IncludeType
            | SymbolDisplayParameterOptions.IncludeName
            | SymbolDisplayParameterOptions.IncludeModifiers
            | SymbolDisplayParameterOptions.IncludeExtensionThis
            | SymbolDisplayParameterOptions.IncludeDefaultValue,
        propertyStyle: SymbolDisplayPropertyStyle.ShowReadWriteDescriptor,
        kindOptions: SymbolDisplayKindOptions.IncludeTypeKeyword,
        miscellaneousOptions: SymbolDisplayMiscellaneousOptions.UseSpecialTypes
            | SymbolDisplayMiscellaneousOptions.AllowDefaultLiteral
            | SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier
    );

    private readonly ISymbol symbol;
    private readonly PublicApi api;
    private readonly ApiLinks links;
    private readonly XElement comment;

    public ApiEntry(ISymbol symbol, PublicApi api, ApiLinks links)
    {
        this.symbol = symbol;
        this.api = api;
        this.links = links;
        comment = CommentOf(symbol);
    }

    public string Signature => string.Concat(symbol.ToDisplayParts(AsDeclared).Select(PartHtml));

    public string Summary => Html(comment.Descendants("summary").FirstOrDefault());

    public string Remarks => Html(comment.Descendants("remarks").FirstOrDefault());

    /// <summary>What the comment says of parameters, the result and exceptions, each under its own term.</summary>
    public IEnumerable<Detail> Details
    {
        get
        {
            foreach (var parameter in comment.Descendants("param"))
            {
                yield return new Detail(NameAsCode(parameter), Html(parameter));
            }

            foreach (var result in comment.Descendants("returns"))
            {
                yield return new Detail("Returns", Html(result));
            }

            foreach (var exception in comment.Descendants("exception"))
            {
                yield return new Detail($"Throws {Reference(exception)}", Html(exception));
            }
        }
    }

    /// <summary>The doc comment of a symbol as XML. One that is only inherited says where from.</summary>
    private static XElement CommentOf(ISymbol symbol)
    {
        var xml = $"<doc>{symbol.GetDocumentationCommentXml()}</doc>";
        var comment = XElement.Parse(xml, LoadOptions.PreserveWhitespace);
        var isInherited = comment.Descendants("inheritdoc").Any();
        if (!isInherited)
        {
            return comment;
        }

        // The comments of .NET's own members, such as ToString, are not at hand.
        var overridden = (symbol as IMethodSymbol)?.OverriddenMethod;
        var inherited = $"As in {overridden?.ContainingType.Name ?? "its base type"}.";
        return new XElement("doc", new XElement("summary", inherited));
    }

    /// <summary>One word or sign of the signature. Keywords are coloured, and our other types are linked.</summary>
    private string PartHtml(SymbolDisplayPart part)
    {
        var text = HtmlEncode(part.ToString());
        if (part.Kind == SymbolDisplayPartKind.Keyword)
        {
            return $"<span class=\"keyword\">{text}</span>";
        }

        var isItsOwnName = SymbolEqualityComparer.Default.Equals(part.Symbol, symbol);
        var isOtherType = part.Symbol is INamedTypeSymbol && !isItsOwnName;
        return isOtherType ? LinkedTo(part.Symbol, text) : text;
    }

    /// <summary>The content of an element of the comment, as one paragraph. A missing element gives none.</summary>
    private string Html(XElement? element)
    {
        var html = new StringBuilder();
        foreach (var node in element?.Nodes() ?? [])
        {
            if (node is XElement child)
            {
                html.Append(ElementHtml(child));
            }
            else if (node is XText text)
            {
                html.Append(HtmlEncode(text.Value));
            }
        }

        return Prose.AsOneParagraph(html.ToString());
    }

    /// <summary>
    /// An element within the text of a comment, such as see or c. Of any other kind only the content is kept.
    /// </summary>
    private string ElementHtml(XElement element) =>
        element.Name.LocalName switch
        {
            "see" => Reference(element),
            "paramref" or "typeparamref" => NameAsCode(element),
            "c" or "code" => Code(element.Value),
            _ => Html(element),
        };

    /// <summary>What a see or an exception element names: a type or member, or a keyword such as null.</summary>
    private string Reference(XElement element)
    {
        if (element.Attribute("cref")?.Value is not { } id)
        {
            return Code(element.Attribute("langword")?.Value ?? element.Value);
        }

        var target = api.Resolve(id);
        return LinkedTo(target, Code(target?.Name ?? id));
    }

    /// <summary>The HTML as a link to the symbol's place in the reference, if it has a place there.</summary>
    private string LinkedTo(ISymbol? symbol, string html)
    {
        var url = links.Find(symbol);
        return url is null ? html : $"<a href=\"{url}\">{html}</a>";
    }

    /// <summary>The name of the parameter that an element such as param or paramref speaks of.</summary>
    private static string NameAsCode(XElement element) => Code(element.Attribute("name")?.Value ?? "");

    private static string Code(string text) => $"<code>{HtmlEncode(text)}</code>";

    /// <summary>A term, such as a parameter's name, and what the comment says of it.</summary>
    internal sealed record Detail(string Term, string Text);
}
