using System.CommandLine;
using PullIn.Formats;
using PullIn.Gnss;
using PullIn.Notebooks;

namespace PullIn.Cli;

/// <summary>
/// <c>pullin plan</c>: asks one question of a scenario, which is a measurement set-up. Will its ambiguities fix? How
/// large may a setting be? How does it fare in a sweep, where settings vary, or beside other scenarios?
/// </summary>
internal sealed class PlanCommand(Terminal terminal)
{
    private readonly Argument<string[]> scenarioFiles = new("SCENARIO")
    {
        Description =
            $"A scenario file or a preset: {string.Join(", ", ScenarioFile.Presets)}. Several are set side by side.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private readonly Option<string[]> set = new("--set")
    {
        Description = $"Change a setting: {string.Join(", ", Scenario.SettingNames)}, almanac.",
        HelpName = "name=value",
    };

    private readonly Option<string[]> compare = new("--compare")
    {
        Description = "Set the scenario beside itself with this change.",
        HelpName = "name=value",
    };

    private readonly Option<string[]> sweep = new("--sweep")
    {
        Description =
            "Vary a setting: name=from:to:count, or name=a/b/c. "
            + "`time` alone is the whole day, every five minutes. At most twice.",
        HelpName = "name=values",
    };

    private readonly Option<string> largest = new("--largest")
    {
        Description = "Find the largest value of this setting that still meets the success rate.",
        HelpName = "name",
    };

    private readonly Option<string> csv = new("--csv") { Description = "Write the table here.", HelpName = "FILE" };

    private readonly Option<string> chart = new("--chart")
    {
        Description = "Write a chart here, as a page that needs no network: the sweep, or the sky.",
        HelpName = "FILE",
    };

    private readonly Option<bool> overwrite = OutputFiles.OverwriteOption();

    private readonly Option<bool> json = Report.JsonOption();

    public static Command Create(Terminal terminal) => new PlanCommand(terminal).Define();

    private Command Define()
    {
        var command = new Command("plan", "Will a measurement set-up fix its ambiguities?")
        {
            scenarioFiles,
            set,
            compare,
            sweep,
            largest,
            csv,
            chart,
            overwrite,
            json,
        };
        command.SetAction(Run);
        return command;
    }

    private void Run(ParseResult given)
    {
        var outputs = new OutputFiles(given.GetValue(overwrite), given.GetValue(csv), given.GetValue(chart));
        var scenarios = ReadScenarios(given);
        var sweepOptions = given.GetValue(sweep) ?? [];
        var solveFor = given.GetValue(largest);

        var isComparison = scenarios.Count > 1;
        var isSweep = sweepOptions.Length > 0;
        RequireOneQuestion(isComparison, isSweep, solveFor is not null);

        var scenario = scenarios[0];
        WarnOfStaleAlmanac(scenario);

        if (isComparison)
        {
            ShowSweep(PlanSweep.Compare(scenarios), given, outputs);
        }
        else if (isSweep)
        {
            var settings = sweepOptions.Select(option => SweepOption.Parse(option, scenario));
            ShowSweep(PlanSweep.Over(scenario, [.. settings]), given, outputs);
        }
        else if (solveFor is not null)
        {
            var limit = FindLimit(scenario, solveFor);
            ShowPlan(limit.AppliedTo(scenario), limit, given, outputs);
        }
        else
        {
            ShowPlan(scenario, limit: null, given, outputs);
        }
    }

    /// <summary>
    /// The named scenarios or else the default one, each changed by <c>--set</c>. Then comes a variant of the first for
    /// each <c>--compare</c>.
    /// </summary>
    private List<Scenario> ReadScenarios(ParseResult given)
    {
        var files = given.GetValue(scenarioFiles) ?? [];
        var changes = given.GetValue(set) ?? [];

        var loaded = files.Select(LoadWithName).DefaultIfEmpty(Scenario.Default);
        var scenarios = loaded.Select(scenario => Changed(scenario, changes)).ToList();

        foreach (var change in given.GetValue(compare) ?? [])
        {
            var variant = Changed(scenarios[0], [change]);
            scenarios.Add(variant with { Name = $"with {change}" });
        }

        return scenarios;
    }

    /// <summary>A scenario that does not name itself is called after its file.</summary>
    private static Scenario LoadWithName(string file)
    {
        var scenario = ScenarioFile.Load(file);
        if (scenario.Name == "")
        {
            return scenario with { Name = Path.GetFileName(file) };
        }

        return scenario;
    }

    /// <summary>The scenario after some changes, each written name=value.</summary>
    private static Scenario Changed(Scenario scenario, string[] changes)
    {
        foreach (var (name, value) in SetOptions.Parse(changes))
        {
            scenario = ScenarioFile.Set(scenario, name, value);
        }

        return scenario;
    }

    /// <summary>Refuses a command line that asks more than one of the questions.</summary>
    private static void RequireOneQuestion(params bool[] isAsked)
    {
        if (isAsked.Count(asked => asked) > 1)
        {
            throw new InvalidInputException("Ask one thing at a time: a comparison, --sweep or --largest.");
        }
    }

    /// <summary>
    /// An almanac is a file of coarse orbits. It gives its date only as a week number that repeats every 1024 weeks.
    /// </summary>
    private void WarnOfStaleAlmanac(Scenario scenario)
    {
        var stale = StaleAlmanac.In(scenario);
        if (stale is null)
        {
            return;
        }

        terminal.Error.WriteLine(
            $"Warning: the almanac's week is that of {stale.MadeFor:yyyy-MM-dd}, give or take 1024 weeks. "
                + $"That is too far from {stale.UsedAt:yyyy-MM-dd} to give the real sky."
        );
    }

    /// <summary>Writes the files that were asked for, and prints the report, for a sweep or a comparison.</summary>
    private void ShowSweep(PlanSweep plans, ParseResult given, OutputFiles outputs)
    {
        var report = new SweepReport(plans);
        outputs.Write(given.GetValue(csv), report.Csv);
        outputs.Write(given.GetValue(chart), () => ChartPage.Of(SweepChart.Of(plans)));
        terminal.Write(given.GetValue(json), report.WriteJson, report.WriteText);
    }

    /// <summary>The largest value of the named setting at which the scenario still meets its target.</summary>
    private static SettingLimit FindLimit(Scenario scenario, string settingName)
    {
        // Only some settings can be searched. A name that is no setting at all is refused first, so that the message
        // suggests the nearest of all the settings.
        _ = Settings.Named(settingName);

        return SettingLimit.Find(scenario, settingName);
    }

    /// <summary>Writes the files that were asked for, and prints the report, for a single scenario.</summary>
    private void ShowPlan(Scenario scenario, SettingLimit? limit, ParseResult given, OutputFiles outputs)
    {
        var plan = new Plan(scenario);
        var report = new PlanReport(new Verdict(plan), limit);

        // The table of a single plan is that of a comparison with one row.
        outputs.Write(given.GetValue(csv), () => new SweepReport(PlanSweep.Compare(scenario)).Csv());
        outputs.Write(given.GetValue(chart), () => ChartPage.Of(Plot.Sky("The satellites used", plan.Sky)));
        terminal.Write(given.GetValue(json), report.WriteJson, report.WriteText);
    }
}
