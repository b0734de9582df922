using System.Text.RegularExpressions;

namespace PullIn.Formats;

/// <summary>Splits a text into the lines that say something, for tables and for pasted code alike.</summary>
internal static partial class TextLines
{
    // Octave's text files give the name of each variable in a comment, as "# name: Q".
    private const string OctaveName = "# name: ";

    // A comment begins a line or follows the end of a field, so that "95%" and "http://" begin none.
    private const string AtStartOfField = @"(?:^|(?<=[\s,;\]""]))";

    // A spreadsheet's errors, such as "#N/A", "#DIV/0!" and "####;", stand for numbers and must not vanish as comments.
    private const string HashButNoSpreadsheetError = @"#(?![A-Z/]{3}|#+[,;\t])";

    private const string FortranCommentLine = @"^\s*!";
    private const string ExcelSeparatorLine = "^sep=.$";

    /// <summary>The lines that are not empty, without their comments. They are read as they are asked for.</summary>
    /// <exception cref="InvalidInputException">There are too many lines.</exception>
    public static IEnumerable<TextLine> Of(string text)
    {
        using var reader = new StringReader(text);
        var number = 0;
        var keptLines = 0;
        while (reader.ReadLine() is { } wholeLine)
        {
            number++;
            var line = WithoutComment(wholeLine);
            if (IsBlank(line))
            {
                continue;
            }

            keptLines++;
            if (keptLines > SolutionLimits.MostLines)
            {
                throw new TextFault.TooManyNumbers().Refusal();
            }

            yield return new TextLine(number, line);
        }
    }

    /// <summary>The line up to its comment. Octave's "# name: Q" is kept, as the "Q =" of other formats.</summary>
    private static string WithoutComment(string line)
    {
        if (line.StartsWith(OctaveName, StringComparison.Ordinal))
        {
            return line[OctaveName.Length..] + " =";
        }

        var comment = CommentStart().Match(line);
        return comment.Success ? line[..comment.Index] : line;
    }

    // A spreadsheet saves an empty row as its separators alone.
    private static bool IsBlank(string line) => line.All(c => char.IsWhiteSpace(c) || c is ',' or ';' or '"');

    /// <summary>Where a comment begins: at the mark in <c>1 2 # last</c>, <c>% log</c> or <c>1 2 // last</c>.</summary>
    [GeneratedRegex($"{AtStartOfField}(?:{HashButNoSpreadsheetError}|%|//)|{FortranCommentLine}|{ExcelSeparatorLine}")]
    private static partial Regex CommentStart();
}
