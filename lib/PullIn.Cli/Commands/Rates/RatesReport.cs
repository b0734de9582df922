using System.Text.Json;
using PullIn.Notebooks;

namespace PullIn.Cli;

/// <summary>The success rates of one covariance and the bounds on them, as JSON and as a table.</summary>
internal sealed class RatesReport
{
    // Enough to prove the shortest vector of most models. The bounds stay valid when it is not.
    private static readonly SearchBudget ForShortVectors = new(10_000_000);

    private readonly Covariance q;
    private readonly Probability leastSquares;
    private readonly Probability bootstrapped;
    private readonly List<(string Estimator, Probability Rate)> rates;

    public RatesReport(Covariance q, Probability leastSquares)
    {
        (this.q, this.leastSquares, bootstrapped) = (q, leastSquares, SuccessRate.Bootstrapped(q.Decorrelate().Covariance));
        Estimator[] exact =
        [
            Estimator.Bootstrapping.AfterDecorrelation(), Estimator.Bootstrapping,
            .. q.Dimension <= 2 ? [Estimator.Rounding.AfterDecorrelation(), Estimator.Rounding] : Array.Empty<Estimator>(),
            .. q.Dimension <= 2 && leastSquares.Kind != ResultKind.Exact ? [Estimator.LeastSquares] : Array.Empty<Estimator>(),
        ];
        rates = [(Estimator.LeastSquares.Name, leastSquares), .. exact.Select(estimator => (estimator.Name, SuccessRate.Exact(estimator, q)))];
    }

    /// <summary>What a plain simulation counted, for adding to other ranges of its seed.</summary>
    public SimulationResult? Counts { get; init; }

    public List<Section> Sections { get; } = [];

    /// <summary>A probability with its interval and its kind. The interval of an exact value allows for numerical error.</summary>
    public static Action<Utf8JsonWriter> Interval(Probability probability) => json =>
    {
        var slack = probability.Kind == ResultKind.Exact ? 1e-5 : 0;
        json.Member("estimate", probability.Value);
        json.Member("low", probability.Low * (1 - slack));
        json.Member("high", Math.Min(1, probability.High * (1 + slack)));
        json.Member("kind", Kind(probability));
        json.Member("confidence", probability.Confidence);
        json.Member("method", probability.Method);
    };

    public void Add(string estimator, Probability rate) => rates.Add((estimator, rate));

    public void WriteJson(Utf8JsonWriter json)
    {
        json.Member("n", q.Dimension);
        json.Member("adop", q.Adop);
        json.Member("bootstrappedSuccessRate", bootstrapped.Value);
        json.Member("bootstrappedFailureRate", bootstrapped.Complement.Value);
        json.Member("ilsFailureRate", Interval(leastSquares.Complement));
        if (Counts is not null)
        {
            json.Member("firstSample", Counts.FirstSample);
            json.Member("samples", Counts.Samples);
            json.Member("failures", Counts.Failures);
        }

        json.Member("rates", rates.Select(Row));
        json.Member("bounds", AllBounds().Select(Row));
        Sections.ForEach(section => section.Json(json));
    }

    public void WriteHeadline(TextWriter output)
    {
        var failure = leastSquares.Complement;
        output.WriteLine($"{q.Dimension} {(q.Dimension == 1 ? "ambiguity" : "ambiguities")}, ADOP {q.Adop:G4} cycles.");
        output.WriteLine($"Failure rate of integer least squares: {failure}, by {failure.Method}.");
    }

    public void WriteText(TextWriter output)
    {
        WriteHeadline(output);
        WriteTable(output, "estimator", rates);
        WriteTable(output, "bound on the success rate", AllBounds().Select(bound => (bound.Rate.Method, bound.Rate)));
        Sections.ForEach(section => section.Text(output));
    }

    private static string Kind(Probability probability) => probability.Kind switch
    {
        ResultKind.LowerBound => "lower",
        ResultKind.UpperBound => "upper",
        var kind => kind.ToString().ToLowerInvariant(),
    };

    private static Action<Utf8JsonWriter> Row((string Estimator, Probability Rate) row) => json =>
    {
        json.Member("estimator", row.Estimator);
        json.Member("method", row.Rate.Method);
        json.Member("kind", Kind(row.Rate));
        json.Member("successRate", row.Rate.Value);
        json.Member("failureRate", row.Rate.Complement.Value);
        json.Member("failureInterval", new[] { row.Rate.Complement.Low, row.Rate.Complement.High });
    };

    private static void WriteTable(TextWriter output, string subject, IEnumerable<(string Name, Probability Rate)> rows) => output.WriteTable([subject, "kind", "success", "failure", ""], rows.Select(row => new[]
    {
        row.Name, Kind(row.Rate), $"{row.Rate.Value:F6}", NumberText.Of(row.Rate.Complement.Value),
        row.Rate.Kind == ResultKind.Estimate ? $"({row.Rate.Complement.Low:G4} to {row.Rate.Complement.High:G4})" : "",
    }));

    // These take searches and eigenvalues, which a headline does not need.
    private (string Estimator, Probability Rate)[] AllBounds() => [.. Bounds.All(q, ForShortVectors).Select(bound => ("ils", bound)), ("bootstrapping", Bounds.AdopBootstrapping(q))];
}
