using System.Text.Json;

namespace PullIn.Cli;

/// <summary>What <c>pullin resolve</c> prints, as JSON or as text. The frame is the same for every method.</summary>
/// <remarks>
/// ADOP, the ambiguity dilution of precision, is det(Q)^(1/2n) for the covariance Q of n ambiguities: a kind of mean
/// standard deviation.
/// </remarks>
/// <param name="solution">The float solution that was resolved.</param>
/// <param name="method">The value of <c>--method</c>.</param>
/// <param name="resolution">What that method made of the float solution.</param>
/// <param name="diagnosis">The account in plain words, if <c>--explain</c> asked for one.</param>
internal sealed class ResolveReport(FloatSolution solution, string method, IResolution resolution, Diagnosis? diagnosis)
{
    public void WriteJson(Utf8JsonWriter json)
    {
        json.Member("method", method);
        json.Member("ambiguities", resolution.Ambiguities);
        resolution.WriteDetails(json);
        json.Member("adop", solution.Covariance.Adop);

        if (solution.HasBaseline)
        {
            var baseline = resolution.Baseline;
            json.Member("baseline", baseline.Values);
            json.Member("baselineCovariance", baseline.Covariance);
        }

        if (diagnosis is not null)
        {
            json.Object("explanation", () => WriteExplanation(json, diagnosis));
        }
    }

    public void WriteText(TextWriter output)
    {
        foreach (var line in resolution.Summary())
        {
            output.WriteLine(line);
        }

        output.WriteLine($"ADOP: {solution.Covariance.Adop:G4} cycles.");
        WriteTable(output, "ambiguity", AmbiguityColumns());

        if (solution.HasBaseline)
        {
            WriteTable(output, "baseline", BaselineColumns());
        }

        if (diagnosis is not null)
        {
            output.WriteLine();
            output.WriteLine(diagnosis);
        }
    }

    private static void WriteExplanation(Utf8JsonWriter json, Diagnosis diagnosis)
    {
        json.Member("cause", JsonNamingPolicy.CamelCase.ConvertName(diagnosis.Cause.ToString()));
        json.Member("separating", CountedFromOne(diagnosis.Separating));
        json.Member("leaveOut", CountedFromOne(diagnosis.LeaveOut));
        json.Member("findings", diagnosis.Findings);
    }

    /// <summary>The library counts ambiguities from 0, and the tool from 1.</summary>
    private static IEnumerable<int> CountedFromOne(IEnumerable<int> indices) => indices.Select(index => index + 1);

    /// <summary>Prints the columns side by side, after one that numbers the rows under the subject's name.</summary>
    private static void WriteTable(TextWriter output, string subject, ResolveColumn[] columns)
    {
        string[] titles = [subject, .. columns.Select(column => column.Title)];

        var rows = new string[columns[0].Cells.Length][];
        for (var i = 0; i < rows.Length; i++)
        {
            rows[i] = [$"{i + 1}", .. columns.Select(column => column.Cells[i])];
        }

        output.WriteTable(titles, rows);
    }

    private ResolveColumn[] AmbiguityColumns()
    {
        var floats = ResolveColumn.Of("float", solution.Ambiguities);
        var sigmas = ResolveColumn.Sigmas(solution.Covariance);
        return [floats, sigmas, .. resolution.Columns()];
    }

    private ResolveColumn[] BaselineColumns()
    {
        var before = solution.FloatBaseline;
        var after = resolution.Baseline;
        return
        [
            ResolveColumn.Of("float", before.Values),
            ResolveColumn.Sigmas(before.Covariance),
            ResolveColumn.Of("resolved", after.Values),
            ResolveColumn.Sigmas(after.Covariance),
        ];
    }
}
