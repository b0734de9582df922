using System.Text.Json;
using PullIn.Notebooks;

namespace PullIn.Cli;

/// <summary>
/// The success rates of one covariance and the bounds on them, as JSON and as tables. <c>pullin rates</c> prints it,
/// and <c>pullin plan</c> includes it.
/// </summary>
internal sealed class RatesReport
{
    /// <summary>Enough to prove the shortest vector of most models. The bounds stay valid when it is not.</summary>
    private static readonly SearchBudget BudgetForShortVectors = new(MaxNodes: 10_000_000);

    private readonly Covariance covariance;

    // The success rates of integer least squares ("ils"), and of bootstrapping after decorrelation. The complement
    // of a success rate is the failure rate.
    private readonly Probability leastSquares;
    private readonly Probability bootstrapped;

    private readonly List<NamedRate> rates = [];
    private readonly List<IRatesSection> sections = [];

    /// <summary>A report with the rate of integer least squares, and with all the rates that are exact.</summary>
    /// <param name="covariance">The covariance of the float ambiguities.</param>
    /// <param name="leastSquares">The success rate of integer least squares, however it was found.</param>
    public RatesReport(Covariance covariance, Probability leastSquares)
    {
        this.covariance = covariance;
        this.leastSquares = leastSquares;
        bootstrapped = SuccessRate.Bootstrapped(covariance.Decorrelate().Covariance);

        AddRate(Estimator.LeastSquares.Name, leastSquares);
        foreach (var estimator in EstimatorsWithExactRates())
        {
            AddRate(estimator.Name, SuccessRate.Exact(estimator, covariance));
        }
    }

    /// <summary>
    /// What a plain simulation counted, if there was one. A user can add up the counts of runs that take different
    /// samples of one seed.
    /// </summary>
    public SimulationResult? Counts { get; init; }

    /// <summary>Adds a row to the table of estimators.</summary>
    public void AddRate(string estimator, Probability successRate) => rates.Add(new NamedRate(estimator, successRate));

    /// <summary>Adds a section to the end of the report.</summary>
    public void AddSection(IRatesSection section) => sections.Add(section);

    public void WriteJson(Utf8JsonWriter json)
    {
        json.Member("n", covariance.Dimension);
        json.Member("adop", covariance.Adop);
        json.Member("bootstrappedSuccessRate", bootstrapped.Value);
        json.Member("bootstrappedFailureRate", bootstrapped.Complement.Value);
        json.Interval("ilsFailureRate", leastSquares.Complement);
        if (Counts is not null)
        {
            json.Member("firstSample", Counts.FirstSample);
            json.Member("samples", Counts.Samples);
            json.Member("failures", Counts.Failures);
        }

        json.Array("rates", rates, rate => WriteMembers(json, rate));
        json.Array("bounds", ComputeBounds(), bound => WriteMembers(json, bound));

        foreach (var section in sections)
        {
            section.WriteJson(json);
        }
    }

    /// <summary>Writes the first two lines of the text: the size of the model, and how often it fails.</summary>
    public void WriteHeadline(TextWriter output)
    {
        var noun = covariance.Dimension == 1 ? "ambiguity" : "ambiguities";
        output.WriteLine($"{covariance.Dimension} {noun}, ADOP {covariance.Adop:G4} cycles.");

        var failure = leastSquares.Complement;
        output.WriteLine($"Failure rate of integer least squares: {failure}, by {failure.Method}.");
    }

    public void WriteText(TextWriter output)
    {
        WriteHeadline(output);

        var rateRows = rates.Select(rate => Cells(rate.Estimator, rate.Success));
        output.WriteTable(Titles("estimator"), rateRows);

        var boundRows = ComputeBounds().Select(bound => Cells(bound.Success.Method, bound.Success));
        output.WriteTable(Titles("bound on the success rate"), boundRows);

        foreach (var section in sections)
        {
            section.WriteText(output);
        }
    }

    /// <summary>
    /// Bootstrapping has an exact rate in any dimension, and the other estimators only in the smallest.
    /// </summary>
    private IEnumerable<Estimator> EstimatorsWithExactRates()
    {
        yield return Estimator.Bootstrapping.AfterDecorrelation();
        yield return Estimator.Bootstrapping;
        if (covariance.Dimension > SuccessRate.LargestExactDimension)
        {
            yield break;
        }

        yield return Estimator.Rounding.AfterDecorrelation();
        yield return Estimator.Rounding;

        // Unless the first row already has the exact rate of least squares, that gets a row of its own.
        if (leastSquares.Kind != ResultKind.Exact)
        {
            yield return Estimator.LeastSquares;
        }
    }

    /// <summary>
    /// The bounds on the success rate of integer least squares, and then one on that of bootstrapping. They take
    /// searches and eigenvalues, which a headline does not need, so they are computed only when they are printed.
    /// </summary>
    private List<NamedRate> ComputeBounds()
    {
        var onLeastSquares = Bounds.All(covariance, BudgetForShortVectors);

        var bounds = onLeastSquares.Select(bound => new NamedRate("ils", bound)).ToList();
        bounds.Add(new NamedRate("bootstrapping", Bounds.AdopBootstrapping(covariance)));
        return bounds;
    }

    private static void WriteMembers(Utf8JsonWriter json, NamedRate rate)
    {
        var failure = rate.Success.Complement;
        json.Member("estimator", rate.Estimator);
        json.Member("method", rate.Success.Method);
        json.Member("kind", ProbabilityFormat.KindOf(rate.Success));
        json.Member("successRate", rate.Success.Value);
        json.Member("failureRate", failure.Value);
        json.Member("failureInterval", new[] { failure.Low, failure.High });
    }

    /// <summary>The last column has no title. It holds the interval of a failure rate that is an estimate.</summary>
    private static string[] Titles(string subject) => [subject, "kind", "success", "failure", ""];

    private static string[] Cells(string name, Probability success)
    {
        var failure = success.Complement;
        var interval = success.Kind == ResultKind.Estimate ? $"({failure.Low:G4} to {failure.High:G4})" : "";
        return [name, ProbabilityFormat.KindOf(success), $"{success.Value:F6}", NumberText.Of(failure.Value), interval];
    }

    /// <summary>The success rate of an estimator, or a bound on it.</summary>
    private sealed record NamedRate(string Estimator, Probability Success);
}
