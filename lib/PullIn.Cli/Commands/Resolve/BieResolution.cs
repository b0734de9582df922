using System.Text.Json;

namespace PullIn.Cli;

/// <summary>The best integer equivariant estimator.</summary>
internal sealed class BieResolution(FloatSolution solution, double tolerance, SearchBudget budget) : Resolution(solution, "bie")
{
    private readonly BieSolution bie = new BieSolver(solution.Covariance, tolerance).Solve(solution.Ambiguities, budget);

    protected override object Ambiguities => bie.Ambiguities;

    protected override Estimate Baseline => Solution.BieBaseline(bie);

    protected override IEnumerable<(string Title, string[] Cells)> Columns =>
        [("BIE", Cells(bie.Ambiguities)), ("σ", Sigmas(bie.ConditionalCovariance))];

    protected override IEnumerable<string> Summary =>
    [
        "Best integer equivariant estimate.",
        bie.MeetsTolerance ? $"The terms left out change no ambiguity by more than {bie.ErrorBound:G2} cycles."
            : $"The budget ran out after {bie.Nodes} nodes, short of the tolerance {tolerance}: {(double.IsFinite(bie.ErrorBound) ? $"the error bound reached is {bie.ErrorBound:G2} cycles" : "no error bound was reached")}. --max-nodes allows more.",
    ];

    protected override void WriteDetails(Utf8JsonWriter json)
    {
        json.Member("errorBound", bie.ErrorBound);
        json.Member("meetsTolerance", bie.MeetsTolerance);
        json.Member("conditionalCovariance", bie.ConditionalCovariance.ToRowArrays());
        json.Member("nodes", bie.Nodes);
    }
}
