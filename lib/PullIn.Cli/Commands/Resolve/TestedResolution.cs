using System.Text.Json;

namespace PullIn.Cli;

/// <summary>An acceptance test: the integers if it accepts them, and otherwise the float solution.</summary>
internal sealed class TestedResolution(FloatSolution solution, string method, AcceptanceTest test, SearchBudget budget) : Resolution(solution, method)
{
    private readonly Decision decision = test.Decide(solution.Ambiguities, solution.Covariance, budget);

    protected override object Ambiguities => decision.Accepted ? decision.Integers : Solution.Ambiguities;

    protected override Estimate Baseline => decision.Accepted ? Solution.FixedBaseline(decision.Integers) : Solution.FloatBaseline;

    protected override IEnumerable<(string Title, string[] Cells)> Columns => [(decision.Accepted ? "fixed" : "not accepted", Cells(decision.Integers))];

    protected override IEnumerable<string> Summary =>
    [
        $"{(decision.Accepted ? "Accepted" : "Not accepted")} by the {test}: the statistic is {decision.Statistic:G4}.{(decision.Accepted ? "" : " The float solution stands.")}",
        .. decision.IsOptimal ? [] : new[] { "The budget ran out before the candidates were proven." },
        .. double.IsFinite(test.Threshold) ? [] : new[] { "No threshold could be shown to keep so low a failure rate in this model. --method aperture needs no simulation." },
    ];

    protected override void WriteDetails(Utf8JsonWriter json)
    {
        json.Member("accepted", decision.Accepted);
        json.Member("candidate", decision.Integers);
        json.Member("statistic", decision.Statistic);
        json.Member("threshold", test.Threshold);
        json.Member("optimal", decision.IsOptimal);
    }
}
