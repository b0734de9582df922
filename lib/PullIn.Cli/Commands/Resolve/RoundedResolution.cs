using System.Text.Json;

namespace PullIn.Cli;

/// <summary>Rounding, bootstrapping or vectorial bootstrapping.</summary>
internal sealed class RoundedResolution : Resolution
{
    private readonly Estimator estimator;
    private readonly long[] integers;

    public RoundedResolution(FloatSolution solution, string method, Estimator estimator)
        : base(solution, method)
    {
        this.estimator = estimator;
        integers = estimator.Fix(solution.Ambiguities, solution.Covariance);
    }

    protected override object Ambiguities => integers;

    protected override Estimate Baseline => Solution.FixedBaseline(integers);

    protected override IEnumerable<(string Title, string[] Cells)> Columns => [("fixed", Cells(integers))];

    protected override IEnumerable<string> Summary => [$"Method: {estimator.Name}.", $"Squared distance: {SquaredNorm:G7}."];

    private double SquaredNorm => Solution.Covariance.SquaredDistance(Solution.Ambiguities, integers);

    protected override void WriteDetails(Utf8JsonWriter json)
    {
        json.Member("estimator", estimator.Name);
        json.Member("squaredNorm", SquaredNorm);
    }
}
