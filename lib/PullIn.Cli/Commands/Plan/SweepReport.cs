using System.Text.Json;
using PullIn.Gnss;
using PullIn.Notebooks;

namespace PullIn.Cli;

/// <summary>What <c>pullin plan</c> prints for a sweep or a comparison: the answer, and a row for each plan.</summary>
internal sealed class SweepReport(PlanSweep sweep)
{
    // The text shows no more rows than this, and the worst. JSON and CSV have every row.
    private const int MostRowsShown = 60;

    private readonly SweepTable table = new(sweep);

    /// <summary>The whole table, as the content of a CSV file.</summary>
    public byte[] Csv() => Formats.Csv.Bytes([table.Titles, .. sweep.Points.Select(table.Row)]);

    public void WriteJson(Utf8JsonWriter json)
    {
        json.Member("answer", PlanAnswer.For(sweep));
        json.Object("worst", () => WriteRow(json, sweep.Worst));
        json.Array("rows", sweep.Points, point => WriteRow(json, point));
    }

    public void WriteText(TextWriter output)
    {
        // A long table is thinned to every second row, or every third, and so on. The worst row always stays.
        var stride = (sweep.Points.Count - 1) / MostRowsShown + 1;
        var worst = sweep.Worst;
        var shown = sweep.Points.Where((point, index) => index % stride == 0 || point == worst);

        var footnote = "Failure rates are upper bounds, and each σ is in metres.";
        if (stride > 1)
        {
            footnote += $" One row in {stride} is shown, and the worst; --csv writes them all.";
        }

        output.WriteLine(PlanAnswer.For(sweep));
        output.WriteTable(table.Titles, shown.Select(RowAsText));
        output.WriteLine($"\n{footnote}");
    }

    private void WriteRow(Utf8JsonWriter json, SweepPoint point)
    {
        foreach (var (title, cell) in table.Titles.Zip(table.Row(point)))
        {
            json.Member(title, cell);
        }
    }

    private string[] RowAsText(SweepPoint point) => [.. table.Row(point).Select(CellAsText)];

    private static string CellAsText(object? cell) => cell is double number ? $"{number:G4}" : NumberText.Of(cell);
}
