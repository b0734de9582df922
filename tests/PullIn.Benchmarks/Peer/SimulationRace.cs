using MathNet.Numerics.LinearAlgebra;

namespace PullIn.Benchmarks;

/// <summary>
/// Races PullIn ("ours") and RTKLIB ("theirs") at simulating a success rate, where the true integers are zero and a
/// sample fails if its best candidate is not. RTKLIB gets ready-made samples, already decorrelated in its own way.
/// PullIn draws its own as it goes.
/// </summary>
internal sealed class SimulationRace
{
    private const int MostSamples = 4096;
    private const long Seed = 1;

    // PullIn simulates this many times as many samples as RTKLIB searches. The times are per sample, so with fewer
    // the cost of starting a simulation would weigh more.
    private const long SamplesForEachOfRtklibs = 4;

    // Choosing and comparing the samples may take this share of the time for the race.
    private const double ShareForChoosing = 0.1;

    private static readonly SimulationOptions OneThread = new() { Threads = 1 };

    private readonly int n;
    private readonly Covariance covariance;

    // RTKLIB's decorrelating matrix Z, and Zᵀ Q Z column by column, where Q is the covariance.
    private readonly Matrix<double> theirZ;
    private readonly double[] theirCovariance;

    private readonly double[] theirBest;
    private readonly double[] theirNorm = new double[1];

    private long samplesCompared;
    private bool answersAgree = true;

    public SimulationRace(Case problem)
    {
        n = problem.N;
        covariance = problem.Solution.Covariance;
        theirBest = new double[n];

        // RTKLIB writes straight into the matrix's own storage.
        theirZ = Matrix<double>.Build.Dense(n, n);
        _ = Rtklib.Reduce(n, problem.Entries, theirZ.AsColumnMajorArray());
        theirCovariance = (theirZ.Transpose() * covariance.ToMatrix() * theirZ).ToColumnMajorArray();
    }

    /// <summary>The times, or null if RTKLIB gives up on every sample.</summary>
    public Timing? Run(double seconds)
    {
        var samples = Clock.Succeeding(SamplesForRtklib(), SearchAndCompare, ShareForChoosing * seconds);
        if (samples.Length == 0)
        {
            return null;
        }

        var ourSampleCount = SamplesForEachOfRtklibs * samples.Length;

        void WithRtklib()
        {
            foreach (var sample in samples)
            {
                SearchWithRtklib(sample);
            }
        }

        void WithPullIn() => Simulation.Run(Estimator.LeastSquares, covariance, ourSampleCount, Seed, OneThread);

        var times = Clock.Race(seconds, WithRtklib, WithPullIn);
        var rtklib = Timing.MicrosecondsEach(times[0], samples.Length);
        var pullIn = Timing.MicrosecondsEach(times[1], ourSampleCount);
        return new Timing(rtklib, pullIn, answersAgree);
    }

    /// <summary>
    /// The very samples that PullIn's simulation draws for the seed. It draws them decorrelated by its own Z, so they
    /// are taken back to the original ambiguities by Z⁻ᵀ, and then on to RTKLIB's.
    /// </summary>
    private IEnumerable<double[]> SamplesForRtklib()
    {
        var decorrelation = covariance.Decorrelate();
        var inverseZ = decorrelation.InverseZ;
        var toOriginal = Matrix<double>.Build.Dense(n, n, (row, column) => inverseZ[column, row]);
        var toRtklibs = theirZ.Transpose() * toOriginal;

        var ourSamples = decorrelation.Covariance.Draw(MostSamples, Seed);
        return ourSamples.Select(sample => (toRtklibs * Vector<double>.Build.Dense(sample)).ToArray());
    }

    /// <summary>Finds the one best candidate, and returns whether RTKLIB finished.</summary>
    private bool SearchWithRtklib(double[] sample) =>
        Rtklib.Search(n, count: 1, sample, theirCovariance, theirBest, theirNorm) == Rtklib.Finished;

    /// <summary>
    /// Has both sides judge the next sample of the stream, and notes if they disagree on whether it fails.
    /// Returns whether RTKLIB finished.
    /// </summary>
    private bool SearchAndCompare(double[] sample)
    {
        var atThisSample = OneThread with { FirstSample = samplesCompared };
        samplesCompared++;

        var rtklibFinished = SearchWithRtklib(sample);
        if (!rtklibFinished)
        {
            return false;
        }

        // RTKLIB returns its integers as doubles, so one that is not zero is more than a half from it.
        var failsForRtklib = theirBest.Any(entry => Math.Abs(entry) > 0.5);

        var ourResult = Simulation.Run(Estimator.LeastSquares, covariance, samples: 1, Seed, atThisSample);
        var failsForPullIn = ourResult.Failures == 1;
        if (failsForRtklib != failsForPullIn)
        {
            answersAgree = false;
        }

        return true;
    }
}
