using System.Text.Json;
using PullIn.Notebooks;

namespace PullIn.Cli;

/// <summary>A sweep or a comparison: a sentence, and its table.</summary>
internal sealed class SweepReport(Sweep sweep)
{
    private const int MostShown = 60;

    private Sweep.Point Worst { get; } = sweep.Points.MaxBy(point => point.Failure ?? 2)!;

    private string Answer
    {
        get
        {
            string Told(Sweep.Point point) => $"{string.Join(", ", sweep.AxisNames.Zip(point.At, (name, value) => name == "scenario" ? $"'{value}'" : $"{name} {Sweep.Text(value)}"))}"
                + (point.Failure is { } failure ? $", with a failure rate of at most {failure:G2}" : ", which cannot be solved");
            var meeting = sweep.Points.Count(point => point.MeetsTarget);
            return sweep.AxisNames is ["scenario"]
                ? string.Join(" ", sweep.Points.Select(point => $"{(point.MeetsTarget ? "Yes" : "No")} for {Told(point)}."))
                : $"The target is met in {meeting} of {sweep.Points.Length} cases. The worst is {Told(Worst)}. The best is {Told(sweep.Points.MinBy(point => point.Failure ?? 2)!)}.";
        }
    }

    public byte[] Csv() => Formats.Csv.Bytes([sweep.Titles(), .. sweep.Points.Select(sweep.Row)]);

    public void WriteJson(Utf8JsonWriter json)
    {
        var titles = sweep.Titles();
        Action<Utf8JsonWriter> Row(Sweep.Point point) => _ => titles.Zip(sweep.Row(point)).ToList().ForEach(cell => json.Member(cell.First, cell.Second));
        json.Member("answer", Answer);
        json.Member("worst", Row(Worst));
        json.Member("rows", sweep.Points.Select(Row));
    }

    public void WriteText(TextWriter output)
    {
        var stride = (sweep.Points.Length - 1) / MostShown + 1;
        output.WriteLine(Answer);
        output.WriteTable(sweep.Titles(), sweep.Points.Where((point, i) => i % stride == 0 || point == Worst)
            .Select(point => Array.ConvertAll(sweep.Row(point), cell => cell is double number ? $"{number:G4}" : NumberText.Of(cell))));
        output.WriteLine($"\nFailure rates are upper bounds, and each σ is in metres.{(stride > 1 ? $" One row in {stride} is shown, and the worst; --csv writes them all." : "")}");
    }
}
