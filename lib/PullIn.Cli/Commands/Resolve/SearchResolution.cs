using System.Text.Json;

namespace PullIn.Cli;

/// <summary>
/// Shows the candidates of a search: the best few, or all within a radius. Where a radius holds none, the float
/// solution stands.
/// </summary>
internal sealed class SearchResolution(FloatSolution solution, IntegerSolution found) : IResolution
{
    /// <summary>The text gives each candidate a column, so it shows no more than this many.</summary>
    private const int MostShown = 20;

    private readonly int count = found.SquaredNorms.Length;

    public Array Ambiguities => count == 0 ? solution.Ambiguities : found.Best;

    public Estimate Baseline => count == 0 ? solution.FloatBaseline : solution.FixedBaseline(found.Best);

    public IEnumerable<string> Summary()
    {
        yield return found.IsOptimal
            ? $"Integer least squares, proven optimal in {found.Nodes} nodes."
            : $"The budget ran out after {found.Nodes} nodes: these candidates are NOT proven to be the best.";

        if (count == 0)
        {
            yield return "No integer vector was found within the radius.";
        }
        else
        {
            var distances = found.SquaredNorms.Take(MostShown).Select(norm => $"{norm:G7}");
            yield return $"Squared distances: {string.Join(", ", distances)}.";
        }

        if (count > MostShown)
        {
            yield return $"These are the first {MostShown} of {count} vectors; --json lists them all.";
        }

        // With fewer than two candidates there is no ratio.
        if (!double.IsNaN(found.Ratio))
        {
            yield return $"Ratio, second over best: {found.Ratio:G4}.";
        }
    }

    public IEnumerable<ResolveColumn> Columns()
    {
        var shown = found.Candidates.Take(MostShown);
        return shown.Select((candidate, rank) => ResolveColumn.Of(Title(rank), candidate));
    }

    public void WriteDetails(Utf8JsonWriter json)
    {
        json.Member("candidates", found.Candidates);
        json.Member("squaredNorms", found.SquaredNorms);
        json.Member("ratio", found.Ratio);
        json.Member("optimal", found.IsOptimal);
        json.Member("nodes", found.Nodes);
    }

    /// <summary>The heading of a candidate's column. The best has rank 0.</summary>
    private static string Title(int rank) => rank == 0 ? "best" : $"no. {rank + 1}";
}
