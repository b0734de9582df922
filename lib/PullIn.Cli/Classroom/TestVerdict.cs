namespace PullIn.Cli;

/// <summary>Why a test earned its points, or did not.</summary>
internal enum TestVerdict
{
    Passed,

    /// <summary>The submission cannot be read, or has no cells.</summary>
    NothingToTest,

    /// <summary>The test came upon the stub that was handed out.</summary>
    NotAnswered,

    /// <summary>The test could not run, because the cell with the answer had failed.</summary>
    AnswerFailed,

    /// <summary>The test passed, but the answer breaks the <see cref="NoLibraryRule"/>.</summary>
    UsesLibrary,

    /// <summary>The test found a wrong answer, or failed in some other way.</summary>
    Failed,
}
