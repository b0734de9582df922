using PullIn.Notebooks;

namespace PullIn.Cli;

/// <summary>
/// Runs the teacher's and the student's cells on one kernel, inside a <see cref="Worker"/>, and keeps the student's
/// from changing what the teacher's mean. Even parsing a student's code happens here, since that too can crash.
/// </summary>
internal sealed class WorkerCells(KernelSession session)
{
    // A cell's message and its output are cut off after so many characters, to keep the feedback page short.
    private const int LongestFailure = 1000;
    private const int LongestOutput = 2000;

    /// <summary>How the lines start that command the kernel (#!) or load a package or file (#r, #i, #load).</summary>
    private static readonly string[] DirectiveStarts = ["#!", "#r ", "#r\"", "#i ", "#i\"", "#lo"];

    /// <summary>
    /// The teacher's names that the student has declared too, such as an own <c>q</c> or an own <c>Check</c>. In the
    /// student's cells these get another name, so that the tests still mean the teacher's.
    /// </summary>
    private readonly HashSet<string> clashingNames = [];

    public CellOutcome Run(WorkerRequest request) => request.IsStudents ? RunStudents(request) : RunTeachers(request);

    private CellOutcome RunTeachers(WorkerRequest request)
    {
        // Once the teacher declares a name anew, it hides the student's, as it did in the student's own notebook.
        clashingNames.ExceptWith(CodeNames.Declared(request.Code));
        return Submit(NotebookRunner.WithSetup(request.Code), request.KernelName);
    }

    private CellOutcome RunStudents(WorkerRequest request)
    {
        var plainCode = WithoutDirectives(request.Code);
        clashingNames.UnionWith(CodeNames.Declared(plainCode).Intersect(request.TeachersNames));
        var code = CodeNames.Renamed(plainCode, clashingNames);

        // Only the compiler can tell which names mean something of the library's.
        var compilation = session.Compile(code);
        var libraryUses = compilation is null ? [] : LibraryUses.In(compilation);

        var outcome = Submit(code, kernelName: null);
        return outcome with
        {
            Declared = [.. CodeNames.Declared(code)],
            Mentioned = [.. CodeNames.Mentioned(code)],
            LibraryUses = libraryUses,
        };
    }

    private CellOutcome Submit(string code, string? kernelName)
    {
        var run = session.Submit(code, kernelName, executionCount: 1);
        if (run.Failure?.Cause == FailureCause.OutOfMemory)
        {
            return CellOutcome.OutOfMemory();
        }

        var texts = run.Outputs.Where(output => !output.IsError).Select(output => output.PlainText.TrimEnd());
        var printed = Shortened(string.Join('\n', texts), LongestOutput);
        var failure = run.Failure is null ? null : ForFeedback(run.Failure);
        return new CellOutcome(failure, printed);
    }

    /// <summary>Empties the lines with directives. They stay as lines, so that errors keep their numbers.</summary>
    private static string WithoutDirectives(string code)
    {
        var lines = code.Split('\n').Select(line => IsDirective(line) ? "" : line);
        return string.Join('\n', lines);
    }

    private static bool IsDirective(string line) =>
        DirectiveStarts.Any(start => line.TrimStart().StartsWith(start, StringComparison.Ordinal));

    /// <summary>The failure as a student should read it. A failed check says what is wrong without its type.</summary>
    private static CellFailure ForFeedback(CellFailure failure)
    {
        var message = Shortened(failure.Message, LongestFailure);
        return failure with { Message = message.Replace($"{nameof(WrongAnswerException)}: ", "") };
    }

    private static string Shortened(string text, int longest) => text.Length > longest ? text[..longest] : text;
}
