using System.Text.Json;

namespace PullIn.Cli;

/// <summary>Shows a partial fix: the integer combinations that are fixed, and the ambiguities given those.</summary>
internal sealed class PartialResolution(FloatSolution solution, PartialSolver solver, PartialSolution partial)
    : IResolution
{
    public Array Ambiguities => partial.Ambiguities;

    public Estimate Baseline => solution.PartialBaseline(partial);

    public IEnumerable<string> Summary()
    {
        if (solver.Count == 0)
        {
            yield return "No integer combination is precise enough for this success rate, "
                + "so the float solution stands.";
        }
        else
        {
            yield return $"Fixed {solver.Count} of {solution.Covariance.Dimension} integer combinations, "
                + $"with a failure rate of {solver.SuccessRate.Complement} and a ratio of {partial.Ratio:G4}.";
        }

        if (!partial.IsOptimal)
        {
            yield return "The budget ran out: these integers are NOT proven to be the best.";
        }
    }

    public IEnumerable<ResolveColumn> Columns()
    {
        var fixedOrNot = Array.ConvertAll(partial.IsFixed, isFixed => isFixed ? "yes" : "no");
        return
        [
            ResolveColumn.Of("conditioned", partial.Ambiguities),
            ResolveColumn.Sigmas(partial.ConditionalCovariance),
            new ResolveColumn("fixed", fixedOrNot),
        ];
    }

    public void WriteDetails(Utf8JsonWriter json)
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
