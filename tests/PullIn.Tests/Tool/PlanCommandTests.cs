using System.Text.Json.Nodes;

namespace PullIn.Tests;

/// <summary><c>pullin plan</c>, as a user types it.</summary>
public sealed class PlanCommandTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_running_example_as_a_plan()
    {
        var model = Set("model=geometry-free", "signals=L1,L2", "satellites=2");
        var noise = Set("codeSigma=0.3", "phaseSigma=0.003");

        var outcome = Tool.Call(["plan", .. model, .. noise, "--json"]);

        // These are the success rates of the papers' two-dimensional example.
        Assert.Equal(0.8591, outcome.Json<double>("bootstrappedSuccessRate"), 5e-5);
        Assert.Equal(1 - 0.8691, outcome.Json<double>("ilsFailureRate", "estimate"), 5e-5);
        Assert.StartsWith("No:", outcome.Json<string>("answer"));
    }

    [Fact]
    public void Does_adding_Galileo_help()
    {
        var outcome = Tool.Call("plan", "low-cost", "--compare", "signals=L1,E1");

        Assert.Matches("^No for .* Yes for 'with signals=L1,E1'", outcome.Succeeded().Out);
    }

    [Fact]
    public void How_long_must_a_phone_wait()
    {
        var outcome = Tool.Call("plan", "phone", "--set", "baselineKm=20");

        Assert.Matches(@"^No: .* \d+ epochs would do", outcome.Succeeded().Out);
    }

    [Fact]
    public void At_what_time_tomorrow_is_the_site_worst()
    {
        const int FiveMinuteStepsInADay = 288;

        var day = Tool.Call("plan", "survey", "--set", "time=tomorrow", "--sweep", "time", "--json");

        var rows = day.Json<JsonArray>("rows");
        var highestFailureRate = rows.Max(row => (double)row["failureRate"]);
        var untilTheWorst = day.Json<DateTime>("worst", "time") - DateTime.UtcNow;
        Assert.Equal(FiveMinuteStepsInADay, rows.Count);
        Assert.Equal(highestFailureRate, day.Json<double>("worst", "failureRate"));
        Assert.InRange(untilTheWorst.TotalHours, -1, 48);
    }

    [Fact]
    public void A_sweep_keeps_what_cannot_be_solved()
    {
        Tool.Call(SweepIntoFiles()).Succeeded();

        // After the titles come four masks for each of two sets of signals. A mask of 70° leaves too few satellites.
        var lines = File.ReadAllLines(scratch.PathOf("sweep.csv"));
        Assert.Equal(1 + 4 * 2, lines.Length);
        Assert.StartsWith("70,\"L1,E1\",,,", lines[^1]);
        Assert.Contains("satellites", lines[^1]);
    }

    [Fact]
    public void A_sweep_never_overwrites_a_file()
    {
        var edited = scratch.Write("sweep.csv", "my edits");

        var outcome = Tool.Call(SweepIntoFiles());

        outcome.Refused("--overwrite");
        Assert.Equal("my edits", File.ReadAllText(edited));
    }

    [Fact]
    public void A_sweep_never_overwrites_its_own_file_once_that_is_edited()
    {
        Tool.Call(SweepIntoFiles()).Succeeded();
        var edited = scratch.Write("sweep.csv", "my edits");

        var outcome = Tool.Call(SweepIntoFiles());

        outcome.Refused("--overwrite");
        Assert.Equal("my edits", File.ReadAllText(edited));
    }

    [Fact]
    public void A_scenario_name_stays_text()
    {
        // A spreadsheet would take this name for a formula, and a browser for markup.
        const string ScenarioJson = """
            {"Version": 1, "Name": "=1+1</script><b>", "code sigma": 1, /* as typed */ "Signals": ["l1", "e1"]}
            """;
        var file = scratch.Write("mine.json", ScenarioJson);
        var csv = scratch.PathOf("out.csv");
        var chart = scratch.PathOf("out.html");

        Tool.Call("plan", file, "survey", "--csv", csv, "--chart", chart).Succeeded();

        Assert.StartsWith("'=1+1", File.ReadAllLines(csv)[1]);
        Assert.DoesNotContain("=1+1<", File.ReadAllText(chart));
    }

    [Fact]
    public void An_almanac_brings_its_own_time()
    {
        var almanac = ReferenceData.PathOf("almanac/yuma.txt");

        var outcome = Tool.Call("plan", "--set", $"almanac={almanac}", "--json");

        Assert.Equal("", outcome.Error);
        Assert.Equal("2016-03-02T16:44:48", outcome.Json<string>("settings", "time"));
    }

    [Fact]
    public void A_stale_almanac_gets_a_warning()
    {
        var almanacOf2016 = ReferenceData.PathOf("almanac/yuma.txt");

        var outcome = Tool.Call(["plan", .. Set($"almanac={almanacOf2016}", "time=2021-01-01")]);

        Assert.Contains("too far", outcome.Succeeded().Error);
    }

    [Fact]
    public void Mistakes_are_named()
    {
        var laterVersion = scratch.Write("new.json", """{"version": 2}""");
        var misspeltSetting = scratch.Write("typo.json", """{"epoch": 2}""");

        Tool.Call("plan", "surevy").Refused("Did you mean 'survey'");
        Tool.Call("plan", laterVersion).Refused("new.json", "version");
        Tool.Call("plan", misspeltSetting).Refused("typo.json", "'epochs'");
        Tool.Call("plan", "--sweep", "codeSigma=1:2").Refused("from:to:count");
        Tool.Call("plan", "--largest", "epochs").Refused("codeSigma");
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void The_chapter_takes_parameters()
    {
        var parameters = Set("signals=L1,L2,E1,E5a", "codeSigma=0.25");

        var outcome = Tool.Start(Tool.Checkout, ["run", "notebooks/08-what-if.ipynb", .. parameters]);

        var printed = outcome.Succeeded().Out;
        Assert.StartsWith("Yes", printed);
        Assert.Contains("codeSigma=0.25", printed);
    }

    /// <summary>Each name=value with a --set before it.</summary>
    private static string[] Set(params string[] settings) =>
        [.. settings.SelectMany(setting => new[] { "--set", setting })];

    /// <summary>The arguments of a sweep over masks and signals that writes sweep.csv and sweep.html.</summary>
    private string[] SweepIntoFiles()
    {
        string[] sweeps = ["--sweep", "mask=10:70:4", "--sweep", "signals=L1/L1,E1"];
        string[] files = ["--csv", scratch.PathOf("sweep.csv"), "--chart", scratch.PathOf("sweep.html")];
        return ["plan", .. sweeps, .. files];
    }
}
