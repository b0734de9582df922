using System.CommandLine;
using System.CommandLine.Invocation;

namespace PullIn.Cli;

/// <summary>The commands of the tool, and the one place where failures become a message and an exit status.</summary>
internal static class CommandLine
{
    // The exit statuses for a notebook with a cell that fails, and for arguments or files that cannot be used.
    private const int CellFailedStatus = 1;
    private const int RefusedStatus = 2;

    /// <summary>Runs the command that the arguments name, and returns the exit status.</summary>
    public static int Run(string[] args, Terminal terminal)
    {
        var parsed = Parse(args, terminal);

        // Whoever asks for --help gets it, even if the other arguments have errors.
        if (parsed.Errors.Count > 0 && parsed.Action is ParseErrorAction)
        {
            return Fail(terminal, DescribeUsageError(parsed), RefusedStatus);
        }

        if (args.Contains(""))
        {
            return Fail(terminal, "An argument is empty.", RefusedStatus);
        }

        return Invoke(parsed, terminal);
    }

    /// <summary>All the commands, in the order in which the help lists them.</summary>
    private static RootCommand Commands(Terminal terminal) =>
        new("An executable textbook of GNSS integer ambiguity resolution.")
        {
            NewCommand.Create(terminal),
            BookCommand.Create(terminal),
            RunCommand.Create(terminal),
            ResolveCommand.Create(terminal),
            RatesCommand.Create(terminal),
            PlanCommand.Create(terminal),
            BaselineCommand.Create(terminal),
            AssignCommand.Create(terminal),
            GradeCommand.Create(terminal),
            JupyterCommand.Create(terminal),
            RefreshCommand.Create(terminal),
        };

    private static ParseResult Parse(string[] args, Terminal terminal)
    {
        // Without this, a value that starts with @ would be read as the name of a file of arguments.
        var configuration = new ParserConfiguration { ResponseFileTokenReplacer = null };
        var arguments = args.Length == 0 ? ["--help"] : args;
        return Commands(terminal).Parse(arguments, configuration);
    }

    /// <summary>The parser's last complaint on one line, and on a second line where to find help.</summary>
    private static string DescribeUsageError(ParseResult parsed)
    {
        var pieces = parsed.Errors[^1].Message.Split(['\r', '\n', '\t'], StringSplitOptions.RemoveEmptyEntries);
        var complaint = string.Join(' ', pieces);

        var command = parsed.CommandResult.Command;
        var helpCommand = command is RootCommand ? "pullin --help" : $"pullin {command.Name} --help";
        return $"{complaint}\nSee `{helpCommand}`.";
    }

    /// <summary>Runs the command. An exception that is not caught here is a bug, and keeps its stack trace.</summary>
    private static int Invoke(ParseResult parsed, Terminal terminal)
    {
        var configuration = new InvocationConfiguration
        {
            Output = terminal.Out,
            Error = terminal.Error,
            EnableDefaultExceptionHandler = false,
        };

        try
        {
            return parsed.Invoke(configuration);
        }
        catch (CellFailedException error)
        {
            return Fail(terminal, error.Message, CellFailedStatus);
        }
        catch (Exception error) when (error is InvalidInputException or IOException or UnauthorizedAccessException)
        {
            return Fail(terminal, error.Message, RefusedStatus);
        }
    }

    /// <summary>Prints the message as an error, and returns the status.</summary>
    private static int Fail(Terminal terminal, string message, int status)
    {
        terminal.Error.WriteLine($"pullin: {message}");
        return status;
    }
}
