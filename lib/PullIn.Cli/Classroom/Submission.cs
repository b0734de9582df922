namespace PullIn.Cli;

/// <summary>What a student handed in, or why it cannot be read.</summary>
/// <param name="Id">The student's id.</param>
/// <param name="Name">The student's name, or nothing if the copy does not tell it.</param>
/// <param name="Cells">The cells of the student's notebook. There are none if it cannot be read.</param>
/// <param name="Notes">Sentences about anything irregular, for the teacher and the student.</param>
internal sealed record Submission(string Id, string Name, GradedCell[] Cells, string[] Notes)
{
    /// <summary>The student's version of one of the master's cells, or null if it was deleted.</summary>
    public Cell? AnswerTo(GradedCell question) => Array.Find(Cells, cell => cell.Id == question.Id)?.Cell;

    /// <summary>The code cells that were not handed out, but that the student added.</summary>
    public IEnumerable<Cell> CodeAddedTo(Assignment assignment)
    {
        var added = Cells.Where(cell => cell.Cell.IsCode && !assignment.Cells.Any(given => IsCopyOf(given, cell)));
        return added.Select(cell => cell.Cell);
    }

    /// <summary>A cell of the master is recognised by its id or, if it has none, by its unchanged source.</summary>
    private bool IsCopyOf(GradedCell given, GradedCell handedIn)
    {
        if (given.Id != "")
        {
            return given.Id == handedIn.Id;
        }

        // A cell may be handed out with the student's id in it, so each student has a source of their own.
        var handedOutSource = Assignment.SourceFor(given, Id);
        return handedOutSource.Trim() == handedIn.Cell.Source.Trim();
    }
}
