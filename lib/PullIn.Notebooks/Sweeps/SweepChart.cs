using PullIn.Gnss;

namespace PullIn.Notebooks;

/// <summary>
/// Draws the failure rates of a sweep. Its first axis runs across. Each value of a second axis gets a line of its own,
/// or, if there would be too many lines to tell apart, a row of a heat map.
/// </summary>
internal static class SweepChart
{
    // The scale ends at about this failure rate. Reaching lower would squeeze the rates that are near the target.
    private const double LeastShown = 1e-12;

    // A failure rate can underflow to zero, which has no place on a logarithmic axis. Raised to this, it has one, and
    // its line runs off the bottom of the chart.
    private const double FarBelowTheScale = 1e-100;

    // There are four kinds of dash and four of mark, which the lines take in turn.
    private const int LineStyles = 4;
    private const int MarkerSize = 11;

    // A colour for each line that a chart may have. The fifth and sixth look like the first and second.
    private static readonly Colour[] LineColours =
    [
        Colour.Bootstrapping,
        Colour.Ink,
        Colour.Accent,
        Colour.FloatSolution,
        Colour.Bootstrapping,
        Colour.Ink,
    ];

    /// <summary>The chart of a sweep: as lines if there is a colour for each, and otherwise as a heat map.</summary>
    public static Figure Of(PlanSweep sweep)
    {
        var needsHeatMap = LineCount(sweep) > LineColours.Length;
        return needsHeatMap ? HeatMap(sweep) : Lines(sweep);
    }

    private static int LineCount(PlanSweep sweep) => sweep.Axes.Count == 2 ? sweep.Axes[1].Values.Count : 1;

    /// <summary>A cell for each plan, which is darker the higher its failure rate is.</summary>
    private static Figure HeatMap(PlanSweep sweep)
    {
        var across = ChartAxis.Of(sweep.Axes[0]);
        var up = ChartAxis.Of(sweep.Axes[1]);

        double LogFailureRate(double x, double y)
        {
            var column = Array.IndexOf(across.Places, x);
            var row = Array.IndexOf(up.Places, y);
            return Math.Log10(Math.Max(FailureRate(sweep, column, row), LeastShown));
        }

        var figure = Plot.Figure("Failure rate, at most; the scale ends at 10⁻¹²", across.Title, up.Title);
        figure = figure.Map("log₁₀ of the failure rate", across.Places, up.Places, LogFailureRate, Colour.Wrong);
        if (across.Categories is not null)
        {
            figure = figure.XNames(across.Categories);
        }

        if (up.Categories is not null)
        {
            figure = figure.YNames(up.Categories);
        }

        return figure;
    }

    /// <summary>The failure rates on a logarithmic axis, with a rule at the rate that the scenario allows.</summary>
    private static Figure Lines(PlanSweep sweep)
    {
        var across = ChartAxis.Of(sweep.Axes[0]);
        var allowedFailureRate = 1 - sweep.Scenario.SuccessRate;

        // A factor of two at each end keeps the lines clear of the frame.
        var bottom = Math.Min(LeastShown, allowedFailureRate) / 2;
        const double top = 2;

        var figure = Plot.Figure("Failure rate; the dotted line is the target", across.Title, "failure rate, at most");
        figure = figure.LogY().YRange(bottom, top).HorizontalRule(allowedFailureRate);
        for (var row = 0; row < LineCount(sweep); row++)
        {
            figure = WithLine(figure, sweep, across, row);
        }

        if (across.Categories is not null)
        {
            figure = figure.XNames(across.Categories);
        }

        return figure;
    }

    /// <summary>Adds the failure rates for one value of the second axis.</summary>
    private static Figure WithLine(Figure figure, PlanSweep sweep, ChartAxis across, int row)
    {
        var name = LineName(sweep, row);
        var columns = Enumerable.Range(0, across.Places.Length);
        var failureRates = columns.Select(column => Math.Max(FailureRate(sweep, column, row), FarBelowTheScale));
        var style = row % LineStyles;

        // Nothing lies between two texts, and one point makes no line.
        if (across.Categories is not null || across.Places.Length == 1)
        {
            return figure.Markers(name, across.Places, failureRates, LineColours[row], MarkerSize, (Mark)style);
        }

        return figure.Line(name, across.Places, failureRates, LineColours[row], (Dash)style);
    }

    /// <summary>The line's entry in the legend, such as "epochs = 5". A line that is alone needs none.</summary>
    private static string LineName(PlanSweep sweep, int row)
    {
        if (sweep.Axes.Count == 1)
        {
            return "";
        }

        var second = sweep.Axes[1];
        return $"{second.Name} = {SweepTable.Text(second.Values[row])}";
    }

    /// <summary>The failure rate at one place. It is NaN, which is drawn as a gap, if that cannot be solved.</summary>
    private static double FailureRate(PlanSweep sweep, int column, int row)
    {
        // The sweep lists its points row by row, with the first axis changing fastest.
        var rowLength = sweep.Axes[0].Values.Count;
        return sweep.Points[row * rowLength + column].FailureRate ?? double.NaN;
    }
}
