namespace PullIn.Cli;

/// <summary>How sure it is that a notebook is a student's copy of an assignment, from least to most.</summary>
internal enum CopyLikeness
{
    /// <summary>It is something else, and is not graded.</summary>
    Unrelated,

    /// <summary>Nothing speaks for it, but it is graded if the student has handed in nothing better.</summary>
    LastResort,

    /// <summary>It has lost both its file name and its stamp, but has one of the assignment's answer cells.</summary>
    SharesAnAnswer,

    /// <summary>Its <see cref="CopyStamp"/> names the assignment.</summary>
    Stamped,

    /// <summary>It has the assignment's file name, and it is clear whose it is.</summary>
    SameFileName,
}
