using System.CommandLine;
using PullIn.Formats;

namespace PullIn.Cli;

/// <summary>
/// <c>pullin rates</c>: how often ambiguities with the covariance in a file are fixed correctly. The report always has
/// integer least squares and bootstrapping, and the options add to it.
/// </summary>
internal sealed class RatesCommand(Terminal terminal)
{
    // The limits of one run. More samples can be spread over several runs, each with its own --first-sample.
    private const double MostSamples = 1e11;
    private const int MostThreads = 1024;

    private readonly Argument<string[]> files = new("FILE")
    {
        Description = "A float solution, as for resolve, or only its covariance.",
        Arity = new ArgumentArity(1, 2),
    };

    private readonly Option<long?> samples = Values.Count(
        "--samples",
        "Simulate this many samples. Without it, the best method is chosen."
    );

    private readonly Option<long?> firstSample = Values.Count(
        "--first-sample",
        "With --samples: where in the seed's stream to start. The counts of adjoining ranges add up exactly."
    );

    private readonly Option<int> threads = new("--threads")
    {
        Description = "With --samples: how many threads to use. The result does not depend on it.",
        HelpName = "N",
        DefaultValueFactory = _ => Environment.ProcessorCount,
    };

    private readonly Option<double[]?> bias = Values.Option<double[]?>(
        "--bias",
        helpName: "CYCLES",
        "The mean error of each float ambiguity, as 0.1,0,-0.05. Adds the rates under that bias."
    );

    private readonly Option<bool> json = Report.JsonOption();

    private readonly MethodOptions methodOptions = new();

    public static Command Create(Terminal terminal) => new RatesCommand(terminal).Define();

    private Command Define()
    {
        var command = new Command("rates", "How often ambiguities with this covariance are fixed correctly.")
        {
            files,
            samples,
            firstSample,
            threads,
            bias,
            json,
        };
        methodOptions.AddTo(command);
        command.SetAction(Run);
        return command;
    }

    private void Run(ParseResult given)
    {
        CheckSizeOfRun(given);
        methodOptions.AllowOnlyWith(given, bias, "ils", "rounding", "bootstrapping", "blocks");
        var method = methodOptions.Read(given);

        var paths = given.GetRequiredValue(files);
        var model = FloatSolutionFile.Load(paths, needsAmbiguities: false, terminal.Error.WriteLine);
        var simulator = CreateSimulator(given, method.Seed);

        var report = new RatesRequest(model, method, given.GetValue(bias), simulator).Answer();

        terminal.Write(given.GetValue(json), report.WriteJson, report.WriteText);
    }

    private void CheckSizeOfRun(ParseResult given)
    {
        if (given.GetValue(samples) > MostSamples || given.GetValue(threads) > MostThreads)
        {
            throw new InvalidInputException(
                $"One run takes at most {MostSamples:0e0} samples and {MostThreads} threads. "
                    + "Spread a longer one with --first-sample."
            );
        }
    }

    private RatesSimulator CreateSimulator(ParseResult given, long seed)
    {
        var options = new SimulationOptions
        {
            FirstSample = given.GetValue(firstSample) ?? 0,
            Threads = given.GetValue(threads),
        };
        return new RatesSimulator(terminal.Error, given.GetValue(samples), seed, options);
    }
}
