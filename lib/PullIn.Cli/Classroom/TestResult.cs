namespace PullIn.Cli;

/// <summary>The automatic points for one test: all of them, or none.</summary>
/// <param name="Id">The test's id in the master.</param>
/// <param name="MostPoints">What the test is worth.</param>
/// <param name="Verdict">Why it earned that, or nothing.</param>
/// <param name="Detail">The message of the failure or the forbidden use, where the verdict is about one.</param>
internal sealed record TestResult(string Id, double MostPoints, TestVerdict Verdict, string Detail)
{
    public double Points => Verdict == TestVerdict.Passed ? MostPoints : 0;

    /// <summary>The verdict in words for the student.</summary>
    public string Remark =>
        Verdict switch
        {
            TestVerdict.Passed => "Passed.",
            TestVerdict.NothingToTest => "There is nothing to test.",
            TestVerdict.NotAnswered => "Not answered.",
            TestVerdict.AnswerFailed => $"Your cell failed: {Detail}",
            TestVerdict.UsesLibrary => $"You were asked to write this yourself, but the answer relies on {UsedName}.",
            _ => Detail,
        };

    /// <summary>The forbidden use as a student knows it: the constructor "Plan..ctor" is just "Plan".</summary>
    private string UsedName => Detail.Replace("..ctor", "", StringComparison.Ordinal);

    public static TestResult Of(GradedCell test, TestVerdict verdict, string detail = "") =>
        new(test.Id, test.Points, verdict, detail);
}
