namespace PullIn.Benchmarks;

/// <summary>
/// Times PullIn on the cases on which RTKLIB gives up: from the raw covariance until the search has proved that no
/// integer vector is better.
/// </summary>
internal static class HardCases
{
    // Far more nodes than any reference case needs. The limit only keeps a hopeless file from running for ever.
    private static readonly SearchBudget Budget = new(1_000_000_000);

    /// <summary>Prints a Markdown table with a row for each such case.</summary>
    public static void Run(Case[] cases)
    {
        var hardCases = cases.Where(each => !each.RtklibFinishes()).ToArray();

        Console.WriteLine("| case | n | time (ms) | nodes | proven |");
        Console.WriteLine("|---|--:|--:|--:|---|");
        foreach (var hard in hardCases)
        {
            var found = Solve(hard);
            var seconds = Clock.Race(seconds: 1, () => Solve(hard)).Single();

            var milliseconds = 1e3 * seconds;
            var proven = found.IsOptimal ? "yes" : "no";
            Console.WriteLine($"| {hard.Name} | {hard.N} | {milliseconds:G3} | {found.Nodes:N0} | {proven} |");
        }
    }

    private static IntegerSolution Solve(Case hard)
    {
        var solver = new IntegerSolver(new Covariance(hard.Rows));
        return solver.Solve(hard.Solution.Ambiguities, budget: Budget);
    }
}
