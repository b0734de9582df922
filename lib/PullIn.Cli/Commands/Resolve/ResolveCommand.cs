using System.CommandLine;
using PullIn.Formats;

namespace PullIn.Cli;

/// <summary><c>pullin resolve</c>: fixes the ambiguities of a float solution in a file, by a chosen method.</summary>
internal sealed class ResolveCommand(Terminal terminal)
{
    // All candidates are held in memory, so both their number and the integers in all of them are limited.
    private const int MostCandidates = 100_000;
    private const int MostIntegers = 20_000_000;

    /// <summary>
    /// The best integer equivariant (BIE) estimate is a sum over integer vectors. Unlike a search, that sum has no end
    /// in sight for a large model of middling strength, so it has a budget even if the user gives none. A node is one
    /// integer tried for one ambiguity.
    /// </summary>
    private const long DefaultBieNodes = 100_000_000;

    /// <summary>By how many cycles cutting the BIE sum short may change an ambiguity.</summary>
    private const double DefaultBieTolerance = 1e-6;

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
        helpName: "R",
        "For within: list every integer vector up to this squared distance."
    );

    private readonly Option<long?> maxNodes = Values.Count(
        "--max-nodes",
        $"Stop after this many nodes, without a proof. By default {DefaultBieNodes} for bie, and otherwise no limit."
    );

    private readonly Option<double?> tolerance = Values.Option<double?>(
        "--tolerance",
        helpName: "CYCLES",
        "For bie: the error allowed in cutting the sum short. By default 1e-6."
    );

    private readonly Option<bool> explain = new("--explain")
    {
        Description = "Say in plain words whether a fix can be trusted, and if not, why.",
    };

    private readonly Option<bool> json = Report.JsonOption();

    private readonly MethodOptions methodOptions = new(ownMethods: "within");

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
        var most = MostIntegers / dimension;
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
            "bie" => EstimateBie(solution, given.GetValue(tolerance) ?? DefaultBieTolerance, budget),
            "partial" => FixPartly(solution, method.SuccessRate, budget),
            "rounding" or "bootstrapping" or "blocks" => Round(solution, method.CreateEstimator()!),
            // All the other methods are acceptance tests.
            _ => Test(solution, method.CreateTest(solution.Covariance)!, budget),
        };
    }

    /// <summary>Integer least squares: the integer vectors that are nearest to the float ambiguities.</summary>
    private static SearchResolution FindBest(FloatSolution solution, int count, SearchBudget budget)
    {
        var found = new IntegerSolver(solution.Covariance).Solve(solution.Ambiguities, count, budget);
        return new SearchResolution(solution, found);
    }

    /// <summary>Every integer vector up to a squared distance from the float ambiguities.</summary>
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

    /// <summary>The mean of all integer vectors, each weighted by how well it fits the float ambiguities.</summary>
    private static BieResolution EstimateBie(FloatSolution solution, double tolerance, SearchBudget budget)
    {
        var limitedBudget = new SearchBudget(budget.MaxNodes ?? DefaultBieNodes);
        var bie = new BieSolver(solution.Covariance, tolerance).Solve(solution.Ambiguities, limitedBudget);
        return new BieResolution(solution, bie, tolerance);
    }

    /// <summary>Fixes only as many integer combinations of the ambiguities as keep the success rate.</summary>
    private static PartialResolution FixPartly(FloatSolution solution, double successRate, SearchBudget budget)
    {
        var solver = new PartialSolver(solution.Covariance, successRate);
        var partial = solver.Solve(solution.Ambiguities, budget);
        return new PartialResolution(solution, solver, partial);
    }

    /// <summary>Fixes the ambiguities one by one or block by block, with no search over all of them.</summary>
    private static RoundedResolution Round(FloatSolution solution, Estimator estimator)
    {
        var integers = estimator.Fix(solution.Ambiguities, solution.Covariance);
        return new RoundedResolution(solution, estimator, integers);
    }

    /// <summary>Fixes the ambiguities, and lets a test decide whether the integers can be trusted.</summary>
    private static TestedResolution Test(FloatSolution solution, AcceptanceTest test, SearchBudget budget)
    {
        var decision = test.Decide(solution.Ambiguities, solution.Covariance, budget);
        return new TestedResolution(solution, test, decision);
    }
}
