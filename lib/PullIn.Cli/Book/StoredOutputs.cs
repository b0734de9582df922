using System.Text.Json.Nodes;
using PullIn.Notebooks;

namespace PullIn.Cli;

/// <summary>
/// The outputs that committed notebooks carry. A git host runs no scripts, so each chart is stored as a picture,
/// with a fingerprint of the chart that it shows.
/// </summary>
/// <remarks>
/// A stored output is up to date when it has the same key as the fresh one. The key of a chart or of its picture is
/// the fingerprint, and that of any other output is its whole JSON.
/// </remarks>
internal static class StoredOutputs
{
    private const string Png = "image/png";

    // The entry of a picture's metadata that holds the fingerprint.
    private const string FingerprintEntry = "pullin_chart";

    /// <summary>The numbers of the cells whose stored outputs differ from those of a fresh run.</summary>
    public static int[] StaleCells(Notebook stored, Notebook fresh)
    {
        var stale = new List<int>();
        foreach (var (storedCell, freshCell) in stored.Cells.Zip(fresh.Cells))
        {
            var storedKeys = storedCell.Outputs.Select(KeyOfStored);
            var freshKeys = freshCell.Outputs.Select(KeyOfFresh);
            if (!storedKeys.SequenceEqual(freshKeys))
            {
                stale.Add(storedCell.Number);
            }
        }

        return [.. stale];
    }

    /// <summary>Turns the charts of a fresh run into pictures, reusing the stored ones that still hold.</summary>
    /// <param name="fresh">The notebook that has just run. Its outputs are changed in place.</param>
    /// <param name="stored">The same notebook as it was committed.</param>
    /// <param name="photograph">Makes a PNG picture of a chart's HTML.</param>
    /// <returns>How many pictures it had to draw.</returns>
    public static int ReplaceChartsByPictures(Notebook fresh, Notebook stored, Func<string, byte[]> photograph)
    {
        var storedPictures = AllOutputs(stored).ToLookup(KeyOfStored, output => output.Data(Png));
        var drawnCount = 0;
        foreach (var chart in AllOutputs(fresh).Where(output => output.IsChart))
        {
            var fingerprint = FingerprintOf(chart);
            var picture = storedPictures[fingerprint].FirstOrDefault();
            if (picture is null)
            {
                picture = Convert.ToBase64String(photograph(HtmlOf(chart)));
                drawnCount++;
            }

            ReplaceByPicture(chart, picture, fingerprint);
        }

        return drawnCount;
    }

    private static string KeyOfStored(Output output) => FingerprintOnPicture(output) ?? output.Json.ToJsonString();

    private static string KeyOfFresh(Output output) =>
        output.IsChart ? FingerprintOf(output) : output.Json.ToJsonString();

    /// <summary>The fingerprint of the chart that a stored picture shows, or null for any other output.</summary>
    private static string? FingerprintOnPicture(Output output)
    {
        if (output.Data(Png) is null)
        {
            return null;
        }

        var metadata = output.Json["metadata"] as JsonObject;
        return metadata?[FingerprintEntry]?.ToString();
    }

    /// <summary>
    /// A hash of a chart's HTML. The script that draws it is left out, so that a change to that does not make every
    /// picture stale.
    /// </summary>
    private static string FingerprintOf(Output chart)
    {
        var withoutScript = HtmlOf(chart).Replace(ChartHtml.Script, "", StringComparison.Ordinal);
        return Notebook.Fingerprint(withoutScript);
    }

    private static string HtmlOf(Output chart) => chart.Data("text/html")!;

    private static IEnumerable<Output> AllOutputs(Notebook notebook) => notebook.Cells.SelectMany(cell => cell.Outputs);

    /// <summary>The chart's plain text, its title and caption, becomes the picture's text alternative.</summary>
    private static void ReplaceByPicture(Output chart, string base64Picture, string fingerprint)
    {
        var description = chart.PlainText;
        chart.Json["data"] = new JsonObject { [Png] = base64Picture, ["text/plain"] = Notebook.Lines(description) };
        chart.Json["metadata"] = new JsonObject
        {
            [Png] = new JsonObject { ["alt"] = description },
            [FingerprintEntry] = fingerprint,
        };
    }
}
