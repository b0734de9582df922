using System.Runtime.ExceptionServices;

namespace PullIn;

/// <summary>
/// Shares a range of samples among threads. Each thread takes the next chunk of the range whenever it is free.
/// Counts add exactly, so it does not matter who takes which part.
/// </summary>
internal sealed class SampleRanges
{
    // Indices stay well below the largest long, so that adding to them cannot overflow.
    private const long EndOfStream = 1L << 62;

    // With many chunks for each thread, the threads finish at about the same time.
    private const long ChunksPerThread = 16;

    // Progress and cancellation are seen to between chunks, so a chunk must stay short.
    private const int MostBatchesPerChunk = 512;

    private readonly long samples;
    private readonly SimulationOptions options;
    private readonly int chunkSize;

    // The threads share these three.
    private long samplesTaken;
    private long samplesDone;
    private ExceptionDispatchInfo? error;

    private SampleRanges(long samples, SimulationOptions options)
    {
        this.samples = samples;
        this.options = options;

        // A chunk is a whole number of batches, each of which fills the lanes of a vector.
        var batchesPerChunk = samples / (ChunksPerThread * options.Threads) / NormalStream.Lanes;
        chunkSize = (int)Math.Clamp(batchesPerChunk, 1, MostBatchesPerChunk) * NormalStream.Lanes;
    }

    /// <summary>The tally of a range of samples.</summary>
    /// <param name="samples">How many samples the range has.</param>
    /// <param name="options">Where it starts, how many threads to use, and how to report and cancel.</param>
    /// <param name="createSampler">Makes a sampler. It is called once on each thread.</param>
    public static Tally Run(long samples, SimulationOptions options, Func<ISampler> createSampler)
    {
        Require.AtLeast(samples, 1, "number of samples");
        Require.AtLeast(options.Threads, 1, "number of threads");
        Require.AtLeast(options.FirstSample, 0, "first sample");
        if (samples > EndOfStream - options.FirstSample)
        {
            Require.Fail($"A seed's stream ends at sample {EndOfStream}.");
        }

        return new SampleRanges(samples, options).CountOnAllThreads(createSampler);
    }

    private Tally CountOnAllThreads(Func<ISampler> createSampler)
    {
        var chunks = (samples + chunkSize - 1) / chunkSize;
        var threads = (int)Math.Min(options.Threads, chunks);

        var tallies = new Tally[threads];
        Parallel.For(0, threads, thread => tallies[thread] = CountOnOneThread(createSampler));
        error?.Throw();

        var total = default(Tally);
        foreach (var tally in tallies)
        {
            total += tally;
        }

        return total;
    }

    /// <summary>Counts one chunk after another, until none is left or some thread has met an error.</summary>
    private Tally CountOnOneThread(Func<ISampler> createSampler)
    {
        var tally = default(Tally);
        try
        {
            var sampler = createSampler();
            while (error is null)
            {
                var start = TakeChunk();
                if (start >= samples)
                {
                    break;
                }

                tally += CountChunk(sampler, start);
            }
        }
        catch (Exception exception)
        {
            // The caller gets the estimator's own exception, not an aggregate of each thread's.
            error = ExceptionDispatchInfo.Capture(exception);
        }

        return tally;
    }

    /// <summary>Claims the next chunk for this thread, and returns where in the range it starts.</summary>
    private long TakeChunk() => Interlocked.Add(ref samplesTaken, chunkSize) - chunkSize;

    private Tally CountChunk(ISampler sampler, long start)
    {
        options.Budget.Cancellation.ThrowIfCancellationRequested();

        var count = (int)Math.Min(chunkSize, samples - start);
        var tally = sampler.Count(options.FirstSample + start, count);

        if (options.Progress is not null)
        {
            var doneByAllThreads = Interlocked.Add(ref samplesDone, count);
            options.Progress(doneByAllThreads);
        }

        return tally;
    }
}
