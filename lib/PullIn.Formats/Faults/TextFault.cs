using PullIn.Gnss;

namespace PullIn.Formats;

/// <summary>Why a table or a pasted array cannot be split into numbers.</summary>
internal static class TextFault
{
    /// <summary>The text has nothing but blank lines and comments.</summary>
    public sealed record Empty : InputFault
    {
        public override string Message => "It is empty.";
    }

    /// <summary>The text has words, but no array.</summary>
    public sealed record NoNumbers : InputFault
    {
        public override string Message => "It holds no rows of numbers.";
    }

    /// <summary>There are more lines, fields or rows than the largest float solution has.</summary>
    public sealed record TooManyNumbers : InputFault
    {
        public override string Message =>
            $"It holds more numbers than the limit of {SolutionLimits.MostAmbiguities} ambiguities allows.";
    }

    /// <summary>One field is written as 4,970 and another as 3.87, so either mark might group thousands.</summary>
    public sealed record MixedDecimalMarks(int CommaLine, string WithComma, int PointLine, string WithPoint)
        : InputFault
    {
        public override string Message =>
            $"Line {CommaLine} has '{Names.Excerpt(WithComma)}' and line {PointLine} has '{Names.Excerpt(WithPoint)}', "
            + "so it is not clear which is the decimal mark. Use one kind, and no thousands separators.";
    }

    /// <summary>A line such as "Columns 1 through 7" shows that a wide matrix was printed in pieces.</summary>
    public sealed record MatrixInParts(int Line) : InputFault
    {
        public override string Message =>
            $"Line {Line} shows a matrix in parts, as MATLAB's console does. "
            + "Write it with `save -ascii -double`, or as a .mat file.";
    }

    /// <summary>A field of a table is empty where a number belongs.</summary>
    public sealed record EmptyField(int Line, int Field) : InputFault
    {
        public override string Message => $"Line {Line}, field {Field}, is empty, not a finite number.";
    }

    /// <summary>A field of a table is NaN, infinite, or a word that is neither a label nor a note.</summary>
    public sealed record FieldIsNoNumber(int Line, int Field, string Text) : InputFault
    {
        public override string Message =>
            $"Line {Line}, field {Field}, is '{Names.Excerpt(Text)}', not a finite number.";
    }

    /// <summary>An entry of a pasted array is NaN, infinite, or a word.</summary>
    public sealed record EntryIsNoNumber(string ArrayName, int Row, int Entry, string Text) : InputFault
    {
        public override string Message =>
            $"{Place(ArrayName, Row, Entry)} is '{Names.Excerpt(Text)}', not a finite number.";
    }

    /// <summary>An entry of a pasted array is the "..." with which NumPy shortens a large array.</summary>
    public sealed record EntriesLeftOut(string ArrayName, int Row, int Entry) : InputFault
    {
        public override string Message =>
            $"{Place(ArrayName, Row, Entry)} is '...', where NumPy left numbers out. Write the array with savetxt.";
    }

    /// <summary>The text ends inside a pasted array.</summary>
    public sealed record UnclosedBracket(string ArrayName) : InputFault
    {
        public override string Message =>
            ArrayName == ""
                ? "The bracket of an array is never closed."
                : $"The bracket of \"{ArrayName}\" is never closed.";
    }

    /// <summary>A pasted array has more levels of brackets than the limit.</summary>
    public sealed record NestedTooDeep(int Limit) : InputFault
    {
        public override string Message => $"Its brackets are nested more than {Limit} deep.";
    }

    /// <summary>The code around a pasted array might change its values.</summary>
    public sealed record Arithmetic(string Code) : InputFault
    {
        public override string Message =>
            $"'{Names.Excerpt(Code)}' stands beside an array. "
            + "Only plain arrays of numbers are read, without arithmetic.";
    }

    private static string Place(string arrayName, int row, int entry) =>
        arrayName == "" ? $"Row {row}, entry {entry}" : $"Row {row}, entry {entry} of \"{arrayName}\"";
}
