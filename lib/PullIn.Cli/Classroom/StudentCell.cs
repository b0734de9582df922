namespace PullIn.Cli;

/// <summary>A code cell of the student's, and how it ended when the grader ran it.</summary>
/// <param name="QuestionId">The id of the question that it answers, or null for a cell that the student added.</param>
/// <param name="Source">The code as it was handed in.</param>
/// <param name="Outcome">What it printed, and why it failed if it did.</param>
internal sealed record StudentCell(string? QuestionId, string Source, CellOutcome Outcome)
{
    /// <summary>Whether the student added the cell to those that were handed out.</summary>
    public bool IsAdded => QuestionId is null;

    /// <summary>Stands for an answer whose cell the student has deleted.</summary>
    public static StudentCell Missing(string questionId) =>
        new(questionId, Source: "", CellOutcome.Failed(FailureCause.Missing, "This cell is missing."));
}
