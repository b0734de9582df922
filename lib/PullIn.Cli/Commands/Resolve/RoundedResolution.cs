using System.Text.Json;

namespace PullIn.Cli;

/// <summary>Shows the integers of rounding, bootstrapping or vectorial bootstrapping.</summary>
internal sealed class RoundedResolution(FloatSolution solution, Estimator estimator, long[] integers) : IResolution
{
    public Array Ambiguities => integers;

    public Estimate Baseline => solution.FixedBaseline(integers);

    /// <summary>(â − z)ᵀ Q⁻¹ (â − z), for the float ambiguities â, their covariance Q and the integers z.</summary>
    private double SquaredNorm => solution.Covariance.SquaredDistance(solution.Ambiguities, integers);

    public IEnumerable<string> Summary() => [$"Method: {estimator.Name}.", $"Squared distance: {SquaredNorm:G7}."];

    public IEnumerable<ResolveColumn> Columns() => [ResolveColumn.Of("fixed", integers)];

    public void WriteDetails(Utf8JsonWriter json)
    {
        json.Member("estimator", estimator.Name);
        json.Member("squaredNorm", SquaredNorm);
    }
}
