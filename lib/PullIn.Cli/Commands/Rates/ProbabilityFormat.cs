using System.Text.Json;

namespace PullIn.Cli;

/// <summary>How <c>pullin rates</c> writes a probability, so that it always says what kind of result it is.</summary>
internal static class ProbabilityFormat
{
    /// <summary>The relative error allowed for in an exact value, which may come from numerical integration.</summary>
    private const double NumericalError = 1e-5;

    /// <summary>Writes a probability as a JSON object, with its interval, its kind and its method.</summary>
    public static void Interval(this Utf8JsonWriter json, string key, Probability probability)
    {
        // The interval of an exact value is a single point, so it is widened by the numerical error.
        var slack = probability.Kind == ResultKind.Exact ? NumericalError : 0;

        json.WriteStartObject(key);
        json.Member("estimate", probability.Value);
        json.Member("low", probability.Low * (1 - slack));
        json.Member("high", Math.Min(1, probability.High * (1 + slack)));
        json.Member("kind", KindOf(probability));
        json.Member("confidence", probability.Confidence);
        json.Member("method", probability.Method);
        json.WriteEndObject();
    }

    /// <summary>The kind of result in one word, such as "exact", "estimate", "lower" or "upper".</summary>
    public static string KindOf(Probability probability) =>
        probability.Kind switch
        {
            ResultKind.LowerBound => "lower",
            ResultKind.UpperBound => "upper",
            _ => probability.Kind.ToString().ToLowerInvariant(),
        };
}
