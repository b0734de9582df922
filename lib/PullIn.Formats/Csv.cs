using System.Globalization;
using System.Text;

namespace PullIn.Formats;

/// <summary>Writes CSV in which text stays text: a spreadsheet runs no cell as a formula.</summary>
internal static class Csv
{
    private const string ByteOrderMark = "\uFEFF";

    /// <summary>The rows as UTF-8. Numbers are written the same in every culture.</summary>
    public static byte[] Bytes(IEnumerable<IEnumerable<object?>> rows)
    {
        var text = string.Concat(rows.Select(Line));

        // Excel shows accents rightly only after a byte-order mark. Plain ASCII needs none.
        return Encoding.UTF8.GetBytes(Ascii.IsValid(text) ? text : ByteOrderMark + text);
    }

    /// <summary>Whether a spreadsheet takes a cell that begins with this character for a formula.</summary>
    public static bool StartsFormula(char first) => first is '=' or '+' or '-' or '@';

    private static string Line(IEnumerable<object?> row) => string.Join(',', row.Select(Cell)) + "\n";

    /// <summary>A value as it stands between the commas. A NaN or an infinity leaves its cell empty.</summary>
    private static string Cell(object? value)
    {
        var text = value switch
        {
            double number when !double.IsFinite(number) => "",
            string words when MayRunAsFormula(words) => "'" + words,
            _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
        };
        return NeedsQuotes(text) ? Quoted(text) : text;
    }

    /// <summary>Whether a text needs the leading apostrophe that tells a spreadsheet to show it as it is.</summary>
    private static bool MayRunAsFormula(string text)
    {
        // A spreadsheet may drop a leading tab or carriage return, and so what follows one is not trusted either.
        if (text.StartsWith('\t') || text.StartsWith('\r'))
        {
            return true;
        }

        var visible = text.TrimStart();
        return visible.Length > 0 && StartsFormula(visible[0]);
    }

    // Semicolons and tabs are quoted too, because the spreadsheet that opens the file may split at those.
    private static bool NeedsQuotes(string text) => text.Any(c => c is ',' or ';' or '"' or '\n' or '\r' or '\t');

    private static string Quoted(string text) => '"' + text.Replace("\"", "\"\"", StringComparison.Ordinal) + '"';
}
