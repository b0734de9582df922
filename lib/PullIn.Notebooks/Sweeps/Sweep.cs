using System.Collections;
using Microsoft.Data.Analysis;
using PullIn.Gnss;

namespace PullIn.Notebooks;

/// <summary>
/// A <see cref="PlanSweep"/> as a notebook shows it: the plans of a scenario as one or two of its settings vary, or of
/// several scenarios, as a table or a chart. One that cannot be solved keeps its row, with the reason. Immutable.
/// </summary>
public sealed class Sweep
{
    private readonly PlanSweep plans;

    private Sweep(PlanSweep plans) => this.plans = plans;

    /// <summary>Varies one or two settings over the given values.</summary>
    /// <exception cref="InvalidInputException">
    /// A setting or a value is wrong, or there are more than 20,000 combinations.
    /// </exception>
    public static Sweep Over(Scenario scenario, params (string Name, IEnumerable Values)[] settings) =>
        new(PlanSweep.Over(scenario, settings));

    /// <summary>
    /// The times of the scenario's day, from midnight in steps of some minutes, as a setting for <see cref="Over"/>.
    /// </summary>
    /// <exception cref="InvalidInputException">The step is not positive.</exception>
    public static (string Name, IEnumerable Values) Day(Scenario scenario, double minutes = 5) =>
        PlanSweep.Day(scenario, minutes);

    /// <summary>Sets scenarios side by side, under their names.</summary>
    /// <exception cref="InvalidInputException">There is none.</exception>
    public static Sweep Compare(params IEnumerable<Scenario> scenarios) => new(PlanSweep.Compare(scenarios));

    /// <summary>
    /// One row for each plan. The failure rate is an upper bound.
    /// A σ is in metres: of the position, or of the first range if geometry-free.
    /// </summary>
    public DataFrame ToFrame()
    {
        var table = new SweepTable(plans);
        return Table.Rows(table.Titles, [.. plans.Points.Select(table.Row)]);
    }

    /// <summary>
    /// The failure rate: as a line for each value of the second setting, or as a heat map if that has more than six.
    /// </summary>
    public Figure ToFigure() => SweepChart.Of(plans);
}
