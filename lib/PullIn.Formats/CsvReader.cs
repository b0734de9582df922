using Microsoft.VisualBasic.FileIO;

namespace PullIn.Formats;

/// <summary>Reads a table of text as a spreadsheet saves it, with commas, semicolons, bars or tabs.</summary>
internal static class CsvReader
{
    // Excel's way to name the separator is a first line such as "sep=;".
    private const string SeparatorDeclaration = "sep=";

    // In a tie the first of these wins. The comma comes last, since it may be a decimal one.
    private const string Separators = "\t;|,";

    /// <summary>The rows that are not empty.</summary>
    /// <exception cref="InvalidInputException">The quotation marks of a line do not pair up.</exception>
    public static List<CsvRow> Rows(string text)
    {
        var declared = DeclaredSeparator(text);
        var rows = Split(text, declared ?? LikeliestSeparator(text));
        if (declared is not null)
        {
            rows.RemoveAll(row => row.Line == 1);
        }

        return rows;
    }

    private static char? DeclaredSeparator(string text)
    {
        var isDeclared = text.StartsWith(SeparatorDeclaration, StringComparison.OrdinalIgnoreCase);
        return isDeclared && text.Length > SeparatorDeclaration.Length ? text[SeparatorDeclaration.Length] : null;
    }

    /// <summary>The separator that occurs in the most lines, outside quotes.</summary>
    private static char LikeliestSeparator(string text)
    {
        // Between quotation marks, the pieces lie outside and inside the quotes by turns.
        var outsideQuotes = text.Split('"').Where((_, index) => index % 2 == 0);
        var lines = string.Concat(outsideQuotes).Split('\n', '\r');

        return Separators.MaxBy(separator => lines.Count(line => line.Contains(separator, StringComparison.Ordinal)));
    }

    private static List<CsvRow> Split(string text, char separator)
    {
        using var parser = new TextFieldParser(new StringReader(text));
        parser.Delimiters = [separator.ToString()];
        parser.TrimWhiteSpace = true;

        var rows = new List<CsvRow>();
        try
        {
            while (!parser.EndOfData)
            {
                var line = parser.LineNumber;
                var cells = parser.ReadFields() ?? [];
                if (cells.Any(cell => cell != ""))
                {
                    rows.Add(new CsvRow(line, Array.ConvertAll(cells, WithoutFormulaGuard)));
                }
            }
        }
        catch (MalformedLineException error)
        {
            var message = $"Line {error.LineNumber} has a quotation mark that is not closed, or text after one.";
            throw new InvalidInputException(message, error);
        }

        return rows;
    }

    /// <summary>Removes the apostrophe that <see cref="Csv"/> puts before a text that looks like a formula.</summary>
    private static string WithoutFormulaGuard(string cell)
    {
        var isGuarded = cell.Length > 1 && cell[0] == '\'' && Csv.StartsFormula(cell[1]);
        return isGuarded ? cell[1..] : cell;
    }
}
