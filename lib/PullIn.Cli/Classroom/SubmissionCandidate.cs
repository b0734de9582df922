namespace PullIn.Cli;

/// <summary>A notebook that may be a student's submission. Of a student's candidates, one is graded.</summary>
/// <param name="Submission">The submission that it would be.</param>
/// <param name="Likeness">How sure it is that the notebook is a copy of the assignment.</param>
/// <param name="FileName">The name of its file, for telling the student which one was graded.</param>
internal sealed record SubmissionCandidate(Submission Submission, CopyLikeness Likeness, string FileName);
