namespace PullIn.Cli;

/// <summary>What the grader found by running a submission. The written answers are no part of it.</summary>
/// <param name="Submission">What the student handed in.</param>
/// <param name="Tests">The result of each of the master's tests, in the master's order.</param>
/// <param name="StudentCells">The student's answers and added cells, in the order in which they ran.</param>
internal sealed record Grade(Submission Submission, TestResult[] Tests, StudentCell[] StudentCells);
