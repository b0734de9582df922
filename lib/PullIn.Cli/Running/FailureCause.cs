namespace PullIn.Cli;

/// <summary>The kinds of <see cref="CellFailure"/>.</summary>
internal enum FailureCause
{
    /// <summary>The C# compiler found an error in the cell.</summary>
    DoesNotCompile,

    /// <summary>The cell threw what the stub of an unanswered question throws.</summary>
    NotImplemented,

    /// <summary>The cell threw another exception, or the kernel refused one of its magic commands.</summary>
    Error,

    /// <summary>The cell needed more memory than it could get.</summary>
    OutOfMemory,

    /// <summary>In grading: the cell did not end in the time allowed.</summary>
    OutOfTime,

    /// <summary>In grading: the cell printed more than is allowed.</summary>
    TooMuchOutput,

    /// <summary>In grading: the process died while the cell ran, as it does when the stack overflows.</summary>
    ProcessEnded,

    /// <summary>In grading: the student's notebook lacks the cell.</summary>
    Missing,
}
