namespace PullIn.Cli;

/// <summary>
/// One notebook in the folder of submissions, and the rules that say whose it is and whether it is the assignment.
/// A notebook in a subfolder belongs to the student whose id names that subfolder. One lying loose belongs to the
/// student it was handed out to, as its <see cref="CopyStamp"/> tells.
/// </summary>
internal sealed class SubmittedFile
{
    private readonly string path;
    private readonly Assignment assignment;
    private readonly string fileName;
    private readonly bool isLoose;

    /// <summary>The name of the student's subfolder or, for a loose notebook, its own name without .ipynb.</summary>
    private readonly string placeName;

    /// <summary>Looks at the notebook's place within the folder of submissions. It does not open it yet.</summary>
    public SubmittedFile(string folder, string path, Assignment assignment)
    {
        this.path = path;
        this.assignment = assignment;

        var steps = Path.GetRelativePath(folder, path).Split(Path.DirectorySeparatorChar);
        fileName = steps[^1];
        isLoose = steps.Length == 1;
        placeName = isLoose ? Path.GetFileNameWithoutExtension(path) : steps[0];
    }

    private bool HasAssignmentsName => fileName == assignment.FileName;

    /// <summary>Reads the notebook. One that cannot be read must not stop the batch, so it only gets a note.</summary>
    public SubmissionCandidate Read()
    {
        Notebook notebook;
        try
        {
            notebook = Notebook.Load(path);
        }
        catch (InvalidInputException error)
        {
            return Unreadable(error);
        }

        var stamp = CopyStamp.Of(notebook);
        var cells = GradedCell.AllOf(notebook);
        return new SubmissionCandidate(AsSubmission(stamp, cells), Likeness(stamp, cells), fileName);
    }

    private SubmissionCandidate Unreadable(InvalidInputException error)
    {
        // The student will read the note, and has no use for a path on the teacher's computer.
        var cause = error.Message.Replace($"{path}:", "", StringComparison.Ordinal);
        var note = $"The notebook cannot be read.{cause}";

        var submission = new Submission(StudentFolder.Id(placeName), Name: "", Cells: [], Notes: [note]);
        var likeness = HasAssignmentsName ? CopyLikeness.SameFileName : CopyLikeness.LastResort;
        return new SubmissionCandidate(submission, likeness, fileName);
    }

    private Submission AsSubmission(CopyStamp stamp, GradedCell[] cells)
    {
        var id = OwnerId(stamp);
        var isAnothersCopy = stamp.StudentId is not null && stamp.StudentId != id;
        if (isAnothersCopy)
        {
            var note = $"This copy was handed out to {stamp.StudentId}, and is graded with the numbers of {id}.";
            return new Submission(id, Name: "", cells, Notes: [note]);
        }

        return new Submission(id, stamp.StudentName ?? "", cells, Notes: []);
    }

    private string OwnerId(CopyStamp stamp)
    {
        if (isLoose && stamp.StudentId is not null)
        {
            return stamp.StudentId;
        }

        return StudentFolder.Id(placeName, stamp.StudentId);
    }

    /// <summary>Weighs the evidence from the strongest down: the file's name, its stamp, and then its cells.</summary>
    private CopyLikeness Likeness(CopyStamp stamp, GradedCell[] cells)
    {
        var hasOwner = !isLoose || stamp.StudentId is not null;
        if (HasAssignmentsName && hasOwner)
        {
            return CopyLikeness.SameFileName;
        }

        if (stamp.AssignmentFile == assignment.FileName)
        {
            return CopyLikeness.Stamped;
        }

        // A loose notebook with the assignment's name that was handed out to nobody is taken for the teacher's own.
        var isOtherAssignment = stamp.AssignmentFile is not null;
        var isMasterItself = HasAssignmentsName && !hasOwner;
        if (isOtherAssignment || isMasterItself)
        {
            return CopyLikeness.Unrelated;
        }

        var questions = assignment.Cells.Where(cell => cell.IsAnswer);
        if (questions.Any(question => cells.Any(cell => cell.Id == question.Id)))
        {
            return CopyLikeness.SharesAnAnswer;
        }

        return isLoose ? CopyLikeness.Unrelated : CopyLikeness.LastResort;
    }
}
