using System.Text.Json;
using PullIn.Notebooks;

namespace PullIn.Cli;

/// <summary>
/// The section of <c>pullin rates --method bie</c>: the mean squared errors of the float solution, of integer least
/// squares ("ils") and of the best integer equivariant estimate ("bie").
/// </summary>
/// <param name="subject">What they are errors of: "baseline" or "ambiguities".</param>
/// <param name="samples">How many samples were simulated.</param>
/// <param name="errors">The result of that simulation.</param>
internal sealed class SquaredErrorSection(string subject, int samples, MeanSquaredErrors errors) : IRatesSection
{
    public void WriteJson(Utf8JsonWriter json) => json.Object("meanSquaredError", () => WriteMembers(json));

    public void WriteText(TextWriter output)
    {
        // The float solution's error is known exactly, from the covariance.
        string[][] rows =
        [
            Row("float", new SimulatedMean(errors.FloatSolution, StandardError: 0)),
            Row("ils", errors.LeastSquares),
            Row("bie", errors.Bie),
        ];
        output.WriteTable([$"mean squared error of the {subject}", "value", "standard error"], rows);

        var cutShort = errors.Unfinished > 0 ? $", {errors.Unfinished} of them cut short by the budget" : "";
        output.WriteLine(
            $"From {samples} samples{cutShort}. Failures too rare to occur in those are not in these figures."
        );
    }

    private static string[] Row(string estimator, SimulatedMean error) =>
        [estimator, NumberText.Of(error.Value), NumberText.Of(error.StandardError)];

    private void WriteMembers(Utf8JsonWriter json)
    {
        json.Member("of", subject);
        json.Member("samples", samples);
        json.Member("unfinished", errors.Unfinished);
        json.Member("float", errors.FloatSolution);
        json.Member("ils", errors.LeastSquares.Value);
        json.Member("bie", errors.Bie.Value);
        json.Member("ilsStandardError", errors.LeastSquares.StandardError);
        json.Member("bieStandardError", errors.Bie.StandardError);
    }
}
