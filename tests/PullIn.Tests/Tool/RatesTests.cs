using System.Text.Json.Nodes;
using PullIn.Formats;

namespace PullIn.Tests;

/// <summary><c>pullin rates</c> as a user runs it, mostly on the two-dimensional running example.</summary>
public sealed class RatesTests : IDisposable
{
    // The exact rates of the running example, which is that of Teunissen, "GPS and integer estimation", figure 7.
    // ILS stands for integer least squares.
    private const double RoundingSuccessRate = 0.841825;
    private const double BootstrappedSuccessRate = 0.859051;
    private const double IlsSuccessRate = 0.869101;
    private const double IlsFailureRate = 1 - IlsSuccessRate;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_covariance_alone_gives_exact_rates_in_two_dimensions()
    {
        var outcome = Rates("--json");

        Assert.Equal(0.278334, outcome.Json<double>("adop"), 5e-7);
        Assert.Equal(BootstrappedSuccessRate, outcome.Json<double>("bootstrappedSuccessRate"), 5e-7);
        Assert.Equal(IlsFailureRate, outcome.Json<double>("ilsFailureRate", "estimate"), 5e-7);
    }

    [Fact]
    public void Each_bound_lies_on_the_side_that_it_names()
    {
        var bounds = Rates("--json").Json<JsonArray>("bounds");

        var onLeastSquares = bounds.Where(bound => (string)bound["estimator"] == "ils").ToArray();
        Assert.Equal(8, onLeastSquares.Length);
        foreach (var bound in onLeastSquares)
        {
            var side = (double)bound["successRate"] < IlsSuccessRate ? "lower" : "upper";
            Assert.Equal(side, (string)bound["kind"]);
        }
    }

    [Fact]
    public void Samples_ask_for_a_simulation_that_the_seed_fixes()
    {
        var outcome = Rates("--samples", "2e5", "--seed", "3", "--json");
        var sameSeed = Rates("--samples", "200000", "--seed", "3", "--json");
        var otherSeed = Rates("--samples", "2e5", "--seed", "4", "--json");

        var low = outcome.Json<double>("ilsFailureRate", "low");
        var high = outcome.Json<double>("ilsFailureRate", "high");
        Assert.InRange(IlsFailureRate, low, high);
        Assert.Equal(outcome, sameSeed);
        Assert.NotEqual(outcome, otherSeed);
    }

    [Fact]
    public void The_text_says_how_many_samples_were_simulated()
    {
        var outcome = Rates("--samples", "1000").Succeeded();

        Assert.Contains("simulation of 1000 samples", outcome.Out);
    }

    [Fact]
    public void Counts_depend_neither_on_the_vector_unit_nor_on_how_the_stream_is_divided()
    {
        var q = Examples.Correlated(new Random(1), 9).WithAdop(0.25);
        var file = scratch.Write("nine.json", FloatSolutionFile.ToJson(new FloatSolution(new double[9], q)));

        var whole = Tool.Call("rates", file, "--samples", "90000", "--threads", "1", "--json").Json<long>("failures");
        long[] parts =
        [
            CountFailures(file, withoutInstructions: "AVX512", firstSample: 0, samples: 30_001),
            CountFailures(file, withoutInstructions: "AVX2", firstSample: 30_001, samples: 29_999),
            CountFailures(file, withoutInstructions: "HWIntrinsic", firstSample: 60_000, samples: 30_000),
        ];

        // The sum shows something only if there are many of both failures and successes.
        Assert.InRange(whole, 1000, 89_000);
        Assert.Equal(whole, parts.Sum());
    }

    [Theory]
    [MemberData(nameof(ReferenceData.Cases), "ilsFailureRate", MemberType = typeof(ReferenceData))]
    public void Reference_failure_rates(string name)
    {
        var expected = ReferenceData.Expected<double>(name, "ilsFailureRate");

        var outcome = Tool.Call("rates", ReferenceData.PathOf($"{name}.json"), "--json");

        Expect.Relative(expected, outcome.Json<double>("ilsFailureRate", "estimate"), 0.03);
        Assert.True(outcome.Json<double>("ilsFailureRate", "low") < outcome.Json<double>("ilsFailureRate", "high"));
        Assert.Contains("importance sampling", outcome.Json<string>("ilsFailureRate", "method"));
    }

    [Fact]
    public void An_estimator_adds_its_simulated_rate()
    {
        var rates = Rates("--json", "--method", "rounding").Json<JsonArray>("rates");

        var added = rates[^1];
        Assert.Equal(RoundingSuccessRate, (double)added["successRate"], 0.005);
    }

    [Fact]
    public void An_acceptance_test_adds_the_failure_rate_that_it_promised()
    {
        var aperture = Rates("--json", "--method", "aperture", "--failure-rate", "0.01");
        var ratio = Rates("--json", "--method", "ffrt", "--failure-rate", "0.01");

        // The aperture is computed exactly. The ratio threshold is simulated, and errs on the safe side.
        Assert.Equal(0.01, aperture.Json<double>("decision", "failure", "estimate"), 1e-6);
        Assert.InRange(ratio.Json<double>("decision", "failure", "estimate"), 0.008, 0.0102);
    }

    [Fact]
    public void Partial_fixing_adds_the_size_of_its_subset()
    {
        var outcome = Rates("--json", "--method", "partial", "--success-rate", "0.9");

        Assert.Equal(1, outcome.Json<int>("partial", "fixedCount"));
    }

    [Fact]
    public void A_bias_of_zero_adds_the_unbiased_rate()
    {
        var outcome = Rates("--json", "--bias", "0,0");

        Assert.Equal(IlsFailureRate, outcome.Json<double>("biased", "ilsFailureRate", "estimate"), 1e-6);
    }

    [Fact]
    public void Bie_adds_a_mean_squared_error_below_that_of_the_floats()
    {
        const double SumOfFloatVariances = 0.0847 + 0.0865;

        var outcome = Rates("--json", "--method", "bie");

        Assert.InRange(outcome.Json<double>("meanSquaredError", "bie"), 0.1, SumOfFloatVariances);
    }

    [Theory]
    [InlineData("ratio")]
    [InlineData("partial")]
    [InlineData("bie")]
    [InlineData("blocks")]
    public void Each_kind_of_method_can_be_printed_as_text(string method) => Rates("--method", method).Succeeded();

    [Fact]
    public void Options_that_would_be_ignored_or_misread_are_refused()
    {
        Rates("--threshold", "2").Refused("--threshold goes with");
        Rates("--method", "ratio", "--threshold", "0.5").Refused("Delft");
        Rates("--method", "ratio", "--threshold", "1,5").Refused("a number");
        Rates("--method", "difference").Refused("--threshold");
        Rates("--bias", "0.1").Refused("2 biases");
    }

    [Theory]
    [InlineData("0")]
    [InlineData("-5")]
    [InlineData("many")]
    public void A_bad_number_of_samples_is_refused(string samples) => Rates("--samples", samples).Refused("samples");

    /// <summary>Runs the command on the covariance of the running example.</summary>
    private Outcome Rates(params string[] options)
    {
        var file = scratch.Write("q.json", """{"covariance": [[0.0847, -0.0364], [-0.0364, 0.0865]]}""");
        return Tool.Call(["rates", file, .. options]);
    }

    /// <summary>Simulates a range of samples in a new process, with one set of instructions turned off.</summary>
    private long CountFailures(string file, string withoutInstructions, int firstSample, int samples)
    {
        var environment = new Dictionary<string, string> { [$"DOTNET_Enable{withoutInstructions}"] = "0" };
        string[] arguments = ["rates", file, "--first-sample", $"{firstSample}", "--samples", $"{samples}", "--json"];
        return Tool.Start(scratch.Folder, environment, arguments).Json<long>("failures");
    }
}
