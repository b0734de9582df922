using System.Text.RegularExpressions;

namespace PullIn.Formats;

/// <summary>Finds the character that separates the fields of a table.</summary>
internal static partial class FieldSeparator
{
    /// <summary>The separator that stands for any run of spaces and tabs.</summary>
    public const char WhiteSpace = ' ';

    // Titles come first, so the last lines are the likeliest to be data.
    private const int LinesSampled = 50;

    /// <summary>A semicolon, a bar, a comma or a tab, in this order of preference, or else white space.</summary>
    public static char Of(IEnumerable<string> lines)
    {
        var linesWithDigits = lines.Where(line => line.Any(char.IsAsciiDigit));
        var sample = linesWithDigits.TakeLast(LinesSampled).Select(WithoutQuotesAndEnding).ToArray();

        if (IsCommon(sample, line => line.Contains(';')))
        {
            return ';';
        }

        if (IsCommon(sample, line => line.Contains('|')))
        {
            return '|';
        }

        if (IsCommon(sample, line => line.Contains(',')) && !AreCommasDecimal(sample))
        {
            return ',';
        }

        // Tabs make columns only if they are not mixed with spaces between the numbers.
        if (IsCommon(sample, line => line.Contains('\t')) && !IsCommon(sample, NumbersApartBySpaces().IsMatch))
        {
            return '\t';
        }

        return WhiteSpace;
    }

    /// <summary>
    /// The line without the marks that separate no fields: those in quotes, and a semicolon or comma at its end.
    /// A 0 stands in for each quoted text, so that its field is still there.
    /// </summary>
    private static string WithoutQuotesAndEnding(string line) =>
        QuotedText().Replace(line, "0").Trim().TrimEnd(';', ',');

    /// <summary>
    /// Whether at least a third of the lines have a trait. A larger share would miss the separator of a matrix beside
    /// titles and a vector with one number to a line. A smaller one would let a comma in a title decide.
    /// </summary>
    private static bool IsCommon(string[] sample, Func<string, bool> hasTrait)
    {
        var count = sample.Count(hasTrait);
        return count > 0 && 3 * count >= sample.Length;
    }

    /// <summary>
    /// Whether the commas are decimal marks, as in "3,38 4,97", with white space to part the numbers.
    /// Each comma must then lie inside one number, or belong to a word of text.
    /// </summary>
    private static bool AreCommasDecimal(string[] sample)
    {
        // If "3,38" is all there is, it is taken for two numbers.
        var decimalsNeededInLine = sample.Length > 1 ? 1 : 2;
        if (!sample.Any(line => Words(line).Count(IsNumberWithDecimalComma) >= decimalsNeededInLine))
        {
            return false;
        }

        var wordsWithComma = sample.SelectMany(Words).Where(word => word.Contains(','));
        return wordsWithComma.All(word => IsNumberWithDecimalComma(word) || word.Any(char.IsLetter));
    }

    // A null list of separators means any white space.
    private static string[] Words(string line) => line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    private static bool IsNumberWithDecimalComma(string word)
    {
        var hasCommaInside = word.Contains(',') && !word.StartsWith(',') && !word.EndsWith(',');
        return hasCommaInside && !word.Contains('.') && NumberField.Parse(word, decimalComma: true) is not null;
    }

    /// <summary>Text between double quotes, such as <c>"Doe, Jo"</c>.</summary>
    [GeneratedRegex("\"[^\"]*\"", RegexOptions.NonBacktracking)]
    private static partial Regex QuotedText();

    /// <summary>The decimals of one number, then spaces, then the next number, as in <c>3.38  -1.42</c>.</summary>
    [GeneratedRegex(@"[.,][0-9]+ +[-+−]?[0-9]", RegexOptions.NonBacktracking)]
    private static partial Regex NumbersApartBySpaces();
}
