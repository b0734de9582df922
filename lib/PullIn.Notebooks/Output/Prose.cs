namespace PullIn.Notebooks;

/// <summary>Tidies text that was written over several lines, such as a caption or a doc comment.</summary>
internal static class Prose
{
    /// <summary>The words of the text, with one space between them in place of line breaks and indents.</summary>
    public static string AsOneParagraph(string text)
    {
        // Without separators, Split cuts at every kind of white space.
        var words = text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return string.Join(' ', words);
    }
}
