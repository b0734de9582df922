using System.Collections.Concurrent;
using System.CommandLine;
using System.Text.Json;
using PullIn.Gnss;

namespace PullIn.Cli;

internal static class GradeCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("NOTEBOOK") { Description = "The master notebook." };
        var folder = new Argument<string>("DIR") { Description = "The submissions, each in a folder named by the student's id. They are only read." };
        var output = new Option<string>("--out") { Description = "Where the results go. By default DIR-grades/NOTEBOOK.", HelpName = "DIR" };
        var seconds = Values.Option<double?>("--seconds", "S", "The time allowed for each cell. By default 15.", limit => limit > 0);
        var memory = Values.Option<int?>("--memory", "MB", "The memory allowed for each submission, at least 200. By default 1024.", limit => limit >= 200);
        var json = Report.JsonOption();
        var command = new Command("grade", "Grade the submissions of an assignment. This runs the students' code with your rights.") { file, folder, output, seconds, memory, json };
        command.SetAction(given =>
        {
            var assignment = new Assignment(given.GetRequiredValue(file));
            var (submissions, title) = (Submission.In(given.GetRequiredValue(folder), assignment), Path.GetFileNameWithoutExtension(assignment.FileName));
            var destination = given.GetValue(output) ?? Path.Combine(Path.TrimEndingDirectorySeparator(Path.GetFullPath(given.GetRequiredValue(folder))) + "-grades", title);
            var (results, sheet) = (new OutputFolder(destination, "grade"), Path.Combine(destination, "marks.csv"));
            results.RefuseEdits();
            _ = new Marks(sheet);

            var grades = GradeAll(assignment, submissions, new Limits(given.GetValue(seconds) ?? 15, given.GetValue(memory) ?? 1024), terminal.Error);

            // The marks are read again, in case the teacher went on marking meanwhile.
            var marks = new Marks(sheet);
            var reports = Array.ConvertAll(grades, grade => new GradeReport(grade, [.. assignment.Cells.Where(cell => cell.IsWritten).Select(cell => marks.For(grade.Submission, cell))]));
            var files = reports.ToDictionary(report => $"feedback/{StudentFolder.Encode(report.Id)}.html", report => report.Page(title));
            files["gradebook.csv"] = GradeReport.Gradebook(reports);
            results.Write(files);
            marks.Save();
            terminal.Write(given.GetValue(json), writer =>
            {
                writer.Member("students", reports.Select(report => (Action<Utf8JsonWriter>)report.WriteJson));
                writer.Member("folder", Path.GetFullPath(destination));
            }, text =>
            {
                text.WriteLine($"The gradebook and the feedback are in {destination}. Mark the written answers in marks.csv there, and grade again.");
                text.WriteTable(["student", "score", "of", "to mark", ""], reports.Select(report => new[] { report.Id, $"{report.Score}", $"{report.MaxScore}", $"{report.Unmarked}", report.Notes }.Select(Names.Printable).ToArray()));
            });
        });
        return command;
    }

    private static Grade[] GradeAll(Assignment assignment, Submission[] submissions, Limits limits, TextWriter progress)
    {
        using var meter = new ProgressMeter(progress, "graded");
        var (grades, done) = (new Grade[submissions.Length], 0);
        try
        {
            var each = Partitioner.Create(Enumerable.Range(0, grades.Length), EnumerablePartitionerOptions.NoBuffering);
            Parallel.ForEach(each, new ParallelOptions { MaxDegreeOfParallelism = Math.Min(Environment.ProcessorCount, 8) }, i =>
            {
                using var grader = new Grader(assignment, submissions[i], limits);
                grades[i] = grader.Run();
                meter.Count(Interlocked.Increment(ref done), grades.Length);
            });
        }
        catch (AggregateException error) when (error.InnerException is IOException cause)
        {
            throw cause;
        }

        return grades;
    }
}
