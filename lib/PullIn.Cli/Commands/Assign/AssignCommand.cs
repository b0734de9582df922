using System.CommandLine;
using PullIn.Formats;

namespace PullIn.Cli;

internal static class AssignCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("NOTEBOOK") { Description = "The master notebook." };
        var student = new Option<string[]>("--student") { Description = "A student's id. It seeds that student's numbers.", HelpName = "ID" };
        var roster = new Option<string>("--roster") { Description = "A CSV file with a column 'id', and optionally 'name'.", HelpName = "FILE" };
        var output = new Option<string>("--out") { Description = "Each copy goes into a folder here, named by the id.", HelpName = "DIR", Required = true };
        var withSolutions = new Option<bool>("--with-solutions") { Description = "Leave the solutions in, to try the grading." };
        var command = new Command("assign", "Write each student's copy of an assignment.") { file, student, roster, output, withSolutions };
        command.SetAction(given =>
        {
            var assignment = new Assignment(given.GetRequiredValue(file));
            (string Id, string Name)[] students = [.. given.GetValue(roster) is { } list ? Roster.Load(list, terminal.Error.WriteLine) : [], .. (given.GetValue(student) ?? []).Select(id => (id, ""))];
            if (students.Length == 0)
            {
                throw new InvalidInputException("Say who gets a copy, with --student ID or --roster FILE.");
            }

            var copies = students.DistinctBy(s => s.Id).Select(s => (
                Path: Path.Combine(given.GetRequiredValue(output), StudentFolder.Name(s.Id), assignment.FileName),
                Content: assignment.CopyFor(s.Id, s.Name, given.GetValue(withSolutions)).ToBytes())).ToArray();
            OutputFiles.WriteNew(copies);
            OutputFiles.WriteNew([.. copies.Select(copy => (Path: Path.Combine(Path.GetDirectoryName(copy.Path)!, Chapters.SetupName), Chapters.OwnSetup)).Where(setup => !File.Exists(setup.Path))]);
            Array.ForEach(copies, copy => terminal.Out.WriteLine(copy.Path));
        });
        return command;
    }
}
