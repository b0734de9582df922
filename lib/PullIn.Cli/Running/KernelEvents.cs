using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Events;

namespace PullIn.Cli;

/// <summary>Turns the events that .NET Interactive reports while a cell runs into outputs and failures.</summary>
internal static class KernelEvents
{
    /// <summary>The outputs that Jupyter would store for these events.</summary>
    /// <param name="events">All that happened while one cell ran, in order.</param>
    /// <param name="executionCount">The number that Jupyter will show beside the cell's value.</param>
    public static List<Output> Outputs(IReadOnlyList<KernelEvent> events, int executionCount)
    {
        var outputs = new List<Output>();

        // A cell may update a value that it has displayed. The new value then takes the place of the old one.
        var placeOfValue = new Dictionary<string, int>();

        for (var i = 0; i < events.Count; i++)
        {
            switch (events[i])
            {
                case StandardOutputValueProduced or StandardErrorValueProduced:
                    var writes = WritesInARow(events, first: i);
                    outputs.Add(AsOneStream(writes));
                    i += writes.Length - 1;
                    break;

                case DisplayedValueUpdated update when placeOfValue.ContainsKey(update.ValueId):
                    outputs[placeOfValue[update.ValueId]] = Output.Display(Forms(update), executionCount: null);
                    break;

                case DisplayEvent display when Forms(display).Any():
                    var isValueOfCell = display is ReturnValueProduced;
                    placeOfValue[display.ValueId ?? ""] = outputs.Count;
                    outputs.Add(Output.Display(Forms(display), isValueOfCell ? executionCount : null));
                    break;
            }
        }

        return outputs;
    }

    /// <summary>The first failure among the events, or null if the cell ran to its end.</summary>
    /// <remarks>The events hold no failure of code in a file that the cell loads with <c>#!import</c>.</remarks>
    public static CellFailure? FirstFailure(IReadOnlyList<KernelEvent> events)
    {
        var failed = events.OfType<CommandFailed>().FirstOrDefault();
        if (failed is null)
        {
            return null;
        }

        // Only one line is kept: the kernel's message holds a stack trace, or every error that the first one caused.
        var thrown = failed.Exception;
        var message = thrown is null or CodeSubmissionCompilationErrorException
            ? failed.Message
            : $"{thrown.GetType().Name}: {thrown.Message}";
        return new CellFailure(CauseOf(thrown), FirstLine(message));
    }

    /// <summary>The characters that an event shows, and one more for each value, so that empty ones count.</summary>
    public static int PrintedLength(KernelEvent happened) =>
        happened is DisplayEvent display ? display.FormattedValues.Sum(form => form.Value.Length + 1) : 0;

    /// <summary>The write to the console at this index, and those to the same stream that follow it directly.</summary>
    private static DisplayEvent[] WritesInARow(IReadOnlyList<KernelEvent> events, int first)
    {
        var kind = events[first].GetType();
        return [.. events.Skip(first).TakeWhile(next => next.GetType() == kind).Cast<DisplayEvent>()];
    }

    private static Output AsOneStream(DisplayEvent[] writes)
    {
        var streamName = writes[0] is StandardOutputValueProduced ? "stdout" : "stderr";
        var pieces = writes.SelectMany(write => write.FormattedValues).Select(form => form.Value);
        return Output.Stream(streamName, string.Concat(pieces).ReplaceLineEndings("\n"));
    }

    /// <summary>The forms in which a value is to be shown, such as HTML and plain text.</summary>
    private static IEnumerable<(string MimeType, string Value)> Forms(DisplayEvent display)
    {
        var shown = display.FormattedValues.Where(form => !form.SuppressDisplay);
        return shown.Select(form => (form.MimeType, form.Value.ReplaceLineEndings("\n")));
    }

    private static FailureCause CauseOf(Exception? thrown)
    {
        if (thrown is CodeSubmissionCompilationErrorException)
        {
            return FailureCause.DoesNotCompile;
        }

        // Only these very types count. An exception that derives from one, or that wraps one, is an ordinary error.
        var type = thrown?.GetType();
        if (type == typeof(NotImplementedException))
        {
            return FailureCause.NotImplemented;
        }

        return type == typeof(OutOfMemoryException) ? FailureCause.OutOfMemory : FailureCause.Error;
    }

    private static string FirstLine(string text) => text.Trim().Split('\n')[0].Trim();
}
