using System.Collections;

namespace PullIn.Gnss;

/// <summary>
/// The plans of a scenario as one or two of its settings vary, or of several scenarios. One that cannot be solved keeps
/// its place, with the reason. This class has the figures; a notebook's <c>Sweep</c> tabulates and draws them.
/// Immutable.
/// </summary>
public sealed class PlanSweep
{
    // A plan takes a few milliseconds, so this many take about a minute.
    private const int MostPlans = 20_000;
    private const int MinutesPerDay = 24 * 60;
    private const string ComparisonAxis = "scenario";

    // No failure rate exceeds 1, so a model that cannot be solved counts as worse than every one that can.
    private const double BadnessOfUnsolvable = 2;

    private PlanSweep(Scenario scenario, IReadOnlyList<SweepAxis> axes, List<Case> cases)
    {
        Scenario = scenario;
        Axes = axes;

        // The plans do not depend on each other, so all cores share them.
        var inParallel = cases.AsParallel().AsOrdered();
        Points = [.. inParallel.Select(each => SweepPoint.Of(each.At, each.Scenario))];
    }

    /// <summary>The scenario that is varied, or the first of those that are compared.</summary>
    public Scenario Scenario { get; }

    /// <summary>What varies: one axis or two.</summary>
    public IReadOnlyList<SweepAxis> Axes { get; }

    /// <summary>A point for each combination of the axes' values. The first axis changes fastest.</summary>
    public IReadOnlyList<SweepPoint> Points { get; }

    /// <summary>Whether it sets whole scenarios side by side, rather than varying a setting.</summary>
    internal bool IsComparison => Axes[0].Name == ComparisonAxis;

    /// <summary>The first point that cannot be solved, or else the one with the highest failure rate.</summary>
    internal SweepPoint Worst => Points.MaxBy(Badness)!;

    /// <summary>The point with the lowest failure rate.</summary>
    internal SweepPoint Best => Points.MinBy(Badness)!;

    /// <summary>Varies one or two settings over the given values.</summary>
    /// <exception cref="InvalidInputException">
    /// A setting or a value is wrong, or there are more than 20,000 combinations.
    /// </exception>
    public static PlanSweep Over(Scenario scenario, params (string Name, IEnumerable Values)[] settings)
    {
        IReadOnlyList<SweepAxis> axes = [.. settings.Select(setting => AxisOf(setting.Name, setting.Values))];
        if (!CanBeSwept(axes))
        {
            Require.Fail(
                $"A sweep varies one or two different settings, over 1 to {MostPlans} combinations of values."
            );
        }

        // Each axis in turn multiplies the cases so far by its values.
        List<Case> cases = [new Case(At: [], scenario)];
        foreach (var axis in axes)
        {
            cases = Varied(cases, axis);
        }

        return new PlanSweep(scenario, axes, cases);
    }

    /// <summary>
    /// The times of the scenario's day, from midnight in steps of some minutes, as a setting for <see cref="Over"/>.
    /// </summary>
    /// <exception cref="InvalidInputException">The step is not positive.</exception>
    public static (string Name, IEnumerable Values) Day(Scenario scenario, double minutes = 5)
    {
        Require.Positive(minutes, "step in minutes");

        // One step more than a sweep may have is enough for it to be refused.
        var stepCount = (int)Math.Min(MostPlans + 1, Math.Ceiling(MinutesPerDay / minutes));
        var midnight = scenario.Time.Date;
        var times = Enumerable.Range(0, stepCount).Select(step => midnight.AddMinutes(step * minutes));
        return (Settings.Time.Name, times);
    }

    /// <summary>Sets scenarios side by side, under their names.</summary>
    /// <exception cref="InvalidInputException">There is none.</exception>
    public static PlanSweep Compare(params IEnumerable<Scenario> scenarios)
    {
        var cases = new List<Case>();
        foreach (var scenario in scenarios)
        {
            var label = scenario.Name == "" ? $"scenario {cases.Count + 1}" : scenario.Name;
            cases.Add(new Case(At: [label], scenario));
        }

        Require.AtLeast(cases.Count, 1, "number of scenarios");

        var labels = cases.Select(each => each.At[0]);
        var axis = new SweepAxis(ComparisonAxis, unit: "", labels);
        return new PlanSweep(cases[0].Scenario, [axis], cases);
    }

    /// <summary>Checks the values of one setting, and brings each into its standard form: "l1" becomes "L1".</summary>
    private static SweepAxis AxisOf(string name, IEnumerable values)
    {
        var setting = Settings.Named(name);
        var standardValues = new List<object>();

        // The sequence may be endless. One value more than a sweep may have is enough for it to be refused.
        foreach (var value in values.Cast<object>().Take(MostPlans + 1))
        {
            var withValue = Scenario.Default.With(name, value);
            standardValues.Add(setting.PlainValueIn(withValue));
        }

        return new SweepAxis(setting.Name, setting.Unit, standardValues);
    }

    /// <summary>
    /// Whether these are one or two different settings, with at least one combination and not too many.
    /// </summary>
    private static bool CanBeSwept(IReadOnlyList<SweepAxis> axes)
    {
        if (axes.Count is not (1 or 2))
        {
            return false;
        }

        if (axes.Count == 2 && axes[0].Name == axes[1].Name)
        {
            return false;
        }

        var combinations = 1L;
        foreach (var axis in axes)
        {
            combinations *= axis.Values.Count;
        }

        return combinations is >= 1 and <= MostPlans;
    }

    /// <summary>All the cases with the axis's first value, then all of them with its second, and so on.</summary>
    private static List<Case> Varied(List<Case> cases, SweepAxis axis)
    {
        var varied = new List<Case>();
        foreach (var value in axis.Values)
        {
            foreach (var (at, scenario) in cases)
            {
                varied.Add(new Case([.. at, value], scenario.With(axis.Name, value)));
            }
        }

        return varied;
    }

    private static double Badness(SweepPoint point) => point.FailureRate ?? BadnessOfUnsolvable;

    /// <summary>A scenario that is still to be planned, and its value on each axis.</summary>
    private sealed record Case(IReadOnlyList<object> At, Scenario Scenario);
}
