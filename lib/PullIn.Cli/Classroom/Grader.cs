namespace PullIn.Cli;

/// <summary>
/// Grades one submission. It runs the cells of the master, which is the teacher's notebook, in order and with the
/// student's answers in place of the solutions. So no test comes from the student's file.
/// </summary>
internal sealed class Grader : IDisposable
{
    // These bound the time that the cells which a student added can take. A cell is fatal if it crashes or passes a
    // limit. That costs a new process, and a rerun of all the cells before it.
    private const int MostAddedCells = 100;
    private const int MostFatalAddedCells = 2;

    private readonly Submission submission;
    private readonly GradedCell[] masterCode;
    private readonly RestartingWorker worker;

    /// <summary>
    /// The names in the teacher's own cells, less those that the answers are to declare. The worker keeps a student
    /// from redefining them, which would change what a test means.
    /// </summary>
    private readonly string[] teachersNames;

    /// <summary>The cells that the student added, and that have not run yet.</summary>
    private readonly Queue<Cell> addedCells;

    /// <summary>The student's cells that have run.</summary>
    private readonly List<StudentCell> studentCells = [];

    private Grader(Assignment assignment, Submission submission, Limits limits)
    {
        this.submission = submission;
        masterCode = Array.FindAll(assignment.Cells, cell => cell.Cell.IsCode);
        teachersNames = TeachersNames(masterCode);
        addedCells = new Queue<Cell>(submission.CodeAddedTo(assignment).Take(MostAddedCells));
        worker = new RestartingWorker(limits);
    }

    /// <summary>Grades the submission in a process of its own, which has ended by the time this returns.</summary>
    public static Grade Grade(Assignment assignment, Submission submission, Limits limits)
    {
        if (submission.Cells.Length == 0)
        {
            var tests = assignment.Cells.Where(cell => cell.IsTest);
            var results = tests.Select(test => TestResult.Of(test, TestVerdict.NothingToTest));
            return new Grade(submission, [.. results], StudentCells: []);
        }

        using var grader = new Grader(assignment, submission, limits);
        return grader.RunAllCells();
    }

    public void Dispose() => worker.Dispose();

    private static string[] TeachersNames(GradedCell[] masterCode)
    {
        var teachersCells = masterCode.Where(cell => !cell.IsAnswer);
        var mentioned = teachersCells.SelectMany(cell => CodeNames.Mentioned(cell.Cell.Source));
        var askedFor = masterCode.Where(cell => cell.IsAnswer).SelectMany(NamesAskedFor);
        return [.. mentioned.Except(askedFor)];
    }

    /// <summary>The names that an answer must declare, which are those that the master's solution declares.</summary>
    private static HashSet<string> NamesAskedFor(GradedCell question) => CodeNames.Declared(question.Cell.Source);

    private Grade RunAllCells()
    {
        var results = new List<TestResult>();
        foreach (var cell in masterCode)
        {
            if (cell.IsAnswer)
            {
                RunAnswerTo(cell);
                continue;
            }

            var code = Assignment.SourceFor(cell, submission.Id);
            var outcome = worker.Run(WorkerRequest.ForTeachersCell(code, cell.Cell.KernelName));
            if (cell.IsTest)
            {
                results.Add(Judge(cell, outcome.Failure));
            }
        }

        return new Grade(submission, [.. results], [.. studentCells]);
    }

    private void RunAnswerTo(GradedCell question)
    {
        var answer = submission.AnswerTo(question);
        if (answer is null)
        {
            studentCells.Add(StudentCell.Missing(question.Id));
            return;
        }

        RunAddedCellsAbove(answer);
        RunStudentsCell(answer, question.Id);
    }

    /// <summary>Cells that the student added may hold helpers, so they run before the answer below them.</summary>
    private void RunAddedCellsAbove(Cell answer)
    {
        while (addedCells.Count > 0 && addedCells.Peek().Number < answer.Number)
        {
            var fatalSoFar = studentCells.Count(cell => cell.IsAdded && cell.Outcome.IsFatal);
            if (fatalSoFar >= MostFatalAddedCells)
            {
                return;
            }

            RunStudentsCell(addedCells.Dequeue(), questionId: null);
        }
    }

    private void RunStudentsCell(Cell cell, string? questionId)
    {
        var outcome = worker.Run(WorkerRequest.ForStudentsCell(cell.Source, teachersNames));
        studentCells.Add(new StudentCell(questionId, cell.Source, outcome));
    }

    /// <summary>The result of a test that has just run, with this failure or with none.</summary>
    private TestResult Judge(GradedCell test, CellFailure? failure) =>
        failure is null ? JudgePassed(test) : JudgeFailed(test, failure);

    /// <summary>A test that threw nothing earns its points, unless an answer uses what it was told not to.</summary>
    private TestResult JudgePassed(GradedCell test)
    {
        foreach (var question in QuestionsTestedBy(test))
        {
            var forbiddenUse = NoLibraryRule.ForbiddenUse(question, studentCells);
            if (forbiddenUse is not null)
            {
                return TestResult.Of(test, TestVerdict.UsesLibrary, forbiddenUse);
            }
        }

        return TestResult.Of(test, TestVerdict.Passed);
    }

    /// <summary>A test that failed earns nothing. This only chooses what to tell the student.</summary>
    private TestResult JudgeFailed(GradedCell test, CellFailure failure)
    {
        if (failure.Cause == FailureCause.NotImplemented)
        {
            return TestResult.Of(test, TestVerdict.NotAnswered);
        }

        // If an answer's cell failed, the test may not compile for want of the names that it was to declare. The
        // student then needs to hear why the answer failed, and not why the test did.
        var failureOfAnswer = FirstFailureOfAnswers(QuestionsTestedBy(test));
        if (failure.Cause == FailureCause.DoesNotCompile && failureOfAnswer is not null)
        {
            return TestResult.Of(test, TestVerdict.AnswerFailed, failureOfAnswer.Message);
        }

        return TestResult.Of(test, TestVerdict.Failed, failure.Message);
    }

    /// <summary>The questions that ask for something which the test mentions.</summary>
    private GradedCell[] QuestionsTestedBy(GradedCell test)
    {
        var mentioned = CodeNames.Mentioned(test.Cell.Source);
        return Array.FindAll(masterCode, cell => cell.IsAnswer && NamesAskedFor(cell).Overlaps(mentioned));
    }

    private CellFailure? FirstFailureOfAnswers(GradedCell[] questions)
    {
        var answers = studentCells.Where(cell => questions.Any(question => question.Id == cell.QuestionId));
        return answers.Select(answer => answer.Outcome.Failure).FirstOrDefault(failure => failure is not null);
    }
}
