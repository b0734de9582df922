using System.Diagnostics;

namespace PullIn.Cli;

/// <summary>Progress on one line of a terminal, or as an occasional line in a log.</summary>
/// <param name="error">Standard error, where progress belongs.</param>
/// <param name="subject">What is making progress. Each line starts with it.</param>
internal sealed class ProgressMeter(TextWriter error, string subject) : IDisposable
{
    // Work that is done within a second needs no count, and nobody reads more than a few counts a second.
    private const int MillisecondsBeforeFirstCount = 1000;
    private const int MillisecondsBetweenCounts = 250;

    // A log keeps every line, so it gets far fewer.
    private const int SecondsBetweenLogLines = 10;

    private readonly bool onTerminal = !Console.IsErrorRedirected;
    private readonly Stopwatch sinceLastLine = Stopwatch.StartNew();
    private readonly Lock showing = new();
    private long nextCountDue = Environment.TickCount64 + MillisecondsBeforeFirstCount;

    /// <summary>The length of the line that the terminal shows, which the next one must cover.</summary>
    private int shownWidth;

    /// <summary>Shows how far a long run is. Any thread may call it, however often.</summary>
    public void Count(long done, long? total = null)
    {
        if (Environment.TickCount64 < nextCountDue)
        {
            return;
        }

        lock (showing)
        {
            nextCountDue = Environment.TickCount64 + MillisecondsBetweenCounts;
            Show(total is null ? $"{done:N0}" : $"{done:N0} of {total:N0}");
        }
    }

    /// <summary>Shows a passing state: on a terminal in place of the last one, in a log only now and then.</summary>
    public void Show(string state)
    {
        if (onTerminal)
        {
            // A carriage return goes back to the start of the line, so that this state overwrites the last.
            var line = $"{subject}: {state}".PadRight(shownWidth);
            error.Write($"\r{line}");
            shownWidth = line.Length;
        }
        else if (sinceLastLine.Elapsed.TotalSeconds > SecondsBetweenLogLines)
        {
            WriteLastingLine(state);
        }
    }

    /// <summary>Shows the final state, on a line that stays.</summary>
    public void Finish(string state)
    {
        ErasePassingLine();
        WriteLastingLine(state);
    }

    public void Dispose() => ErasePassingLine();

    private void WriteLastingLine(string state)
    {
        error.WriteLine($"{subject}: {state}");
        sinceLastLine.Restart();
    }

    private void ErasePassingLine()
    {
        if (shownWidth > 0)
        {
            var blanks = new string(' ', shownWidth);
            error.Write($"\r{blanks}\r");
            shownWidth = 0;
        }
    }
}
