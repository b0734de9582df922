using System.Text.Json;
using PullIn.Formats;
using PullIn.Gnss;

namespace PullIn.Cli;

/// <summary>The solved epochs of <c>pullin baseline</c>: a summary, and one row each.</summary>
/// <param name="BaseMarker">The position of the base that was used.</param>
/// <param name="Epochs">The rover's epochs, in order.</param>
internal sealed record BaselineReport(Ecef BaseMarker, IReadOnlyList<BaselineEpoch> Epochs)
{
    // The columns that are empty for an epoch without a position. The last three say how far its best integers can
    // be trusted, and are explained at the properties of BaselineEpoch.
    private static readonly string[] NumberTitles =
    [
        "x (m)",
        "y (m)",
        "z (m)",
        "satellites",
        "ratio",
        "failure rate",
        "doubt",
    ];

    /// <summary>Writes the members of the object that <c>--json</c> prints.</summary>
    public void WriteJson(Utf8JsonWriter json)
    {
        json.Member("base", EpochFields.Coordinates(BaseMarker));
        json.Array("epochs", Epochs, epoch => WriteEpoch(json, epoch));
    }

    /// <summary>Writes the summary, and then a table whose last column, without a title, holds the notes.</summary>
    public void WriteText(TextWriter output)
    {
        WriteSummary(output);
        output.WriteTable(["time (GPS)", "status", .. NumberTitles, ""], Epochs.Select(Row));
    }

    private static void WriteEpoch(Utf8JsonWriter json, BaselineEpoch epoch)
    {
        json.Member("time", GpsTime.Text(epoch.Time));
        json.Member("status", EpochFields.Status(epoch.Status));
        json.Member("ecef", EpochFields.Coordinates(epoch.Position));
        json.Member("float", EpochFields.Coordinates(epoch.FloatPosition));
        json.Member("fixed", EpochFields.Coordinates(epoch.FixedPosition));
        json.Member("partial", EpochFields.Coordinates(epoch.PartialPosition));
        json.Member("bie", EpochFields.Coordinates(epoch.BiePosition));
        json.Member("satellites", epoch.Sky.Count);
        json.Member("ratio", epoch.Ratio);
        json.Member("failureRate", epoch.FailureRate);
        json.Member("doubt", epoch.Doubt);
        json.Member("note", epoch.Note);
    }

    private void WriteSummary(TextWriter output)
    {
        var summary = new BaselineSummary(Epochs, BaseMarker);
        output.WriteLine(
            $"{Epochs.Count} epochs: {summary.Count(FixStatus.Fixed)} fixed, "
                + $"{summary.Count(FixStatus.Partial)} partial, {summary.Count(FixStatus.FloatOnly)} float, "
                + $"{summary.Count(FixStatus.None)} without a position."
        );

        var mean = summary.MeanOfFixes();
        if (mean is not null)
        {
            output.WriteLine(
                $"The fixes average {mean.Position.X:F4} {mean.Position.Y:F4} {mean.Position.Z:F4}, "
                    + $"{mean.BaselineLength:F4} m from the base, with a 3D scatter of {mean.Scatter:F4} m."
            );
        }
    }

    private static string[] Row(BaselineEpoch epoch) =>
        [GpsTime.Text(epoch.Time), EpochFields.Status(epoch.Status), .. NumberCells(epoch), epoch.Note];

    private static string[] NumberCells(BaselineEpoch epoch)
    {
        if (epoch.Position is not { } position)
        {
            return [.. Enumerable.Repeat("", NumberTitles.Length)];
        }

        return
        [
            $"{position.X:F4}",
            $"{position.Y:F4}",
            $"{position.Z:F4}",
            $"{epoch.Sky.Count}",
            $"{epoch.Ratio:F1}",
            $"{epoch.FailureRate:G2}",
            $"{epoch.Doubt:G2}",
        ];
    }
}
