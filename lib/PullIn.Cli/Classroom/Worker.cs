using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using System.Text;
using System.Text.Json;

namespace PullIn.Cli;

/// <summary>
/// The process in which one submission runs. Each line of its standard input is a <see cref="WorkerRequest"/> as JSON.
/// It replies on a line of standard output, with the request's token and then a <see cref="CellOutcome"/> as JSON.
/// <see cref="WorkerProcess"/> is the other side.
/// </summary>
internal sealed class Worker
{
    /// <summary>The argument that makes the tool a worker.</summary>
    public const string CommandName = "grade-worker";

    private readonly Stream replies = Console.OpenStandardOutput();

    // These three are about the cell that is running.
    private string token = "";
    private long charactersPrinted;
    private byte[] outOfMemoryReply = [];

    /// <summary>Serves requests until the grader ends the process or closes its input.</summary>
    public static int Run()
    {
        new Worker().Serve();
        return 0;
    }

    private void Serve()
    {
        var requestLines = ListenForRequests();
        using var session = new KernelSession();
        using var outputWatch = session.WatchOutput(EnforceOutputLimit);
        var cells = new WorkerCells(session);
        AppDomain.CurrentDomain.FirstChanceException += EnforceMemoryLimit;

        foreach (var line in requestLines)
        {
            var request = JsonSerializer.Deserialize<WorkerRequest>(line)!;
            token = request.Token;
            charactersPrinted = 0;
            outOfMemoryReply = Encoded(CellOutcome.OutOfMemory());
            Reply(cells.Run(request));
        }
    }

    /// <summary>Counts one more output. The only way to stop a cell that prints too much is to exit.</summary>
    private void EnforceOutputLimit(int length)
    {
        charactersPrinted += length;
        if (charactersPrinted > Limits.MostOutput)
        {
            var message = $"It printed more than {Limits.MostOutput:N0} characters.";
            Reply(CellOutcome.Failed(FailureCause.TooMuchOutput, message));
            Environment.Exit(0);
        }
    }

    /// <summary>
    /// Replies as soon as memory runs out, with bytes that were made before the cell ran. The kernel cannot be left to
    /// report it: that takes memory too, and with a full heap the kernel may crash or never answer.
    /// </summary>
    private void EnforceMemoryLimit(object? sender, FirstChanceExceptionEventArgs thrown)
    {
        if (thrown.Exception is OutOfMemoryException)
        {
            // The grader ends the process on reading this.
            replies.Write(outOfMemoryReply);
        }
    }

    private void Reply(CellOutcome outcome) => replies.Write(Encoded(outcome));

    private byte[] Encoded(CellOutcome outcome)
    {
        // The first line break ends any line that a cell has left unfinished on the same stream.
        var line = $"\n{token}{JsonSerializer.Serialize(outcome)}\n";
        return Encoding.UTF8.GetBytes(line);
    }

    /// <summary>The lines of standard input, read on a thread that goes on reading while a cell runs.</summary>
    private static IEnumerable<string> ListenForRequests()
    {
        // A cell that reads from the console must get nothing, and above all not the next request.
        var input = new StreamReader(Console.OpenStandardInput());
        Console.SetIn(TextReader.Null);

        var lines = new BlockingCollection<string>();
        var listener = new Thread(() => ReadUntilClosed(input, lines)) { IsBackground = true };
        listener.Start();
        return lines.GetConsumingEnumerable();
    }

    private static void ReadUntilClosed(StreamReader input, BlockingCollection<string> lines)
    {
        while (input.ReadLine() is { } line)
        {
            lines.Add(line);
        }

        // The grader is gone, so an endless loop must not live on.
        Environment.Exit(0);
    }
}
