using PullIn.Formats;
using static PullIn.Tests.Examples;

namespace PullIn.Tests;

/// <summary>The methods of <c>pullin resolve</c> that need not end in one integer vector.</summary>
public sealed class ResolveMethodTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(ReferenceData.Cases), "bie", MemberType = typeof(ReferenceData))]
    public void Reference_cases_give_the_expected_bie_estimate(string name)
    {
        var expected = ReferenceData.Expected<double[]>(name, "bie");

        var outcome = Tool.Call("resolve", ReferenceData.PathOf($"{name}.json"), "--method", "bie", "--json");

        Expect.Near(expected, outcome.Json<double[]>("ambiguities"), 1e-5);
        Assert.InRange(outcome.Json<double>("errorBound"), 0, 1e-6);
    }

    [Fact]
    public void Bie_says_when_the_budget_ends_first()
    {
        var file = WriteHardSolution();

        var asJson = Tool.Call("resolve", file, "--method", "bie", "--max-nodes", "1e3", "--json");
        var asText = Tool.Call("resolve", file, "--method", "bie", "--max-nodes", "1e3").Succeeded();

        Assert.False(asJson.Json<bool>("meetsTolerance"));
        Assert.Contains("budget ran out", asText.Out);
    }

    [Fact]
    public void Bie_refuses_a_tolerance_of_zero()
    {
        var outcome = Tool.Call("resolve", WriteHardSolution(), "--method", "bie", "--tolerance", "0");

        outcome.Refused("tolerance");
    }

    [Fact]
    public void The_ratio_test_keeps_the_float_solution_unless_it_accepts()
    {
        // The float 7.2 has a ratio of 16, which passes the usual threshold of 3.
        var accepted = ResolveOneAmbiguity("--method", "ratio", "--json");
        var refused = ResolveOneAmbiguity("--method", "ratio", "--threshold", "17", "--json");

        Assert.Equal([7.0], accepted.Json<double[]>("ambiguities"));
        Assert.Equal([7.2], refused.Json<double[]>("ambiguities"));
    }

    [Fact]
    public void A_fixed_failure_rate_refuses_even_a_high_ratio_in_a_weak_model()
    {
        // With a σ of 0.3 one fix in ten is wrong. Accepting ratios from 16 up, or residuals up to 0.2, would still
        // have a failure rate of 0.8 %, and the default allows 0.1 %.
        var outcome = ResolveOneAmbiguity("--method", "ffrt", "--json");

        Assert.False(outcome.Json<bool>("accepted"));
    }

    [Fact]
    public void The_statistic_of_the_aperture_test_is_twice_the_residual()
    {
        var outcome = ResolveOneAmbiguity("--method", "aperture", "--json");

        // The statistic is the least scale at which the interval from −½ to ½ still holds the residual 0.2.
        Assert.Equal(0.4, outcome.Json<double>("statistic"), 1e-12);
    }

    [Fact]
    public void Within_lists_the_candidates_inside_the_radius_or_says_that_there_is_none()
    {
        var wide = ResolveOneAmbiguity("--method", "within", "--squared-radius", "8", "--json");
        var narrow = ResolveOneAmbiguity("--method", "within", "--squared-radius", "0.1").Succeeded();

        long[][] sevenAndEight =
        [
            [7],
            [8],
        ];
        Assert.Equal(sevenAndEight, wide.Json<long[][]>("candidates"));
        Assert.Contains("No integer vector", narrow.Out);
    }

    [Fact]
    public void Partial_fixing_keeps_the_float_solution_if_nothing_is_precise_enough()
    {
        var outcome = ResolveOneAmbiguity("--method", "partial").Succeeded();

        Assert.Contains("float solution stands", outcome.Out);
    }

    /// <summary>
    /// Resolves the float 7.2 with a σ of 0.3. The squared distances of 7 and 8 are 0.44 and 7.1, a ratio of 16.
    /// </summary>
    private Outcome ResolveOneAmbiguity(params string[] options)
    {
        var file = scratch.Write("one.txt", "7.2 0.09");
        return Tool.Call(["resolve", file, .. options]);
    }

    /// <summary>
    /// Thirty ambiguities with a mean σ (ADOP) of a quarter cycle. That is too imprecise for a few candidates to hold
    /// all the weight, and too precise for the float solution to be the answer, so the BIE sum is long.
    /// </summary>
    private string WriteHardSolution()
    {
        var random = new Random(4);
        var floats = Floats(random, 30);
        var q = Correlated(random, 30).WithAdop(0.25);
        return scratch.Write("hard.json", FloatSolutionFile.ToJson(new FloatSolution(floats, q)));
    }
}
