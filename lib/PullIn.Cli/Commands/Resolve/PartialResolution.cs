using System.Text.Json;

namespace PullIn.Cli;

/// <summary>Partial ambiguity resolution.</summary>
internal sealed class PartialResolution(FloatSolution solution, PartialSolver solver, SearchBudget budget) : Resolution(solution, "partial")
{
    private readonly PartialSolution partial = solver.Solve(solution.Ambiguities, budget);

    protected override object Ambiguities => partial.Ambiguities;

    protected override Estimate Baseline => Solution.PartialBaseline(partial);

    protected override IEnumerable<(string Title, string[] Cells)> Columns =>
        [("conditioned", Cells(partial.Ambiguities)), ("σ", Sigmas(partial.ConditionalCovariance)), ("fixed", Array.ConvertAll(partial.IsFixed, isFixed => isFixed ? "yes" : "no"))];

    protected override IEnumerable<string> Summary =>
    [
        solver.Count == 0
            ? "No integer combination is precise enough for this success rate, so the float solution stands."
            : $"Fixed {solver.Count} of {Solution.Covariance.Dimension} integer combinations, with a failure rate of {solver.SuccessRate.Complement} and a ratio of {partial.Ratio:G4}.",
        .. partial.IsOptimal ? [] : new[] { "The budget ran out: these integers are NOT proven to be the best." },
    ];

    protected override void WriteDetails(Utf8JsonWriter json)
    {
        json.Member("fixedCount", solver.Count);
        json.Member("successRate", solver.SuccessRate.Value);
        json.Member("combinations", solver.Combinations);
        json.Member("integers", partial.Integers);
        json.Member("isFixed", partial.IsFixed);
        json.Member("ratio", partial.Ratio);
        json.Member("optimal", partial.IsOptimal);
    }
}
