using System.Globalization;
using PullIn.Gnss;

namespace PullIn.Notebooks;

/// <summary>
/// A sweep as titles and rows: first what varies, then the figures of each plan. A notebook's table, and the tool's
/// text, JSON and CSV, all have these columns.
/// </summary>
internal sealed class SweepTable
{
    // ISO 8601, as a scenario takes it, with a fraction of a second only if there is one.
    private const string TimeFormat = "yyyy-MM-dd'T'HH:mm:ss.FFFFFFF";

    // SweepPoint says what each of these figures means.
    private static readonly Column[] Figures =
    [
        new("satellitesUsed", point => point.SatellitesUsed),
        new("ambiguities", point => point.Ambiguities),
        new("adop", point => point.Adop),
        new("failureRate", point => point.FailureRate),
        new("fixable", point => point.Fixable),
        new("floatSigma", point => point.FloatSigma),
        new("partialSigma", point => point.PartialSigma),
        new("fixedSigma", point => point.FixedSigma),
    ];

    private readonly List<Column> columns = [];

    public SweepTable(PlanSweep sweep)
    {
        foreach (var (index, axis) in sweep.Axes.Index())
        {
            columns.Add(new Column(axis.Name, point => AsCell(point.At[index])));
        }

        columns.AddRange(Figures);

        var hasNotes = sweep.Points.Any(point => point.Note != "");
        if (hasNotes)
        {
            columns.Add(new Column("note", point => point.Note));
        }
    }

    public string[] Titles => [.. columns.Select(column => column.Title)];

    /// <summary>A value of an axis, as a legend or a sentence shows it.</summary>
    public static string Text(object axisValue) => NumberText.Of(AsCell(axisValue));

    /// <summary>One point's cells: numbers, text, and null for the figures of a model that cannot be solved.</summary>
    public object?[] Row(SweepPoint point) => [.. columns.Select(column => column.ValueOf(point))];

    /// <summary>A cell holds a number or text, so a time becomes text.</summary>
    private static object AsCell(object axisValue)
    {
        if (axisValue is DateTime time)
        {
            return time.ToString(TimeFormat, CultureInfo.InvariantCulture);
        }

        return axisValue;
    }

    /// <summary>A title, and how to get the cell below it from a point of the sweep.</summary>
    private sealed record Column(string Title, Func<SweepPoint, object?> ValueOf);
}
