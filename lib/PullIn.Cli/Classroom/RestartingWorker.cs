namespace PullIn.Cli;

/// <summary>
/// Runs the cells of one submission in a separate process. A cell that crashes or passes a limit is fatal: it costs
/// that process. A new one then repeats all the other cells, so that only the questions which need that cell are lost.
/// </summary>
internal sealed class RestartingWorker(Limits limits) : IDisposable
{
    /// <summary>Starting the compiler and loading the library are slow, and no fault of the student's.</summary>
    private const double ExtraSecondsToStart = 120;

    /// <summary>The cells that a new process must repeat to get where the last one was.</summary>
    private readonly List<WorkerRequest> survivors = [];

    private WorkerProcess? process;

    /// <summary>Runs a cell after all the earlier ones that were not fatal.</summary>
    /// <exception cref="IOException">No process can be started.</exception>
    public CellOutcome Run(WorkerRequest request)
    {
        var outcome = ReadyProcess().Run(request, ExtraSecondsFor(request));
        if (outcome.IsFatal)
        {
            EndProcess();
        }
        else
        {
            survivors.Add(request);
        }

        return outcome;
    }

    public void Dispose() => EndProcess();

    /// <summary>A process in which all the survivors have run.</summary>
    private WorkerProcess ReadyProcess()
    {
        while (process is null)
        {
            process = new WorkerProcess(limits);
            WarmUp(process);
            RepeatSurvivors(process);
        }

        return process;
    }

    /// <summary>A survivor may prove fatal the second time. Then it is dropped, and this process is lost too.</summary>
    private void RepeatSurvivors(WorkerProcess fresh)
    {
        for (var i = 0; i < survivors.Count; i++)
        {
            var outcome = fresh.Run(survivors[i], ExtraSecondsFor(survivors[i]));
            if (outcome.IsFatal)
            {
                survivors.RemoveAt(i);
                EndProcess();
                return;
            }
        }
    }

    private void EndProcess()
    {
        process?.Dispose();
        process = null;
    }

    private static double ExtraSecondsFor(WorkerRequest request)
    {
        var loadsLibrary = !request.IsStudents && request.Code.StartsWith("#!import", StringComparison.Ordinal);
        return loadsLibrary ? ExtraSecondsToStart : 0;
    }

    /// <summary>Runs an empty cell, so that the time to start is not charged to the first real one.</summary>
    private static void WarmUp(WorkerProcess fresh)
    {
        var emptyCell = WorkerRequest.ForTeachersCell(code: "", kernelName: null);
        var failure = fresh.Run(emptyCell, ExtraSecondsToStart).Failure;
        if (failure is not null)
        {
            throw new IOException(
                $"The process that runs a submission does not start. Is --memory too small? {failure.Message}"
            );
        }
    }
}
