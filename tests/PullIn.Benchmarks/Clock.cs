using System.Diagnostics;
using MathNet.Numerics.Statistics;

namespace PullIn.Benchmarks;

/// <summary>Ways to time work that are fair on a machine whose speed varies.</summary>
internal static class Clock
{
    // The first rounds are not counted, because the just-in-time compiler is still improving the code.
    private const int WarmUpRounds = 3;
    private const int CountedRounds = 7;

    /// <summary>How long one call takes.</summary>
    public static double Seconds(Action work)
    {
        var start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    /// <summary>
    /// The median seconds per call of each contestant, in a race that lasts about the given seconds in all.
    /// They take turns, so that a busy machine slows them alike.
    /// </summary>
    public static double[] Race(double seconds, params Action[] contestants)
    {
        const int rounds = WarmUpRounds + CountedRounds;
        var secondsPerTurn = seconds / contestants.Length / rounds;

        var timesOfEach = contestants.Select(_ => new List<double>()).ToArray();
        for (var round = 0; round < rounds; round++)
        {
            for (var i = 0; i < contestants.Length; i++)
            {
                timesOfEach[i].Add(SecondsPerCall(contestants[i], secondsPerTurn));
            }
        }

        return [.. timesOfEach.Select(times => times.Skip(WarmUpRounds).Median())];
    }

    /// <summary>
    /// The inputs on which a function succeeds, as many as can be tried in the given seconds. The first three are
    /// always tried. This keeps a slow case from taking minutes.
    /// </summary>
    public static double[][] Succeeding(IEnumerable<double[]> inputs, Func<double[], bool> succeeds, double seconds)
    {
        const int alwaysTried = 3;
        var clock = Stopwatch.StartNew();
        var kept = new List<double[]>();
        foreach (var (index, input) in inputs.Index())
        {
            if (index >= alwaysTried && clock.Elapsed.TotalSeconds >= seconds)
            {
                break;
            }

            if (succeeds(input))
            {
                kept.Add(input);
            }
        }

        return [.. kept];
    }

    /// <summary>Repeats the work until the time is up, and at least once.</summary>
    private static double SecondsPerCall(Action work, double seconds)
    {
        var clock = Stopwatch.StartNew();
        var calls = 0;
        do
        {
            work();
            calls++;
        } while (clock.Elapsed.TotalSeconds < seconds);

        return clock.Elapsed.TotalSeconds / calls;
    }
}
