using System.Globalization;
using PullIn.Gnss;

namespace PullIn.Notebooks;

/// <summary>An axis of a sweep, laid along an axis of a chart.</summary>
/// <param name="Title">What is written beside the axis.</param>
/// <param name="Places">The coordinate of each of the sweep's values.</param>
/// <param name="Categories">If the values are text, the label of each place. Otherwise null.</param>
internal sealed record ChartAxis(string Title, double[] Places, string[]? Categories = null)
{
    /// <summary>All the values of an axis are of one kind, so the first tells how to lay them out.</summary>
    public static ChartAxis Of(SweepAxis axis) =>
        axis.Values[0] switch
        {
            double => OfNumbers(axis),
            DateTime => OfTimes(axis),
            _ => OfText(axis),
        };

    /// <summary>A number is its own coordinate.</summary>
    private static ChartAxis OfNumbers(SweepAxis axis)
    {
        var title = axis.Unit == "" ? axis.Name : $"{axis.Name} ({axis.Unit})";
        return new ChartAxis(title, [.. axis.Values.Cast<double>()]);
    }

    /// <summary>Times are counted in hours from the midnight that begins the day of the first.</summary>
    private static ChartAxis OfTimes(SweepAxis axis)
    {
        var times = axis.Values.Cast<DateTime>().ToArray();
        var midnight = times[0].Date;
        var hours = times.Select(time => (time - midnight).TotalHours);

        var title = string.Create(CultureInfo.InvariantCulture, $"hours of {midnight:yyyy-MM-dd}, GPS time");
        return new ChartAxis(title, [.. hours]);
    }

    /// <summary>Texts stand at 0, 1, 2 and so on, and label those places.</summary>
    private static ChartAxis OfText(SweepAxis axis)
    {
        var places = Enumerable.Range(0, axis.Values.Count).Select(index => (double)index);
        return new ChartAxis(axis.Name, [.. places], Categories: [.. axis.Values.Cast<string>()]);
    }
}
