using System.Text.Json;
using PullIn.Formats;
using PullIn.Gnss;

namespace PullIn.Cli;

/// <summary>The solved epochs of <c>pullin baseline</c>: a summary, and one row each.</summary>
internal sealed class BaselineReport
{
    public Ecef Base { get; set; }

    public List<BaselineEpoch> Epochs { get; } = [];

    public void WriteJson(Utf8JsonWriter json)
    {
        json.Member("base", BaselineFiles.Coordinates(Base));
        json.Member("epochs", Epochs.Select(epoch => (Action<Utf8JsonWriter>)(_ =>
        {
            json.Member("time", GpsTime.Text(epoch.Time));
            json.Member("status", BaselineFiles.Name(epoch.Status));
            json.Member("ecef", BaselineFiles.Coordinates(epoch.Position));
            json.Member("float", BaselineFiles.Coordinates(epoch.FloatPosition));
            json.Member("fixed", BaselineFiles.Coordinates(epoch.FixedPosition));
            json.Member("partial", BaselineFiles.Coordinates(epoch.PartialPosition));
            json.Member("bie", BaselineFiles.Coordinates(epoch.BiePosition));
            json.Member("satellites", epoch.Sky.Count);
            json.Member("ratio", epoch.Ratio);
            json.Member("failureRate", epoch.FailureRate);
            json.Member("doubt", epoch.Doubt);
            json.Member("note", epoch.Note);
        })));
    }

    public void WriteText(TextWriter output)
    {
        int Count(FixStatus status) => Epochs.Count(epoch => epoch.Status == status);
        output.WriteLine($"{Epochs.Count} epochs: {Count(FixStatus.Fixed)} fixed, {Count(FixStatus.Partial)} partial, {Count(FixStatus.FloatOnly)} float, {Count(FixStatus.None)} without a position.");
        if (Epochs.Where(epoch => epoch.Status == FixStatus.Fixed).Select(epoch => epoch.Position!.Value - Base).ToArray() is [_, ..] baselines)
        {
            var mean = 1.0 / baselines.Length * baselines.Aggregate((x, y) => x + y);
            var (rover, scatter) = (Base + mean, Math.Sqrt(baselines.Average(baseline => Math.Pow((baseline - mean).Length, 2))));
            output.WriteLine($"The fixes average {rover.X:F4} {rover.Y:F4} {rover.Z:F4}, {mean.Length:F4} m from the base, with a 3D scatter of {scatter:F4} m.");
        }

        output.WriteTable(["time (GPS)", "status", "x (m)", "y (m)", "z (m)", "satellites", "ratio", "failure rate", "doubt", ""], Epochs.Select(epoch => (string[])
        [
            GpsTime.Text(epoch.Time), BaselineFiles.Name(epoch.Status),
            .. epoch.Position is { } p ? new[] { $"{p.X:F4}", $"{p.Y:F4}", $"{p.Z:F4}", $"{epoch.Sky.Count}", $"{epoch.Ratio:F1}", $"{epoch.FailureRate:G2}", $"{epoch.Doubt:G2}" } : Enumerable.Repeat("", 7),
            epoch.Note,
        ]));
    }
}
