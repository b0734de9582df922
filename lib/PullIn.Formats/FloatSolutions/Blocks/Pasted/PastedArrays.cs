namespace PullIn.Formats;

/// <summary>
/// Finds the arrays in code pasted from MATLAB, Octave or Python. The code is arrays in brackets with gaps between
/// them. A gap may name the next array, but nothing is evaluated: any arithmetic in a gap is refused.
/// </summary>
internal static class PastedArrays
{
    /// <summary>The arrays in code that <see cref="PastedCode"/> has tidied.</summary>
    /// <exception cref="InvalidInputException">The code is more than plain arrays of finite numbers.</exception>
    public static List<NumberArray> Find(string code)
    {
        var arrays = new List<NumberArray>();
        var gapStart = 0;
        var opening = code.IndexOf('[');
        while (opening >= 0)
        {
            var gap = new CodeGap(code[gapStart..opening]);
            var name = arrays.Count == 0 ? gap.NameOfFirstArray() : gap.NameOfNextArray();

            var brackets = BracketReader.Read(code, opening, name);
            var isInNumpyCall = code.AsSpan(0, opening).TrimEnd().EndsWith("array(");
            arrays.Add(ToArray(name, brackets, isInNumpyCall));

            gapStart = brackets.End;
            opening = code.IndexOf('[', gapStart);
        }

        new CodeGap(code[gapStart..]).RequireHarmlessEnding();
        return arrays;
    }

    /// <summary>Decides what the line breaks between the brackets mean, as far as the notation tells.</summary>
    private static NumberArray ToArray(string name, BracketContent brackets, bool isInNumpyCall)
    {
        if (brackets.Rows.Length == 0)
        {
            return NumberArray.Unreadable(name, new ArrayFlaw.Empty());
        }

        var array = new NumberArray(name, brackets.Rows) { MayBeWrapped = !brackets.HasMarkedRows };

        // Within "array( )" the notation is certainly Python's, where a line break means nothing.
        if (array.MayBeWrapped && isInNumpyCall)
        {
            return array with { Rows = [array.Flatten()] };
        }

        return array;
    }
}
