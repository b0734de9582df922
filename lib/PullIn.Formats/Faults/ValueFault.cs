namespace PullIn.Formats;

/// <summary>
/// Why the arrays that were chosen make no float solution. Most of these causes add what is known about the file
/// to an objection, which is the message of <see cref="Covariance"/> or <see cref="FloatSolution"/>.
/// </summary>
internal static class ValueFault
{
    /// <summary>The ambiguities are needed, but the input has none.</summary>
    public sealed record OnlyCovariance : InputFault
    {
        public override string Message =>
            "\"ambiguities\" is missing: there is only a covariance. "
            + "Give the float values too, in this file or in a second one.";
    }

    /// <summary>The ambiguities lost their fractions when they were saved in single precision.</summary>
    public sealed record TooLargeForSinglePrecision : InputFault
    {
        public override string Message =>
            "The ambiguities are in single precision, and too large for that to hold a fraction of a cycle. "
            + "Save them as doubles.";
    }

    /// <summary>The matrix is not symmetric.</summary>
    public sealed record NotSymmetric(string Objection) : InputFault
    {
        public override string Message => Objection;
    }

    /// <summary>
    /// The matrix is not symmetric, and was cut from a table whose layout was told by its shape. A lost column or an
    /// added row changes how such a table is read, and shows only as asymmetry.
    /// </summary>
    public sealed record TableNotSymmetric(string Objection, int Rows, bool HasAmbiguities) : InputFault
    {
        public override string Message =>
            $"{Objection} The table's {Rows} rows were read as {Reading}: is a row or column missing, or one too many?";

        private string Reading => HasAmbiguities ? "float values and their covariance" : "a covariance alone";
    }

    /// <summary>The matrix is not positive definite, but may have been before its entries were rounded.</summary>
    public sealed record TooFewDigits(string Objection, PrintedPrecision Precision) : InputFault
    {
        public override string Message =>
            $"{Objection} Its entries have {Digits}, and too few digits can cause this. Save it again with 15 or more.";

        private string Digits =>
            Precision.IsSingle ? "single precision" : $"at most {Precision.SignificantDigits} significant digits";
    }

    /// <summary>
    /// The ambiguities are valid alone, but not with the baseline. The objection counts the entries of both together.
    /// </summary>
    public sealed record InvalidWithBaseline(string Objection, int FirstEntry, int LastEntry) : InputFault
    {
        public override string Message => $"With the baseline as entries {FirstEntry} to {LastEntry}: {Objection}";
    }
}
