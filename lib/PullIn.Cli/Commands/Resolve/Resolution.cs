using System.Text.Json;

namespace PullIn.Cli;

/// <summary>The result of one method of <c>pullin resolve</c>, as JSON and as tables.</summary>
internal abstract class Resolution(FloatSolution solution, string method)
{
    public Diagnosis? Diagnosis { get; set; }

    protected FloatSolution Solution => solution;

    protected abstract object Ambiguities { get; }

    protected abstract Estimate Baseline { get; }

    /// <summary>The columns that stand beside the float ambiguities.</summary>
    protected abstract IEnumerable<(string Title, string[] Cells)> Columns { get; }

    protected abstract IEnumerable<string> Summary { get; }

    public void Write(Terminal terminal, bool asJson) => terminal.Write(asJson, WriteJson, WriteText);

    protected static string[] Cells(IEnumerable<long> integers) => [.. integers.Select(z => $"{z}")];

    protected static string[] Cells(IEnumerable<double> reals) => [.. reals.Select(x => $"{x:F4}")];

    protected static string[] Sigmas(MathNet.Numerics.LinearAlgebra.Matrix<double> covariance) => Cells(covariance.Diagonal().Select(variance => Math.Sqrt(Math.Max(variance, 0))));

    protected abstract void WriteDetails(Utf8JsonWriter json);

    private static void WriteTable(TextWriter output, string subject, (string Title, string[] Cells)[] columns) => output.WriteTable(
        [subject, .. columns.Select(column => column.Title)], columns[0].Cells.Select((_, i) => (string[])[$"{i + 1}", .. columns.Select(column => column.Cells[i])]));

    private void WriteJson(Utf8JsonWriter json)
    {
        json.Member("method", method);
        json.Member("ambiguities", Ambiguities);
        WriteDetails(json);
        json.Member("adop", solution.Covariance.Adop);
        if (solution.HasBaseline)
        {
            json.Member("baseline", Baseline.Values);
            json.Member("baselineCovariance", Baseline.Covariance);
        }

        if (Diagnosis is not null)
        {
            json.Object("explanation", () =>
            {
                json.Member("cause", JsonNamingPolicy.CamelCase.ConvertName(Diagnosis.Cause.ToString()));
                json.Member("separating", Diagnosis.Separating.Select(i => i + 1));
                json.Member("leaveOut", Diagnosis.LeaveOut.Select(i => i + 1));
                json.Member("findings", Diagnosis.Findings);
            });
        }
    }

    private void WriteText(TextWriter output)
    {
        foreach (var line in Summary.Append($"ADOP: {solution.Covariance.Adop:G4} cycles."))
        {
            output.WriteLine(line);
        }

        WriteTable(output, "ambiguity", [("float", Cells(solution.Ambiguities)), ("σ", Cells(solution.Covariance.StandardDeviations)), .. Columns]);
        if (solution.HasBaseline)
        {
            var (before, after) = (solution.FloatBaseline, Baseline);
            WriteTable(output, "baseline", [("float", Cells(before.Values)), ("σ", Cells(before.Covariance.StandardDeviations)), ("resolved", Cells(after.Values)), ("σ", Cells(after.Covariance.StandardDeviations))]);
        }

        if (Diagnosis is not null)
        {
            output.WriteLine();
            output.WriteLine(Diagnosis);
        }
    }
}
