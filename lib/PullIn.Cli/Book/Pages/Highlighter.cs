using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using static System.Net.WebUtility;

namespace PullIn.Cli;

/// <summary>
/// Colours a cell with the compiler's own parser, so the book needs no script for it, and links the library's names
/// to the API reference.
/// </summary>
internal sealed class Highlighter(ApiLinks api)
{
    private static readonly CSharpParseOptions AsScript = new(kind: SourceCodeKind.Script);

    private static readonly SyntaxKind[] StringKinds =
    [
        SyntaxKind.StringLiteralToken,
        SyntaxKind.CharacterLiteralToken,
        SyntaxKind.MultiLineRawStringLiteralToken,
        SyntaxKind.InterpolatedStringStartToken,
        SyntaxKind.InterpolatedMultiLineRawStringStartToken,
        SyntaxKind.InterpolatedStringTextToken,
        SyntaxKind.InterpolatedStringEndToken,
        SyntaxKind.InterpolatedRawStringEndToken,
    ];

    /// <summary>The code of a cell as HTML, with an element for each line.</summary>
    public string Html(string source)
    {
        var sourceLines = source.Split('\n');
        var colouredLines = ColouredLines(Pieces(source));

        var html = new StringBuilder();
        for (var i = 0; i < colouredLines.Length; i++)
        {
            var isLast = i == colouredLines.Length - 1;
            var lineBreak = isLast ? "" : "\n";
            html.Append(LineElement(colouredLines[i] + lineBreak, IndentOf(sourceLines[i])));
        }

        return html.ToString();
    }

    /// <summary>Cuts a cell into pieces that together hold every character of it.</summary>
    private List<Piece> Pieces(string source)
    {
        // Magic commands, such as #!import, stand on the first lines. They speak to the kernel, and are not C#.
        var lines = source.Split('\n');
        var magicLines = lines.TakeWhile(line => line.StartsWith("#!", StringComparison.Ordinal)).ToArray();
        var magicText = string.Join('\n', magicLines);
        var rest = source[magicText.Length..];
        var pieces = new List<Piece> { new(magicText, Style: "magic") };

        var isCSharp = !magicLines.Any(LeavesCSharp);
        if (!isCSharp)
        {
            pieces.Add(new Piece(rest, Style: null));
            return pieces;
        }

        var syntax = CSharpSyntaxTree.ParseText(rest, AsScript).GetRoot();
        foreach (var token in syntax.DescendantTokens())
        {
            pieces.AddRange(token.LeadingTrivia.Select(PieceOf));
            pieces.Add(new Piece(token.Text, Style(token), ApiUrl(token)));
            pieces.AddRange(token.TrailingTrivia.Select(PieceOf));
        }

        return pieces;
    }

    /// <summary>After these magic commands a cell holds data or HTML, which must not be coloured as C#.</summary>
    private static bool LeavesCSharp(string magicLine)
    {
        var command = magicLine.Split(' ')[0];
        return command is "#!value" or "#!html";
    }

    /// <summary>Trivia is what stands between the tokens: white space and comments.</summary>
    private static Piece PieceOf(SyntaxTrivia trivia)
    {
        var isComment = trivia.Kind() is SyntaxKind.SingleLineCommentTrivia or SyntaxKind.MultiLineCommentTrivia;
        return new Piece(trivia.ToFullString(), isComment ? "comment" : null);
    }

    /// <summary>The class that gives a token its colour in the style sheet, or null for plain text.</summary>
    private static string? Style(SyntaxToken token)
    {
        if (token.IsKind(SyntaxKind.NumericLiteralToken))
        {
            return "number";
        }

        if (StringKinds.Contains(token.Kind()))
        {
            return "string";
        }

        // To the parser, var is a name like any other.
        if (token.IsKeyword() || token.Text == "var")
        {
            return "keyword";
        }

        var isName = token.IsKind(SyntaxKind.IdentifierToken);
        var isCalled = isName && token.GetNextToken().IsKind(SyntaxKind.OpenParenToken);
        return isCalled ? "call" : null;
    }

    /// <summary>
    /// Links a type, or a member written after its type. What follows a variable would need a compilation.
    /// </summary>
    private string? ApiUrl(SyntaxToken token)
    {
        if (!token.IsKind(SyntaxKind.IdentifierToken))
        {
            return null;
        }

        var previous = token.GetPreviousToken();
        if (!previous.IsKind(SyntaxKind.DotToken))
        {
            return api.Find(token.Text);
        }

        var nameBeforeDot = previous.GetPreviousToken().Text;
        return api.Find($"{nameBeforeDot}.{token.Text}");
    }

    /// <summary>Joins the pieces into HTML, with one string for each line of the cell.</summary>
    private static string[] ColouredLines(List<Piece> pieces)
    {
        var lines = new List<StringBuilder> { new() };
        foreach (var piece in pieces)
        {
            // A raw string or a comment may run over several lines. Its first part continues the current one.
            var parts = piece.Text.Split('\n');
            lines[^1].Append(piece.Html(parts[0]));
            foreach (var part in parts.Skip(1))
            {
                lines.Add(new StringBuilder(piece.Html(part)));
            }
        }

        return [.. lines.Select(line => line.ToString())];
    }

    /// <summary>A line knows its indent, so that on a phone it can wrap below its own start.</summary>
    private static string LineElement(string html, int indent)
    {
        var style = indent == 0 ? "" : $" style=\"--indent:{indent}\"";
        return $"<span class=\"line\"{style}>{html}</span>";
    }

    private static int IndentOf(string line) => line.Length - line.TrimStart(' ').Length;

    /// <summary>A stretch of code with one colour and at most one link.</summary>
    private sealed record Piece(string Text, string? Style, string? Url = null)
    {
        /// <summary>The part of the text that lies on one line, in the piece's colour and with its link.</summary>
        public string Html(string part)
        {
            var html = HtmlEncode(part);
            if (Style is not null && part != "")
            {
                html = $"<span class=\"{Style}\">{html}</span>";
            }

            // The Tab key passes over these links, since a cell has many and search finds the same pages.
            return Url is null ? html : $"<a href=\"{HtmlEncode(Url)}\" tabindex=\"-1\">{html}</a>";
        }
    }
}
