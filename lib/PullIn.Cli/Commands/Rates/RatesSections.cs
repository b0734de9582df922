using System.Text.Json;
using PullIn.Notebooks;

namespace PullIn.Cli;

/// <summary>What the options of <c>pullin rates</c> add to its report.</summary>
internal static class RatesSections
{
    private const int BieSamples = 2000;
    private const long BieNodesPerSample = 200_000;

    public static Section Decisions(AcceptanceTest test, DecisionRates rates) =>
        Probabilities("decision", $"{test}", [("threshold", test.Threshold)], [("success", "success", rates.Success), ("failure", "failure", rates.Failure), ("undecided", "undecided", rates.Undecided)]);

    public static Section Biased(Covariance q, double[] bias, Estimator? chosen, RatesSimulator simulator) => Probabilities("biased", "failure rate under the bias", [("bias", bias)],
    [
        ("bootstrappedFailureRate", "bootstrapping after decorrelation", SuccessRate.Biased(Estimator.Bootstrapping.AfterDecorrelation(), q, bias).Complement),
        ("ilsFailureRate", Estimator.LeastSquares.Name,
            (q.Dimension <= 2 && simulator.Samples is null ? SuccessRate.Biased(Estimator.LeastSquares, q, bias) : simulator.Run(Estimator.LeastSquares, q, bias).SuccessRate()).Complement),
        .. chosen is null ? [] : new[] { ("methodFailureRate", chosen.Name, simulator.Run(chosen, q, bias).SuccessRate().Complement) },
    ]);

    public static Section Partial(PartialSolver solver, Covariance q, RatesSimulator simulator) => Probabilities("partial", $"failure rate when fixing {solver.Count} of {q.Dimension} combinations", [("fixedCount", solver.Count)],
    [
        ("failureBound", "bound", solver.SuccessRate.Complement),
        .. solver.Count == 0 ? [] : new[]
        {
            ("failureRate", Estimator.LeastSquares.Name,
                (simulator.Samples is null ? SuccessRate.LeastSquares(solver.Covariance, simulator.Seed) : simulator.Run(Estimator.LeastSquares, solver.Covariance).SuccessRate()).Complement),
        },
    ]);

    public static Section Errors(FloatSolution model, RatesSimulator simulator)
    {
        var (samples, subject) = ((int)Math.Min(simulator.Samples ?? BieSamples, int.MaxValue), model.HasBaseline ? "baseline" : "ambiguities");
        var errors = MeanSquaredErrors.Simulate(model.JointCovariance, model.Covariance.Dimension, samples, simulator.Seed, new SearchBudget(BieNodesPerSample));
        (string Key, SimulatedMean Mean)[] rows = [("float", new(errors.FloatSolution, 0)), ("ils", errors.LeastSquares), ("bie", errors.Bie)];
        return new(
            json => json.Object("meanSquaredError", () =>
            {
                json.Member("of", subject);
                json.Member("samples", samples);
                json.Member("unfinished", errors.Unfinished);
                Array.ForEach(rows, row => json.Member(row.Key, row.Mean.Value));
                Array.ForEach(rows[1..], row => json.Member($"{row.Key}StandardError", row.Mean.StandardError));
            }),
            output =>
            {
                output.WriteTable([$"mean squared error of the {subject}", "value", "standard error"], rows.Select(row => new[] { row.Key, NumberText.Of(row.Mean.Value), NumberText.Of(row.Mean.StandardError) }));
                output.WriteLine($"From {samples} samples{(errors.Unfinished > 0 ? $", {errors.Unfinished} of them cut short by the budget" : "")}. Failures too rare to occur in those are not in these figures.");
            });
    }

    private static Section Probabilities(string key, string title, (string Key, object Value)[] facts, (string Key, string Title, Probability Value)[] rows) => new(
        json => json.Object(key, () =>
        {
            Array.ForEach(facts, fact => json.Member(fact.Key, fact.Value));
            Array.ForEach(rows, row => json.Member(row.Key, RatesReport.Interval(row.Value)));
        }),
        output => output.WriteTable([title, "probability"], rows.Select(row => new[] { row.Title, $"{row.Value}" })));
}

/// <summary>A part of a report, in both its forms.</summary>
internal sealed record Section(Action<Utf8JsonWriter> Json, Action<TextWriter> Text);
