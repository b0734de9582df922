using System.CommandLine;
using PullIn.Formats;

namespace PullIn.Cli;

internal static class ResolveCommand
{
    private const int MostCandidates = 100_000;
    private const int MostEntries = 20_000_000;

    // Unlike a search, the BIE sum of a large model of middling strength has no end in sight.
    private const long BieNodes = 100_000_000;

    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string[]>("FILE") { Description = "A float solution: JSON, a table, pasted arrays, .npy, .npz or .mat. Or two files, vector and matrix.", Arity = new(1, 2) };
        var method = new MethodOptions("within");
        var candidates = new Option<int>("--candidates") { Description = "For ils: how many of the best integer vectors to find.", HelpName = "K", DefaultValueFactory = _ => 2 };
        var radius = Values.Option<double?>("--squared-radius", "R", "For within: list every integer vector up to this squared distance.");
        var maxNodes = Values.Count("--max-nodes", $"Stop after this many nodes, without a proof. By default {BieNodes} for bie, and otherwise no limit.");
        var tolerance = Values.Option<double?>("--tolerance", "CYCLES", "For bie: the error allowed in cutting the sum short. By default 1e-6.");
        var explain = new Option<bool>("--explain") { Description = "Say in plain words whether a fix can be trusted, and if not, why." };
        var json = Report.JsonOption();
        var command = method.AddTo(new Command("resolve", "Fix the ambiguities of a float solution.") { file, candidates, radius, maxNodes, tolerance, explain, json });
        command.SetAction(given =>
        {
            if (given.GetValue(candidates) is < 1 or > MostCandidates)
            {
                throw new InvalidInputException($"--candidates must lie between 1 and {MostCandidates}, not {given.GetValue(candidates)}.");
            }

            method.OnlyFor(given, radius, "within");
            var (name, solution) = (method.Name(given, usesFailureRate: given.GetValue(explain)), FloatSolutionFile.Load(given.GetRequiredValue(file), needsAmbiguities: true, terminal.Error.WriteLine));
            if ((long)given.GetValue(candidates) * solution.Covariance.Dimension > MostEntries)
            {
                throw new InvalidInputException($"With {solution.Covariance.Dimension} ambiguities, --candidates may be at most {MostEntries / solution.Covariance.Dimension}.");
            }

            var (floats, q, budget) = (solution.Ambiguities, solution.Covariance, new SearchBudget(given.GetValue(maxNodes)));
            Resolution resolution = name switch
            {
                "ils" => new SearchResolution(solution, name, new IntegerSolver(q).Solve(floats, given.GetValue(candidates), budget)),
                "within" => new SearchResolution(solution, name, new IntegerSolver(q).Within(floats, given.GetValue(radius) ?? throw new InvalidInputException("--method within needs --squared-radius."), budget)),
                "bie" => new BieResolution(solution, given.GetValue(tolerance) ?? 1e-6, new SearchBudget(budget.MaxNodes ?? BieNodes)),
                "partial" => new PartialResolution(solution, method.Partial(given, q), budget),
                _ when method.Estimator(given) is { } estimator => new RoundedResolution(solution, name, estimator),
                _ => new TestedResolution(solution, name, method.Test(given, q)!, budget),
            };
            resolution.Diagnosis = given.GetValue(explain) ? new Diagnosis(solution, method.FailureRate(given)) : null;
            resolution.Write(terminal, given.GetValue(json));
        });
        return command;
    }
}
