using System.Text.Json;
using PullIn.Gnss;

namespace PullIn.Cli;

/// <summary>The answer for one scenario, or for the largest value of one of its settings.</summary>
internal sealed class PlanReport
{
    private readonly RatesReport rates;
    private readonly int? epochsNeeded;
    private readonly bool meetsTarget;
    private readonly string answer;
    private readonly (string Name, double? Value)? largest;

    public PlanReport(Scenario scenario, string? solveFor)
    {
        largest = solveFor is null ? null : (Settings.Named(solveFor).Name, Plan.Largest(scenario, solveFor));
        Plan = new Plan(largest is (var name, { } value) ? scenario.With(name, value) : scenario);
        var (leastSquares, target, epochs) = (SuccessRate.LeastSquares(Plan.Covariance), scenario.Number("successRate"), (int)scenario.Number("epochs"));
        (rates, meetsTarget) = (new RatesReport(Plan.Covariance, leastSquares), Plan.MeetsTarget || leastSquares.Low >= target);
        epochsNeeded = Plan.EpochsNeeded() is var needed && meetsTarget && !(needed <= epochs) ? epochs : needed;

        var failure = leastSquares.Complement;
        var outcome = $"in {Epochs(epochs)}, a fix of all {Plan.Covariance.Dimension} ambiguities is wrong with a probability of {(failure.Kind == ResultKind.UpperBound ? "at most " : "")}{failure.Value:G2}, and the target allows {1 - target:G2}.";
        var wait = epochsNeeded is { } count ? $"{Epochs(count)} would do, which take {count * scenario.Number("interval"):G6} s." : "Waiting for four hours or 10,000 epochs would not do either.";
        answer = largest is var (setting, limit) ? Limit(setting, limit, target) : meetsTarget ? $"Yes: {outcome}" : $"No: {outcome} {wait}";
    }

    public Plan Plan { get; }

    public void WriteJson(Utf8JsonWriter json)
    {
        json.Member("answer", answer);
        json.Member("meetsTarget", meetsTarget);
        if (largest is not null)
        {
            json.Member("largest", largest.Value.Value);
        }

        rates.WriteJson(json);
        json.Member("satellites", Plan.Sky.Select(seen => seen.Satellite.ToString()));
        json.Member("fixable", Plan.FixableCount);
        json.Member("epochsNeeded", epochsNeeded);
        json.Member("floatSigmas", Plan.FloatSigmas);
        json.Member("partialSigmas", Plan.PartialSigmas);
        json.Member("fixedSigmas", Plan.FixedSigmas);
        json.Object("settings", () => Scenario.SettingNames.ToList().ForEach(name => json.Member(name, Settings.Named(name).Range is null ? Plan.Scenario[name] : Plan.Scenario.Number(name))));
    }

    public void WriteText(TextWriter output)
    {
        var scenario = Plan.Scenario;
        output.WriteLine($"{answer}\n");
        output.WriteLine($"Model: {scenario["model"]}, {Plan.Sky.Count} satellites on {scenario["signals"]}, ionosphere {scenario["ionosphere"]}{(scenario["ionosphere"] == "weighted" ? $" for {scenario["baselineKm"]} km" : "")}.");
        output.WriteLine($"Undifferenced σ{(scenario["weighting"] == "none" ? "" : " at the zenith")}: code {scenario["codeSigma"]} m, phase {scenario["phaseSigma"]} m.");
        output.WriteLine($"Sky: {scenario["time"]} at latitude {scenario["latitude"]}, longitude {scenario["longitude"]}, from {(scenario.Almanac is null ? "nominal orbits, so typical rather than real" : "the almanac, and nominal orbits for the systems it lacks")}.");
        rates.WriteHeadline(output);
        output.WriteLine($"Failure rate of bootstrapping: {Plan.SuccessRate.Complement.Value:G6}. By that bound, {Plan.FixableCount} integer combinations can be fixed at the target.");
        if (Plan.FloatSigmas.Length > 0)
        {
            string[] parts = scenario["model"] == "geometry-free" ? ["first range"] : ["east", "north", "up"];
            (string Name, double[] Sigmas)[] rows = [("float", Plan.FloatSigmas), ("partially fixed", Plan.PartialSigmas), ("fixed, if right", Plan.FixedSigmas)];
            output.WriteTable(["σ (m)", .. parts], rows.Select(row => (string[])[row.Name, .. row.Sigmas.Take(parts.Length).Select(sigma => $"{sigma:F4}")]));
        }
    }

    private static string Epochs(int count) => count == 1 ? "one epoch" : $"{count} epochs";

    private static string Limit(string name, double? limit, double target) => limit switch
    {
        null => $"No value of {name} is small enough for a success rate of {target}.",
        _ when limit == Settings.Named(name).Range!.Value.Most => $"Any value of {name} keeps a success rate of {target}.",
        _ => $"{name} may be as large as {limit} ({Settings.Named(name).Unit}) and still keep a success rate of {target}.",
    };
}
