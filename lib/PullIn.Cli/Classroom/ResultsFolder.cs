namespace PullIn.Cli;

/// <summary>
/// The folder into which an assignment is graded. The gradebook and the feedback pages are the tool's, and are replaced
/// each time. The <see cref="Marks"/> are the teacher's, and are only added to.
/// </summary>
internal sealed class ResultsFolder(string path, Assignment assignment)
{
    private readonly OutputFolder generatedFiles = new(path, command: "grade");

    private string MarksPath => Path.Combine(path, "marks.csv");

    /// <summary>Fails at once, rather than after all the grading, if something here would stop the saving.</summary>
    public void RefuseObstacles()
    {
        generatedFiles.RefuseEdits();

        // Reading the marks refuses a sheet that is damaged.
        _ = new Marks(MarksPath);
    }

    /// <summary>Joins the grades with the teacher's marks, writes all the files, and returns the results.</summary>
    public StudentResult[] Save(Grade[] grades)
    {
        // The marks are read afresh, in case the teacher went on marking while the submissions ran.
        var marks = new Marks(MarksPath);
        var results = Array.ConvertAll(grades, grade => WithMarks(grade, marks));

        var files = new Dictionary<string, byte[]>();
        foreach (var result in results)
        {
            var pageName = $"feedback/{StudentFolder.Encode(result.Id)}.html";
            files.Add(pageName, FeedbackPage.ToBytes(result, assignment.Title));
        }

        files.Add("gradebook.csv", Gradebook.ToBytes(results));
        generatedFiles.Write(files);
        marks.Save();
        return results;
    }

    private StudentResult WithMarks(Grade grade, Marks marks)
    {
        var written = new List<WrittenResult>();
        foreach (var question in assignment.Cells.Where(cell => cell.IsWritten))
        {
            written.Add(marks.Enter(grade.Submission, question));
        }

        return new StudentResult(grade, [.. written]);
    }
}
