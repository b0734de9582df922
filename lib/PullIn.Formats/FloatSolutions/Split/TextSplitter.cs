namespace PullIn.Formats;

/// <summary>
/// The second stage of reading a float solution. It tells the notation of a text, and takes the text apart accordingly.
/// </summary>
internal static class TextSplitter
{
    /// <summary>The text as JSON, as pasted code, or failing those as a table.</summary>
    /// <exception cref="InvalidInputException">The text is empty or too large, or mixes decimal marks.</exception>
    public static SplitText Split(string text)
    {
        if (RoughCountOfFields(text) > SolutionLimits.MostNumbers)
        {
            throw new TextFault.TooManyNumbers().Refusal();
        }

        var firstLine = FirstLine(text);
        if (IsJson(text, firstLine))
        {
            return new SplitText.Json(text);
        }

        // Brackets alone do not make code: a table may be headed "a [cycles]".
        if (text.Contains('['))
        {
            var code = PastedCode.Tidy(text);
            if (firstLine.StartsWith('[') || PastedCode.HasListOfNumbers(code))
            {
                return new SplitText.Pasted(code);
            }
        }

        return TableSplitter.Split(text);
    }

    /// <summary>Whether the text begins as a JSON object or a Python dictionary does.</summary>
    public static bool OpensWithBrace(string text) => FirstLine(text).StartsWith('{');

    /// <summary>The first line that is neither empty nor a comment, without its indentation.</summary>
    private static string FirstLine(string text)
    {
        var first = TextLines.Of(text).Select(line => line.Text).FirstOrDefault();
        if (first is null)
        {
            throw new TextFault.Empty().Refusal();
        }

        return first.TrimStart();
    }

    /// <summary>
    /// JSON opens with a brace or a /* comment. A brace before a single quote opens a Python dictionary instead.
    /// A list of objects is no float solution. It counts as JSON so that it is refused for the right reason.
    /// </summary>
    private static bool IsJson(string text, string firstLine)
    {
        var firstTwoMarks = string.Concat(text.Where(c => !char.IsWhiteSpace(c)).Take(2));
        var isPythonDictionary = firstTwoMarks == "{'";
        var isListOfObjects = firstTwoMarks == "[{";
        var opensWithObjectOrComment = firstLine is ['{', ..] or ['/', '*', ..];

        return isListOfObjects || (opensWithObjectOrComment && !isPythonDictionary);
    }

    /// <summary>
    /// Counts the places where a field may end, in any notation. It allocates nothing,
    /// so that a text that is far too large is refused before memory is spent on it.
    /// </summary>
    private static int RoughCountOfFields(string text)
    {
        var count = 0;
        for (var i = 1; i < text.Length; i++)
        {
            // The characters up to the space are white space and control characters.
            var isDelimiter = text[i] is <= ' ' or ',' or ';' or ']' or '|';
            var followsField = text[i - 1] is > ' ' and not (',' or ';');
            if (isDelimiter && followsField)
            {
                count++;
            }
        }

        return count;
    }
}
