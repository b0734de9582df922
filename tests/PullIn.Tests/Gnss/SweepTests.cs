using PullIn.Gnss;

namespace PullIn.Tests;

/// <summary>A sweep is nothing but the plans of its scenarios, in a known order.</summary>
public class SweepTests
{
    [Fact]
    public void Each_point_has_the_figures_of_its_own_plan()
    {
        var sweep = PlanSweep.Over(Scenario.Default, ("code sigma", new[] { 0.3, 3 }), ("epochs", new[] { 1, 5 }));

        Assert.Equal(["codeSigma", "epochs"], sweep.Axes.Select(axis => axis.Name));
        Assert.Collection(
            sweep.Points,
            point => IsPlanOf(point, codeSigma: 0.3, epochs: 1),
            point => IsPlanOf(point, codeSigma: 3, epochs: 1),
            point => IsPlanOf(point, codeSigma: 0.3, epochs: 5),
            point => IsPlanOf(point, codeSigma: 3, epochs: 5)
        );
    }

    [Fact]
    public void A_model_that_cannot_be_solved_keeps_its_place_and_is_the_worst()
    {
        var sweep = PlanSweep.Over(Scenario.Default, ("mask", new[] { 30, 80, 10 }));

        var unsolvable = sweep.Points[1];
        Assert.Null(unsolvable.FailureRate);
        Assert.False(unsolvable.MeetsTarget);
        Assert.Contains("at least 4 satellites", unsolvable.Note);
        Assert.Same(unsolvable, sweep.Worst);
        Assert.Same(sweep.Points[2], sweep.Best);
    }

    [Fact]
    public void A_comparison_numbers_the_scenarios_that_have_no_name()
    {
        var named = Scenario.Default with { Name = "roof" };

        var comparison = PlanSweep.Compare(named, Scenario.Default);

        Assert.Equal(["roof", "scenario 2"], comparison.Axes.Single().Values);
    }

    [Fact]
    public void A_day_starts_at_midnight()
    {
        var midnight = Scenario.Default.Time.Date;

        var day = PlanSweep.Day(Scenario.Default, minutes: 600);

        Assert.Equal([midnight, midnight.AddHours(10), midnight.AddHours(20)], day.Values.Cast<DateTime>());
    }

    [Fact]
    public void A_sweep_that_is_empty_or_too_large_or_varies_a_setting_twice_is_refused()
    {
        const string Rule = "one or two different settings";
        var manyEpochs = Enumerable.Range(1, 1000);
        var manyMasks = Enumerable.Range(0, 30);

        Expect.Refusal(Rule, () => PlanSweep.Over(Scenario.Default));
        Expect.Refusal(Rule, () => PlanSweep.Over(Scenario.Default, ("mask", Array.Empty<double>())));
        Expect.Refusal(Rule, () => PlanSweep.Over(Scenario.Default, ("epochs", manyEpochs), ("mask", manyMasks)));
        Expect.Refusal(Rule, () => PlanSweep.Over(Scenario.Default, ("mask", manyMasks), ("Mask", manyMasks)));
    }

    private static void IsPlanOf(SweepPoint point, double codeSigma, int epochs)
    {
        var plan = new Plan(Scenario.Default with { CodeSigma = codeSigma, Epochs = epochs });
        var positionSigma = Math.Sqrt(plan.FloatSigmas.Sum(sigma => sigma * sigma));

        Assert.Equal([codeSigma, (double)epochs], point.At);
        Assert.Equal(plan.MeetsTarget, point.MeetsTarget);
        Assert.Equal(plan.SuccessRate.Complement.Value, point.FailureRate);
        Assert.Equal(plan.FixableCount, point.Fixable);
        Assert.Equal(positionSigma, point.FloatSigma);
    }
}
