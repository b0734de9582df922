using PullIn.Formats;
using PullIn.Gnss;

namespace PullIn.Tests;

/// <summary><c>pullin resolve</c> as a user runs it: the integers that it finds, and what it refuses.</summary>
public sealed class ResolveTests : IDisposable
{
    /// <summary>Two ambiguities so correlated that rounding, bootstrapping and least squares all disagree.</summary>
    private const string SmallSolution = """
        {"ambiguities": [3.38, -1.42], "covariance": [[4.97, 3.87], [3.87, 3.02]]}
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(ReferenceData.Cases), "candidates", MemberType = typeof(ReferenceData))]
    public void Reference_cases_give_the_expected_best_two(string name)
    {
        var candidates = ReferenceData.Expected<long[][]>(name, "candidates");
        var norms = ReferenceData.Expected<double[]>(name, "squaredNorms");

        var outcome = Tool.Call("resolve", ReferenceData.PathOf($"{name}.json"), "--json");

        Assert.Equal(candidates, outcome.Json<long[][]>("candidates"));
        Assert.Equal(candidates[0], outcome.Json<long[]>("ambiguities"));
        foreach (var (expected, actual) in norms.Zip(outcome.Json<double[]>("squaredNorms")))
        {
            Expect.Relative(expected, actual, 1e-5);
        }

        Expect.Relative(norms[1] / norms[0], outcome.Json<double>("ratio"), 1e-5);
        Assert.True(outcome.Json<bool>("optimal"));
    }

    [Theory]
    [InlineData("--method rounding", 3, -1)]
    [InlineData("--method bootstrapping", 3, -2)]
    [InlineData("--method bootstrapping --decorrelate", 4, -1)]
    [InlineData("--candidates 1", 4, -1)]
    public void Each_method_gives_its_own_integers(string options, long first, long second)
    {
        var path = scratch.Write("a.json", SmallSolution);

        var outcome = Tool.Call(["resolve", path, "--json", .. options.Split(' ')]);

        Assert.Equal([first, second], outcome.Json<long[]>("ambiguities"));
    }

    [Theory]
    [InlineData("3.38, 4.97, 3.87\r\n-1.42, 3.87, 3.02\r\n")]
    [InlineData("# a, then Q\n3.38\t4.97  3.87\n\n-1.42 3.87 3.02")]
    public void A_table_reads_as_the_same_solution(string table)
    {
        var fromJson = Tool.Call("resolve", scratch.Write("a.json", SmallSolution)).Succeeded();
        var fromTable = Tool.Call("resolve", scratch.Write("a.txt", table));

        Assert.Equal(fromJson, fromTable);
    }

    [Fact]
    public void A_stored_baseline_comes_back_whole_and_is_fixed()
    {
        const double TrueRange = 12.345;
        long[] trueAmbiguities = [5, -7];
        var model = ShortBaseline.GeometryFree([Signal.L1, Signal.L2], Noise.DoubleDifferenced(0.1, 0.001));
        var observations = model.Simulate(trueAmbiguities, [TrueRange], count: 1, seed: 1).Single();
        var solution = model.Solve(observations);
        var path = scratch.Write("a.json", FloatSolutionFile.ToJson(solution));

        var loaded = FloatSolutionFile.Load(path);
        var outcome = Tool.Call("resolve", path, "--json");

        Assert.Equal(solution.JointCovariance.ToMatrix(), loaded.JointCovariance.ToMatrix());
        Assert.Equal(TrueRange, outcome.Json<double[]>("baseline")[0], 0.003);
    }

    [Fact]
    public void An_exhausted_budget_is_reported()
    {
        var path = scratch.Write("a.json", SmallSolution);

        var asJson = Tool.Call("resolve", path, "--max-nodes", "2", "--json");
        var asText = Tool.Call("resolve", path, "--max-nodes", "2");

        Assert.False(asJson.Json<bool>("optimal"));
        Assert.Contains("NOT proven", asText.Out);
    }

    [Fact]
    public void An_infinite_ratio_is_null_in_json()
    {
        // The float is an integer, so the best squared distance is zero.
        var path = scratch.Write("a.json", """{"ambiguities": [3], "covariance": [[1]]}""");

        var outcome = Tool.Call("resolve", path, "--json");

        Assert.Null(outcome.Json<double?>("ratio"));
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData("[1, 2, 3]", "covariance is needed too")]
    [InlineData("{\n\"ambiguities\": [1 2]}", "Line 2")]
    [InlineData("""{"covariance": [[1]]}""", "\"ambiguities\" is missing")]
    [InlineData("""{"ambiguities": [1], "ambiguities": [2], "covariance": [[1]]}""", "Duplicate")]
    [InlineData(
        """{"ambiguities": [1, NaN], "covariance": [[1, 0], [0, 1]]}""",
        "\"ambiguities\" has \"NaN\" in entry 2"
    )]
    [InlineData(
        """{"ambiguities": [1, 2], "covariance": [[1, 0], [null, 1]]}""",
        "\"covariance\" has null in row 2, entry 1"
    )]
    [InlineData("""{"ambiguities": [1], "covariance": [[1e999]]}""", "not a finite number")]
    [InlineData("""{"ambiguities": [1], "covariance": [1, 2]}""", "not square")]
    [InlineData("""{"ambiguities": [1, 2], "covariance": [[1, 2], [2, 1]]}""", "pivot 2")]
    [InlineData("""{"ambiguities": [1], "covariance": [[1]], "baseline": [2]}""", "\"baselineCovariance\" is missing")]
    [InlineData("""{"ambiguities": [1], "covariance": [[1]], "version": 2}""", "reads version 1")]
    [InlineData("1 1 0\n2 0", "Line 2 has 2 numbers")]
    [InlineData("1 x", "Line 1, field 2")]
    public void A_bad_file_is_refused_with_file_place_and_cause(string content, string cause)
    {
        var path = scratch.Write("bad.json", content);

        var outcome = Tool.Call("resolve", path);

        outcome.Refused("bad.json", cause);
    }

    [Fact]
    public void Anything_but_an_existing_file_is_refused()
    {
        Tool.Call("resolve", scratch.PathOf("absent.json")).Refused("absent.json", "no such file");
        Tool.Call("resolve", scratch.Folder).Refused("folder");
        Tool.Call("resolve").Refused("resolve --help");
    }

    [Fact]
    public void Bad_options_are_refused()
    {
        var path = scratch.Write("a.json", SmallSolution);

        Tool.Call("resolve", path, "--method", "guess").Refused("guess", "ils");
        Tool.Call("resolve", path, "--candidates", "0").Refused("--candidates");
        Tool.Call("resolve", path, "--candidates", "many").Refused("many");
    }
}
