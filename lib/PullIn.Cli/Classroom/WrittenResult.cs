namespace PullIn.Cli;

/// <summary>A written answer, with the teacher's mark if it has one.</summary>
/// <param name="Id">The question's id in the master.</param>
/// <param name="Points">The mark, or null while there is none.</param>
/// <param name="MostPoints">What the question is worth.</param>
/// <param name="Answer">What the student wrote. It is empty for a task, which has no cell to write in.</param>
/// <param name="Comment">What the teacher wrote beside the mark.</param>
internal sealed record WrittenResult(string Id, double? Points, double MostPoints, string Answer, string Comment);
