using System.CommandLine;
using PullIn.Formats;

namespace PullIn.Cli;

internal static class RatesCommand
{
    private const double MostSamples = 1e11;
    private const int MostThreads = 1024;

    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string[]>("FILE") { Description = "A float solution, as for resolve, or only its covariance.", Arity = new(1, 2) };
        var method = new MethodOptions();
        var samples = Values.Count("--samples", "Simulate this many samples. Without it, the best method is chosen.");
        var first = Values.Count("--first-sample", "With --samples: where in the seed's stream to start. The counts of adjoining ranges add up exactly.");
        var threads = new Option<int>("--threads") { Description = "With --samples: how many threads to use. The result does not depend on it.", HelpName = "N", DefaultValueFactory = _ => Environment.ProcessorCount };
        var bias = Values.Option<double[]?>("--bias", "CYCLES", "The mean error of each float ambiguity, as 0.1,0,-0.05. Adds the rates under that bias.");
        var json = Report.JsonOption();
        var command = method.AddTo(new Command("rates", "How often ambiguities with this covariance are fixed correctly.") { file, samples, first, threads, bias, json });
        command.SetAction(given =>
        {
            if (given.GetValue(samples) > MostSamples || given.GetValue(threads) > MostThreads)
            {
                throw new InvalidInputException($"One run takes at most {MostSamples:0e0} samples and {MostThreads} threads. Spread a longer one with --first-sample.");
            }

            method.OnlyFor(given, bias, "ils", "rounding", "bootstrapping", "blocks");
            var (name, model) = (method.Name(given), FloatSolutionFile.Load(given.GetRequiredValue(file), needsAmbiguities: false, terminal.Error.WriteLine));
            var options = new SimulationOptions { FirstSample = given.GetValue(first) ?? 0, Threads = given.GetValue(threads) };
            var simulator = new RatesSimulator(terminal.Error, given.GetValue(samples), method.Seed(given), options);
            var (q, estimator) = (model.Covariance, method.Estimator(given));
            var counts = given.GetValue(samples) is null ? null : simulator.Run(Estimator.LeastSquares, q);
            var report = new RatesReport(q, counts?.SuccessRate() ?? SuccessRate.LeastSquares(q, method.Seed(given))) { Counts = counts };
            if (estimator is not null)
            {
                report.Add($"{estimator.Name}, simulated", simulator.Run(estimator, q).SuccessRate());
            }

            if (given.GetValue(bias) is [_, ..] errors)
            {
                report.Sections.Add(RatesSections.Biased(q, errors, estimator, simulator));
            }

            if (name == "partial")
            {
                report.Sections.Add(RatesSections.Partial(method.Partial(given, q), q, simulator));
            }
            else if (name == "bie")
            {
                report.Sections.Add(RatesSections.Errors(model, simulator));
            }
            else if (method.Test(given, q) is { } test)
            {
                // Other draws than those that set the threshold, so that the rates check it.
                report.Sections.Add(RatesSections.Decisions(test, test.Rates(q, ~method.Seed(given))));
            }

            terminal.Write(given.GetValue(json), report.WriteJson, report.WriteText);
        });
        return command;
    }
}
