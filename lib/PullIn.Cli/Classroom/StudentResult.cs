namespace PullIn.Cli;

/// <summary>
/// A student's whole result: the grader's points and the teacher's marks. A written answer counts, in the score and in
/// its maximum, once it is marked.
/// </summary>
internal sealed record StudentResult(Grade Grade, WrittenResult[] Written)
{
    public string Id => Grade.Submission.Id;

    public string Name => Grade.Submission.Name;

    /// <summary>The sentences about anything irregular in the submission, as one text.</summary>
    public string Notes => string.Join(' ', Grade.Submission.Notes);

    public double Score => Grade.Tests.Sum(test => test.Points) + Written.Sum(answer => answer.Points ?? 0);

    public double MaxScore =>
        Grade.Tests.Sum(test => test.MostPoints) + Written.Sum(answer => answer.MostPoints) - Unmarked;

    /// <summary>What the written answers that have no mark yet are worth.</summary>
    public double Unmarked => Written.Where(answer => answer.Points is null).Sum(answer => answer.MostPoints);
}
