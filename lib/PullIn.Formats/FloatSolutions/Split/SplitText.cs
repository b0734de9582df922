namespace PullIn.Formats;

/// <summary>A text whose notation is known, taken apart as far as that notation needs.</summary>
internal abstract record SplitText
{
    /// <summary>JSON, which is left whole for its own parser.</summary>
    public sealed record Json(string Text) : SplitText;

    /// <summary>Arrays in MATLAB's or Python's brackets, as <see cref="PastedCode"/> has tidied them.</summary>
    public sealed record Pasted(string Code) : SplitText;

    /// <summary>Lines of fields.</summary>
    /// <param name="Lines">The lines that are neither empty nor comments.</param>
    /// <param name="Separator">The character between the fields. A space stands for any run of white space.</param>
    /// <param name="UsesDecimalComma">Whether the numbers are written as 3,38.</param>
    public sealed record Table(IReadOnlyList<SplitLine> Lines, char Separator, bool UsesDecimalComma) : SplitText
    {
        /// <summary>
        /// Whether a field's place in its line tells its column. Between spaces it does not,
        /// because an empty field leaves no trace there, and a label of two words becomes two fields.
        /// </summary>
        public bool HasColumns => Separator != FieldSeparator.WhiteSpace;
    }
}
