using System.Diagnostics;
using System.Text;
using System.Text.Json;

namespace PullIn.Cli;

/// <summary>
/// The grader's side of a <see cref="Worker"/>. It starts the process in an empty folder of its own, sends it cells,
/// and watches that it keeps to the limits.
/// </summary>
internal sealed class WorkerProcess : IDisposable
{
    private const long BytesPerMegabyte = 1 << 20;

    /// <summary>The runtime and the compiler need this much beside the student's heap.</summary>
    private const long OwnMegabytes = 1000;

    /// <summary>
    /// The worker limits what a cell prints through the kernel, but a cell can also write straight to the process's
    /// standard output. This limits the characters that are read there while waiting for one reply.
    /// </summary>
    private const int MostCharactersRead = 4 * Limits.MostOutput;

    private static readonly TimeSpan TimeBetweenChecks = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan TimeToExit = TimeSpan.FromSeconds(5);

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("pullin-grade");
    private readonly Limits limits;
    private readonly Process process;

    public WorkerProcess(Limits limits)
    {
        this.limits = limits;
        process = Process.Start(StartInfo())!;

        // Nobody needs the worker's errors, but it would stall if they filled their pipe.
        _ = process.StandardError.BaseStream.CopyToAsync(Stream.Null);
    }

    /// <summary>Runs one cell. After a fatal outcome the process is of no more use, and must be disposed of.</summary>
    /// <param name="request">The cell. It gets its token here.</param>
    /// <param name="extraSeconds">Time that this cell may take beyond the limit.</param>
    public CellOutcome Run(WorkerRequest request, double extraSeconds)
    {
        var exchange = StartExchange(request with { Token = Guid.NewGuid().ToString("N") });
        var clock = Stopwatch.StartNew();
        while (!exchange.Wait(TimeBetweenChecks))
        {
            if (clock.Elapsed.TotalSeconds > limits.Seconds + extraSeconds)
            {
                var message = $"It was stopped after {limits.Seconds:G} s. Is there an endless loop?";
                return CellOutcome.Failed(FailureCause.OutOfTime, message);
            }

            // The limit on the heap does not cover memory that a cell gets from the system itself.
            if (MegabytesInUse() > limits.Megabytes + OwnMegabytes)
            {
                return CellOutcome.OutOfMemory();
            }
        }

        return exchange.Result;
    }

    /// <summary>Ends the process and any that it started, and deletes its folder.</summary>
    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit(TimeToExit);
        process.Dispose();
        try
        {
            folder.Delete(recursive: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // What a student left there must not stop the batch.
        }
    }

    private static CellOutcome ProcessEnded() =>
        CellOutcome.Failed(FailureCause.ProcessEnded, "It ended the process. Is there an endless recursion?");

    private ProcessStartInfo StartInfo()
    {
        var dotnet = Path.Combine(Programs.DotnetRoot, Programs.Executable("dotnet"));
        var thisTool = typeof(Worker).Assembly.Location;
        var start = new ProcessStartInfo(dotnet, [thisTool, Worker.CommandName])
        {
            WorkingDirectory = folder.FullName,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // The runtime reads this limit as a hexadecimal number of bytes.
        start.Environment["DOTNET_GCHeapHardLimit"] = $"{limits.Megabytes * BytesPerMegabyte:X}";
        SegmentCollector.ChooseFor(start);

        // A process that is killed would leave its diagnostic socket behind.
        start.Environment["DOTNET_EnableDiagnostics"] = "0";
        start.Environment[NotebookRunner.LibraryVariable] = AppContext.BaseDirectory;
        return start;
    }

    private long MegabytesInUse()
    {
        try
        {
            process.Refresh();
            return process.WorkingSet64 / BytesPerMegabyte;
        }
        catch (InvalidOperationException)
        {
            // The process has ended, as the exchange is about to report.
            return 0;
        }
    }

    /// <summary>The exchange may block for as long as the cell runs, so it gets a thread outside the pool.</summary>
    private Task<CellOutcome> StartExchange(WorkerRequest request) =>
        Task.Factory.StartNew(
            () => Exchange(request),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );

    /// <summary>Sends the request, and waits for the reply.</summary>
    private CellOutcome Exchange(WorkerRequest request)
    {
        try
        {
            process.StandardInput.WriteLine(JsonSerializer.Serialize(request));
            return ReadReply(process.StandardOutput, request.Token);
        }
        catch (Exception error) when (error is IOException or JsonException or InvalidOperationException)
        {
            // The worker has died, has been ended, or has sent a garbled reply. In each case it is of no more use.
            return ProcessEnded();
        }
    }

    /// <summary>
    /// Skips lines until one starts with the request's token, a random word that tells the reply from whatever the cell
    /// printed. It reads single characters, since a cell may print a line that never ends.
    /// </summary>
    private static CellOutcome ReadReply(StreamReader output, string token)
    {
        var unfinishedLine = new StringBuilder();
        for (var charactersRead = 0; ; charactersRead++)
        {
            var character = output.Read();
            var isEndOfStream = character < 0;
            if (isEndOfStream)
            {
                return ProcessEnded();
            }

            if (charactersRead > MostCharactersRead)
            {
                return CellOutcome.Failed(FailureCause.TooMuchOutput, "It printed too much.");
            }

            if (character != '\n')
            {
                unfinishedLine.Append((char)character);
                continue;
            }

            var line = unfinishedLine.ToString();
            if (line.StartsWith(token, StringComparison.Ordinal))
            {
                return JsonSerializer.Deserialize<CellOutcome>(line[token.Length..])!;
            }

            unfinishedLine.Clear();
        }
    }
}
