using System.CommandLine;
using PullIn.Formats;

namespace PullIn.Cli;

/// <summary><c>pullin resolve</c>: fixes the ambiguities of a float solution in a file, by a chosen method.</summary>
internal sealed class ResolveCommand
{
    // All candidates are held in memory, so both their number and the integers in all of them are limited.
    private const int MostCandidates = 100_000;
    private const int MostEntries = 20_000_000;

    /// <summary>Unlike a search, the BIE sum of a large model of middling strength has no end in sight.</summary>
    private const long DefaultBieNodes = 100_000_000;

    private const double DefaultBieTolerance = 1e-6;

    private readonly Terminal terminal;

    private readonly Argument<string[]> files = new("FILE")
    {
        Description =
            "A float solution: JSON, a table, pasted arrays, .npy, .npz or .mat. Or two files, vector and matrix.",
        Arity = new ArgumentArity(1, 2),
    };

    private readonly Option<int> candidates = new("--candidates")
    {
        Description = "For ils: how many of the best integer vectors to find.",
        HelpName = "K",
        DefaultValueFactory = _ => 2,
    };

    private readonly Option<double?> squaredRadius = Values.Option<double?>(
        "--squared-radius",
        "R",
        "For within: list every integer vector up to this squared distance."
    );

    private readonly Option<long?> maxNodes = Values.Count(
        "--max-nodes",
        $"Stop after this many nodes, without a proof. By default {DefaultBieNodes} for bie, and otherwise no limit."
    );

    private readonly Option<double?> tolerance = Values.Option<double?>(
        "--tolerance",
        "CYCLES",
        "For bie: the error allowed in cutting the sum short. By default 1e-6."
    );

    private readonly Option<bool> explain = new("--explain")
    {
        Description = "Say in plain words whether a fix can be trusted, and if not, why.",
    };

    private readonly Option<bool> json = Report.JsonOption();

    private readonly MethodOptions methodOptions = new(ownMethods: "within");

    private ResolveCommand(Terminal terminal) => this.terminal = terminal;

    /// <summary>The command, ready to be added to the tool.</summary>
    public static Command Create(Terminal terminal) => new ResolveCommand(terminal).Define();

    private Command Define()
    {
        var command = new Command("resolve", "Fix the ambiguities of a float solution.")
        {
            files,
            candidates,
            squaredRadius,
            maxNodes,
            tolerance,
            explain,
            json,
        };
        methodOptions.AddTo(command);
        command.SetAction(Run);
        return command;
    }

    private void Run(ParseResult given)
    {
        CheckCandidateCount(given.GetValue(candidates));
        methodOptions.AllowOnlyWith(given, squaredRadius, "within");
        var explains = given.GetValue(explain);
        var method = methodOptions.Read(given, commandUsesFailureRate: explains);

        var paths = given.GetRequiredValue(files);
        var solution = FloatSolutionFile.Load(paths, needsAmbiguities: true, terminal.Error.WriteLine);
        CheckCandidatesFitInMemory(given.GetValue(candidates), solution.Covariance.Dimension);

        var resolution = Resolve(solution, method, given);
        var diagnosis = explains ? new Diagnosis(solution, method.FailureRate) : null;

        var report = new ResolveReport(solution, method.Name, resolution, diagnosis);
        terminal.Write(given.GetValue(json), report.WriteJson, report.WriteText);
    }

    private static void CheckCandidateCount(int count)
    {
        if (count is < 1 or > MostCandidates)
        {
            throw new InvalidInputException($"--candidates must lie between 1 and {MostCandidates}, not {count}.");
        }
    }

    private static void CheckCandidatesFitInMemory(int count, int dimension)
    {
        var most = MostEntries / dimension;
        if (count > most)
        {
            throw new InvalidInputException($"With {dimension} ambiguities, --candidates may be at most {most}.");
        }
    }

    /// <summary>Calls the library for the chosen method.</summary>
    private IResolution Resolve(FloatSolution solution, ChosenMethod method, ParseResult given)
    {
        var budget = new SearchBudget(given.GetValue(maxNodes));
        return method.Name switch
        {
            "ils" => FindBest(solution, given.GetValue(candidates), budget),
            "within" => FindWithin(solution, given.GetValue(squaredRadius), budget),
            "bie" => Average(solution, given.GetValue(tolerance) ?? DefaultBieTolerance, budget),
            "partial" => FixPartly(solution, method.SuccessRate, budget),
            "rounding" or "bootstrapping" or "blocks" => Round(solution, method.CreateEstimator()!),
            _ => Test(solution, method.CreateTest(solution.Covariance)!, budget),
        };
    }

    private static SearchResolution FindBest(FloatSolution solution, int count, SearchBudget budget)
    {
        var found = new IntegerSolver(solution.Covariance).Solve(solution.Ambiguities, count, budget);
        return new SearchResolution(solution, found);
    }

    private static SearchResolution FindWithin(FloatSolution solution, double? squaredRadius, SearchBudget budget)
    {
        var solver = new IntegerSolver(solution.Covariance);
        if (squaredRadius is null)
        {
            throw new InvalidInputException("--method within needs --squared-radius.");
        }

        var found = solver.Within(solution.Ambiguities, squaredRadius.Value, budget);
        return new SearchResolution(solution, found);
    }

    private static BieResolution Average(FloatSolution solution, double tolerance, SearchBudget budget)
    {
        var limitedBudget = new SearchBudget(budget.MaxNodes ?? DefaultBieNodes);
        var bie = new BieSolver(solution.Covariance, tolerance).Solve(solution.Ambiguities, limitedBudget);
        return new BieResolution(solution, bie, tolerance);
    }

    private static PartialResolution FixPartly(FloatSolution solution, double successRate, SearchBudget budget)
    {
        var solver = new PartialSolver(solution.Covariance, successRate);
        var partial = solver.Solve(solution.Ambiguities, budget);
        return new PartialResolution(solution, solver, partial);
    }

    private static RoundedResolution Round(FloatSolution solution, Estimator estimator)
    {
        var integers = estimator.Fix(solution.Ambiguities, solution.Covariance);
        return new RoundedResolution(solution, estimator, integers);
    }

    private static TestedResolution Test(FloatSolution solution, AcceptanceTest test, SearchBudget budget)
    {
        var decision = test.Decide(solution.Ambiguities, solution.Covariance, budget);
        return new TestedResolution(solution, test, decision);
    }
}
