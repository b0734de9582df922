namespace PullIn.Benchmarks;

/// <summary>PullIn beside RTKLIB on one thread, in one run, with the answers compared.</summary>
internal static class PeerComparison
{
    // Models with more ambiguities than this, which is three systems on two bands, are raced at solving only.
    private const int LargestSimulated = 48;

    // The races of each kind, solving and simulating, share a minute among the cases. So the whole run takes about
    // two minutes at most.
    private const double LongestRaceInSeconds = 1.5;
    private const double SecondsForAllCases = 60;

    public static PeerReport Run(Case[] cases)
    {
        // The just-in-time compiler reaches its final code only after some tenths of a second, so one run is wasted.
        Measure(cases[0], seconds: 1);

        var secondsPerRace = Math.Min(LongestRaceInSeconds, SecondsForAllCases / cases.Length);
        return new PeerReport([.. cases.Select(each => Measure(each, secondsPerRace))]);
    }

    private static CaseResult Measure(Case problem, double seconds)
    {
        Console.Error.WriteLine(problem.Name);
        if (!problem.RtklibFinishes())
        {
            return new CaseResult(problem.Name, problem.N, RtklibFinishes: false, Solve: null, Simulation: null);
        }

        var solving = new SolvingRace(problem).Run(seconds);
        var simulating = problem.N <= LargestSimulated ? new SimulationRace(problem).Run(seconds) : null;
        return new CaseResult(problem.Name, problem.N, RtklibFinishes: true, solving, simulating);
    }
}
