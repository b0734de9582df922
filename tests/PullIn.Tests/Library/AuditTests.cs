using static PullIn.Tests.Examples;

namespace PullIn.Tests;

/// <summary>An audit passes sound estimators, and finds each kind of fault in unsound ones.</summary>
public class AuditTests
{
    [Fact]
    public void The_built_in_estimators_pass()
    {
        Estimator[] builtIn =
        [
            Estimator.Rounding,
            Estimator.Bootstrapping.AfterDecorrelation(),
            Estimator.LeastSquares,
        ];

        Assert.All(builtIn, estimator => Assert.Null(Audit.Admissibility(estimator, Running, ties: true)));
        Assert.All(builtIn, estimator => Assert.Null(Audit.Bias(estimator, Running, samples: 2000)));
    }

    [Fact]
    public void A_counterexample_really_breaks_remove_restore()
    {
        var truncating = Entrywise(Math.Truncate);

        var fault = Audit.Admissibility(truncating, Running);

        // Remove-restore is the rule that whole cycles added to the floats come out added to the integers.
        var shift = fault.Integers;
        double[] shiftedFloats = [.. fault.Ambiguities.Zip(shift, (x, cycles) => x + cycles)];
        var shiftedThenFixed = truncating.Fix(shiftedFloats, Running);
        var fixedThenShifted = truncating.Fix(fault.Ambiguities, Running).Zip(shift, (z, cycles) => z + cycles);
        Assert.NotEqual(fixedThenShifted, shiftedThenFixed);
    }

    [Fact]
    public void Ties_to_even_are_a_fault_only_on_request()
    {
        var tiesToEven = Entrywise(Math.Round);

        var withoutTies = Audit.Admissibility(tiesToEven, Running);
        var withTies = Audit.Admissibility(tiesToEven, Running, ties: true);

        Assert.Null(withoutTies);
        Assert.Contains("Remove-restore", withTies.Explanation);
    }

    [Fact]
    public void An_estimator_that_sometimes_gives_no_answer_has_a_gap()
    {
        var givingUp = Entrywise(x => x > 1.5 ? throw new ArgumentException("too far") : Math.Round(x));

        var fault = Audit.Admissibility(givingUp, Running);

        Assert.Contains("gap", fault.Explanation);
    }

    [Fact]
    public void An_estimator_that_answers_at_random_has_an_overlap()
    {
        var random = new Random(1);
        var dithering = Entrywise(x => Math.Floor(x + random.NextDouble()));

        var fault = Audit.Admissibility(dithering, Running);

        Assert.Contains("overlap", fault.Explanation);
    }

    [Fact]
    public void A_small_bias_is_found_at_the_first_truth()
    {
        var roundingUpEarly = Entrywise(x => Math.Floor(x + 0.52));

        var fault = Audit.Bias(roundingUpEarly, Running);

        Assert.Equal([0, 0], fault.Integers);
    }

    [Fact]
    public void A_bias_is_found_even_if_zero_hides_it()
    {
        // Shrinking is symmetric about zero, so it shows only when the truth is something else.
        var shrinking = Entrywise(x => Math.Round(0.9 * x));

        var fault = Audit.Bias(shrinking, Running);

        Assert.Equal([1, 1], fault.Integers);
    }

    /// <summary>An estimator that applies one rule to each ambiguity on its own.</summary>
    private static Estimator Entrywise(Func<double, double> rule) =>
        Estimator.Create("mine", (floats, _) => Array.ConvertAll(floats, x => (long)rule(x)));
}
