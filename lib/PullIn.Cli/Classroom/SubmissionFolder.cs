namespace PullIn.Cli;

/// <summary>Finds each student's submission among the notebooks in a folder. It only reads them.</summary>
internal static class SubmissionFolder
{
    // The search skips hidden folders, where Jupyter keeps older versions of a notebook, and links (reparse points),
    // which could lead anywhere.
    private static readonly EnumerationOptions SearchOptions = new()
    {
        RecurseSubdirectories = true,
        MaxRecursionDepth = 3,
        AttributesToSkip = FileAttributes.Hidden | FileAttributes.ReparsePoint,
    };

    /// <summary>One submission for each student, in the order of their ids. There is at least one.</summary>
    public static Submission[] Read(string folder, Assignment assignment)
    {
        if (!Directory.Exists(folder))
        {
            throw new InvalidInputException($"{folder}: There is no such folder.");
        }

        var paths = Directory.GetFiles(folder, "*.ipynb", SearchOptions).Order(StringComparer.Ordinal);
        var files = paths.Select(path => new SubmittedFile(folder, path, assignment).Read());
        var candidates = files.Where(file => file.Likeness != CopyLikeness.Unrelated).ToArray();
        if (candidates.Length == 0)
        {
            throw new InvalidInputException($"{folder}: It holds no copy of {assignment.FileName}.");
        }

        // Some systems ignore the letter case of a folder's name, so it cannot tell two students apart.
        var byStudent = candidates.GroupBy(candidate => candidate.Submission.Id, StringComparer.OrdinalIgnoreCase);
        var submissions = byStudent.Select(ofOneStudent => Likeliest([.. ofOneStudent]));
        return [.. submissions.OrderBy(submission => submission.Id, StringComparer.Ordinal)];
    }

    /// <summary>Chooses among one student's notebooks, with a note if another could have been meant.</summary>
    private static Submission Likeliest(SubmissionCandidate[] candidates)
    {
        var best = candidates.MaxBy(candidate => candidate.Likeness)!;
        var plausibleCount = candidates.Count(candidate => candidate.Likeness > CopyLikeness.LastResort);
        if (plausibleCount <= 1)
        {
            return best.Submission;
        }

        var note = $"Of several notebooks, {best.FileName} was graded.";
        return best.Submission with { Notes = [.. best.Submission.Notes, note] };
    }
}
