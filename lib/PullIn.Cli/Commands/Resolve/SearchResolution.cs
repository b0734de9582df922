using System.Text.Json;

namespace PullIn.Cli;

/// <summary>Integer least squares, or all the vectors within a radius. Where that holds none, the float solution stands.</summary>
internal sealed class SearchResolution(FloatSolution solution, string method, IntegerSolution found) : Resolution(solution, method)
{
    private const int MostShown = 20;

    protected override object Ambiguities => found.SquaredNorms is [] ? Solution.Ambiguities : found.Best;

    protected override Estimate Baseline => found.SquaredNorms is [] ? Solution.FloatBaseline : Solution.FixedBaseline(found.Best);

    protected override IEnumerable<(string Title, string[] Cells)> Columns => found.Candidates.Take(MostShown).Select((z, rank) => (rank == 0 ? "best" : $"no. {rank + 1}", Cells(z)));

    protected override IEnumerable<string> Summary =>
    [
        found.IsOptimal
            ? $"Integer least squares, proven optimal in {found.Nodes} nodes."
            : $"The budget ran out after {found.Nodes} nodes: these candidates are NOT proven to be the best.",
        found.SquaredNorms is [] ? "No integer vector was found within the radius." : $"Squared distances: {string.Join(", ", found.SquaredNorms.Take(MostShown).Select(norm => $"{norm:G7}"))}.",
        .. found.SquaredNorms.Length > MostShown ? new[] { $"These are the first {MostShown} of {found.SquaredNorms.Length} vectors; --json lists them all." } : [],
        .. double.IsNaN(found.Ratio) ? [] : new[] { $"Ratio, second over best: {found.Ratio:G4}." },
    ];

    protected override void WriteDetails(Utf8JsonWriter json)
    {
        json.Member("candidates", found.Candidates);
        json.Member("squaredNorms", found.SquaredNorms);
        json.Member("ratio", found.Ratio);
        json.Member("optimal", found.IsOptimal);
        json.Member("nodes", found.Nodes);
    }
}
