namespace PullIn.Formats;

/// <summary>A reading of a file that is taken, although the user may have meant another.</summary>
internal abstract record ReadingWarning
{
    /// <summary>The warning in the user's words, on one line.</summary>
    public abstract string Message { get; }

    /// <summary>The column that is taken for the float ambiguities might be row or satellite numbers.</summary>
    public sealed record WholeAmbiguities : ReadingWarning
    {
        public override string Message =>
            "The first column is read as the float ambiguities, but holds only whole numbers. "
            + "If it numbers the rows, head it 'index'.";
    }

    /// <summary>The matrix that is taken for half a covariance might be its Cholesky factor.</summary>
    public sealed record TriangleOfZeros : ReadingWarning
    {
        public override string Message =>
            "One triangle of the matrix is all zeros, so it is read as half of the covariance. "
            + "If it is a Cholesky factor, multiply it out first.";
    }
}
