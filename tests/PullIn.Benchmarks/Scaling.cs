using System.Diagnostics;
using MathNet.Numerics.LinearAlgebra;
using PullIn.Gnss;

namespace PullIn.Benchmarks;

/// <summary>How time and memory grow with threads, samples and dimension.</summary>
internal static class Scaling
{
    /// <summary>The standard deviation of one phase measurement. It is in metres, as is that of the code.</summary>
    private const double PhaseSigma = 0.003;

    private static double PeakMegabytes => Process.GetCurrentProcess().PeakWorkingSet64 / 1e6;

    public static void Run()
    {
        var oneSignal = Model(satellites: 10, [Signal.L1], codeSigma: 0.3);

        // The peak of a process never falls, so these come first, before anything larger has run.
        MemoryOfSimulation(oneSignal, samples: 1_000_000);
        MemoryOfSimulation(oneSignal, samples: 100_000_000);

        var twoSignals = Model(satellites: 16, [Signal.L1, Signal.L2], codeSigma: 0.3);
        var poorCode = Model(satellites: 15, [Signal.L1], codeSigma: 3);
        GainFromSecondThread(oneSignal);
        GainFromSecondThread(twoSignals);
        GainFromSecondThread(poorCode);

        AllocationOfRepeatedSolves(oneSignal);
        ThousandAmbiguities();
    }

    /// <summary>The ambiguity covariance of one epoch on a short baseline, under an evenly filled sky.</summary>
    private static Covariance Model(int satellites, Signal[] signals, double codeSigma)
    {
        // The satellites lie like the seeds of a sunflower, on a spiral from 85° down to 15° that turns by the golden
        // angle. The square root gives equal areas of a sky plot about equally many.
        const double goldenAngle = 137.5;
        var sky = new Direction[satellites];
        for (var i = 0; i < satellites; i++)
        {
            var wayDown = Math.Sqrt(i / (satellites - 1.0));
            sky[i] = new Direction(Azimuth: goldenAngle * i, Elevation: 85 - 70 * wayDown);
        }

        var noise = Noise.Undifferenced(codeSigma, PhaseSigma);
        return ShortBaseline.GeometryBased(sky, signals, noise).AmbiguityCovariance;
    }

    private static void MemoryOfSimulation(Covariance q, int samples)
    {
        var allocatedBefore = GC.GetTotalAllocatedBytes(precise: true);
        var seconds = Clock.Seconds(() => Simulation.Run(Estimator.LeastSquares, q, samples, seed: 1));
        var allocated = GC.GetTotalAllocatedBytes(precise: true) - allocatedBefore;

        Console.Write($"{samples:N0} samples of n = {q.Dimension}: {seconds:F2} s, ");
        Console.WriteLine($"{allocated:N0} bytes allocated, peak {PeakMegabytes:F0} MB");
    }

    private static void GainFromSecondThread(Covariance q)
    {
        void Simulate(int threads)
        {
            var options = new SimulationOptions { Threads = threads };
            Simulation.Run(Estimator.LeastSquares, q, samples: 2_000_000, seed: 1, options);
        }

        var times = Clock.Race(seconds: 4, () => Simulate(threads: 1), () => Simulate(threads: 2));
        Console.WriteLine($"Two threads against one, n = {q.Dimension}: {times[0] / times[1]:F2}");
    }

    private static void AllocationOfRepeatedSolves(Covariance q)
    {
        const int solves = 1000;
        var entries = q.ToMatrix().ToRowMajorArray();
        var floatVectors = q.Draw(1 + solves, seed: 1).ToArray();
        var solver = new IntegerSolver(q.Dimension);
        var bestTwo = new long[2 * q.Dimension];
        var squaredNorms = new double[2];

        void Solve(double[] floats)
        {
            solver.SetCovariance(entries);
            solver.SolveInto(floats, bestTwo, squaredNorms);
        }

        // The first solve makes the solver's workspace, and is not counted.
        Solve(floatVectors[0]);

        var allocatedBefore = GC.GetAllocatedBytesForCurrentThread();
        for (var i = 1; i <= solves; i++)
        {
            Solve(floatVectors[i]);
        }

        var allocated = GC.GetAllocatedBytesForCurrentThread() - allocatedBefore;
        Console.WriteLine($"{solves:N0} repeated solves, each from the raw covariance: {allocated} bytes allocated");
    }

    /// <summary>
    /// A network of twenty rovers, each with 26 satellites on two signals, and so with 50 ambiguities.
    /// </summary>
    private static void ThousandAmbiguities()
    {
        // All the baselines share one base, whose noise correlates every pair of them by a half. The Kronecker product
        // puts one rover's covariance in each block of the diagonal, and half of it in every other block.
        const int rovers = 20;
        var betweenRovers = Matrix<double>.Build.Dense(rovers, rovers, (i, j) => i == j ? 1 : 0.5);
        var oneRover = Model(satellites: 26, [Signal.L1, Signal.L2], codeSigma: 0.3);
        var rows = betweenRovers.KroneckerProduct(oneRover.ToMatrix()).ToRowArrays();

        // The draw is centred on zero, so zero is the right answer.
        var floats = new Covariance(rows).Draw(1, seed: 1).Single();

        var clock = Stopwatch.StartNew();
        var solver = new IntegerSolver(new Covariance(rows));
        var found = solver.Solve(floats, budget: new SearchBudget(1_000_000_000));
        var seconds = clock.Elapsed.TotalSeconds;

        var isRight = found.Best.All(integer => integer == 0);
        Console.Write($"{floats.Length:N0} ambiguities: {seconds:F2} s, {found.Nodes:N0} nodes, ");
        Console.WriteLine($"proven {found.IsOptimal}, right {isRight}, peak {PeakMegabytes:F0} MB");
    }
}
