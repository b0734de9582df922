using System.Text.Json;

namespace PullIn.Cli;

/// <summary>
/// Shows the best integer equivariant (BIE) estimate, a weighted mean of all integer vectors, and whether enough of
/// them were summed to reach the tolerance.
/// </summary>
internal sealed class BieResolution(FloatSolution solution, BieSolution bie, double tolerance) : IResolution
{
    public Array Ambiguities => bie.Ambiguities;

    public Estimate Baseline => solution.BieBaseline(bie);

    public IEnumerable<string> Summary() => ["Best integer equivariant estimate.", Accuracy()];

    public IEnumerable<ResolveColumn> Columns() =>
        [ResolveColumn.Of("BIE", bie.Ambiguities), ResolveColumn.Sigmas(bie.ConditionalCovariance)];

    public void WriteDetails(Utf8JsonWriter json)
    {
        json.Member("errorBound", bie.ErrorBound);
        json.Member("meetsTolerance", bie.MeetsTolerance);
        json.Member("conditionalCovariance", bie.ConditionalCovariance.ToRowArrays());
        json.Member("nodes", bie.Nodes);
    }

    /// <summary>A sentence on how much was lost by cutting the infinite sum short.</summary>
    private string Accuracy()
    {
        if (bie.MeetsTolerance)
        {
            return $"The terms left out change no ambiguity by more than {bie.ErrorBound:G2} cycles.";
        }

        var reached = double.IsFinite(bie.ErrorBound)
            ? $"the error bound reached is {bie.ErrorBound:G2} cycles"
            : "no error bound was reached";
        return $"The budget ran out after {bie.Nodes} nodes, short of the tolerance {tolerance}: {reached}. "
            + "--max-nodes allows more.";
    }
}
