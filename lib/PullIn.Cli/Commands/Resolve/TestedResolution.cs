using System.Text.Json;

namespace PullIn.Cli;

/// <summary>Shows an acceptance test's decision: the integers if it accepts them, and otherwise the floats.</summary>
internal sealed class TestedResolution(FloatSolution solution, AcceptanceTest test, Decision decision) : IResolution
{
    public Array Ambiguities => decision.Accepted ? decision.Integers : solution.Ambiguities;

    public Estimate Baseline => decision.Accepted ? solution.FixedBaseline(decision.Integers) : solution.FloatBaseline;

    public IEnumerable<string> Summary()
    {
        yield return decision.Accepted
            ? $"Accepted by the {test}: the statistic is {decision.Statistic:G4}."
            : $"Not accepted by the {test}: the statistic is {decision.Statistic:G4}. The float solution stands.";

        if (!decision.IsOptimal)
        {
            yield return "The budget ran out before the candidates were proven.";
        }

        // A test that was made for a failure rate gets an infinite threshold if no finite one was found to keep it.
        if (!double.IsFinite(test.Threshold))
        {
            yield return "No threshold could be shown to keep so low a failure rate in this model. "
                + "--method aperture needs no simulation.";
        }
    }

    public IEnumerable<ResolveColumn> Columns()
    {
        var title = decision.Accepted ? "fixed" : "not accepted";
        return [ResolveColumn.Of(title, decision.Integers)];
    }

    public void WriteDetails(Utf8JsonWriter json)
    {
        json.Member("accepted", decision.Accepted);
        json.Member("candidate", decision.Integers);
        json.Member("statistic", decision.Statistic);
        json.Member("threshold", test.Threshold);
        json.Member("optimal", decision.IsOptimal);
    }
}
