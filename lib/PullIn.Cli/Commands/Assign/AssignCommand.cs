using System.CommandLine;
using PullIn.Formats;

namespace PullIn.Cli;

/// <summary><c>pullin assign</c>: gives each student a folder with a copy of an assignment.</summary>
internal sealed class AssignCommand(Terminal terminal)
{
    private readonly Argument<string> master = new("NOTEBOOK") { Description = "The master notebook." };

    private readonly Option<string[]> studentIds = new("--student")
    {
        Description = "A student's id. It seeds that student's numbers.",
        HelpName = "ID",
    };

    private readonly Option<string> roster = new("--roster")
    {
        Description = "A CSV file with a column 'id', and optionally 'name'.",
        HelpName = "FILE",
    };

    private readonly Option<string> output = new("--out")
    {
        Description = "Each copy goes into a folder here, named by the id.",
        HelpName = "DIR",
        Required = true,
    };

    private readonly Option<bool> withSolutions = new("--with-solutions")
    {
        Description = "Leave the solutions in, to try the grading.",
    };

    public static Command Create(Terminal terminal) => new AssignCommand(terminal).Define();

    private Command Define()
    {
        var command = new Command("assign", "Write each student's copy of an assignment.")
        {
            master,
            studentIds,
            roster,
            output,
            withSolutions,
        };
        command.SetAction(Run);
        return command;
    }

    private void Run(ParseResult given)
    {
        var assignment = new Assignment(given.GetRequiredValue(master));
        var folder = given.GetRequiredValue(output);

        var copies = new List<(string Path, byte[] Content)>();
        foreach (var (id, name) in NamesById(given))
        {
            var path = Path.Combine(folder, StudentFolder.Name(id), assignment.FileName);
            var copy = assignment.CopyFor(id, name, given.GetValue(withSolutions));
            copies.Add((path, copy.ToBytes()));
        }

        OutputFiles.WriteNew([.. copies]);
        AddMissingSetups(copies.Select(copy => copy.Path));

        foreach (var copy in copies)
        {
            terminal.Out.WriteLine(copy.Path);
        }
    }

    /// <summary>The students of the roster, then any others given by --student, who have no names.</summary>
    private OrderedDictionary<string, string> NamesById(ParseResult given)
    {
        var names = new OrderedDictionary<string, string>();
        var rosterPath = given.GetValue(roster);
        if (rosterPath is not null)
        {
            foreach (var student in Roster.Load(rosterPath, terminal.Error.WriteLine))
            {
                names.TryAdd(student.Id, student.Name);
            }
        }

        foreach (var id in given.GetValue(studentIds) ?? [])
        {
            names.TryAdd(id, "");
        }

        if (names.Count == 0)
        {
            throw new InvalidInputException("Say who gets a copy, with --student ID or --roster FILE.");
        }

        return names;
    }

    /// <summary>
    /// Puts a setup.dib, which loads the libraries, beside each copy. One that is there already may be the student's
    /// own, and stays.
    /// </summary>
    private static void AddMissingSetups(IEnumerable<string> copyPaths)
    {
        var setupPaths = copyPaths.Select(path => Path.Combine(Path.GetDirectoryName(path)!, Chapters.SetupName));
        var missing = setupPaths.Where(path => !File.Exists(path));
        OutputFiles.WriteNew([.. missing.Select(path => (path, Chapters.OwnSetup))]);
    }
}
