using System.CommandLine;

namespace PullIn.Cli;

/// <summary><c>pullin grade</c>: runs the students' submissions, and writes the gradebook and their feedback.</summary>
internal sealed class GradeCommand(Terminal terminal)
{
    private const double DefaultSeconds = 15;
    private const int DefaultMegabytes = 1024;

    /// <summary>
    /// The limit is on the heap of a whole process, in which the compiler runs beside the student's code.
    /// </summary>
    private const int LeastMegabytes = 200;

    private readonly Argument<string> master = new("NOTEBOOK") { Description = "The master notebook." };

    private readonly Argument<string> submissionFolder = new("DIR")
    {
        Description = "The submissions, each in a folder named by the student's id. They are only read.",
    };

    private readonly Option<string> output = new("--out")
    {
        Description = "Where the results go. By default DIR-grades/NOTEBOOK.",
        HelpName = "DIR",
    };

    private readonly Option<double?> seconds = Values.Option<double?>(
        "--seconds",
        helpName: "S",
        $"The time allowed for each cell. By default {DefaultSeconds}.",
        allowed: limit => limit > 0
    );

    private readonly Option<int?> memory = Values.Option<int?>(
        "--memory",
        helpName: "MB",
        $"The memory allowed for each submission, at least {LeastMegabytes}. By default {DefaultMegabytes}.",
        allowed: limit => limit >= LeastMegabytes
    );

    private readonly Option<bool> json = Report.JsonOption();

    public static Command Create(Terminal terminal) => new GradeCommand(terminal).Define();

    private Command Define()
    {
        const string Description =
            "Grade the submissions of an assignment. This runs the students' code with your rights.";
        var command = new Command("grade", Description) { master, submissionFolder, output, seconds, memory, json };
        command.SetAction(Run);
        return command;
    }

    private void Run(ParseResult given)
    {
        var assignment = new Assignment(given.GetRequiredValue(master));
        var folder = given.GetRequiredValue(submissionFolder);
        var submissions = SubmissionFolder.Read(folder, assignment);
        var limits = new Limits(given.GetValue(seconds) ?? DefaultSeconds, given.GetValue(memory) ?? DefaultMegabytes);

        var destination = given.GetValue(output) ?? DefaultDestination(folder, assignment);
        var resultsFolder = new ResultsFolder(destination, assignment);
        resultsFolder.RefuseObstacles();

        var grades = ClassGrader.GradeAll(assignment, submissions, limits, progress: terminal.Error);
        var results = resultsFolder.Save(grades);

        var report = new GradeReport(results, destination);
        terminal.Write(given.GetValue(json), report.WriteJson, report.WriteText);
    }

    /// <summary>The results go beside the folder of submissions, since that is only read.</summary>
    private static string DefaultDestination(string folder, Assignment assignment)
    {
        var fullPath = Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));
        return Path.Combine($"{fullPath}-grades", assignment.Title);
    }
}
