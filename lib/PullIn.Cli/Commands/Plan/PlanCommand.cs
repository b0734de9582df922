using System.CommandLine;
using PullIn.Formats;
using PullIn.Gnss;
using PullIn.Notebooks;

namespace PullIn.Cli;

internal static class PlanCommand
{
    private const int StaleAlmanacDays = 90;

    public static Command Create(Terminal terminal)
    {
        var files = new Argument<string[]>("SCENARIO") { Description = $"A scenario file or a preset: {string.Join(", ", ScenarioFile.Presets)}. Several are set side by side.", Arity = ArgumentArity.ZeroOrMore };
        var set = new Option<string[]>("--set") { Description = $"Change a setting: {string.Join(", ", Scenario.SettingNames)}, almanac.", HelpName = "name=value" };
        var compare = new Option<string[]>("--compare") { Description = "Set the scenario beside itself with this change.", HelpName = "name=value" };
        var sweep = new Option<string[]>("--sweep") { Description = "Vary a setting: name=from:to:count, or name=a/b/c. `time` alone is the whole day, every five minutes. At most twice.", HelpName = "name=values" };
        var largest = new Option<string>("--largest") { Description = "Find the largest value of this setting that still meets the success rate.", HelpName = "name" };
        var csv = new Option<string>("--csv") { Description = "Write the table here.", HelpName = "FILE" };
        var chart = new Option<string>("--chart") { Description = "Write a chart here, as a page that needs no network: the sweep, or the sky.", HelpName = "FILE" };
        var (overwrite, json) = (OutputFiles.OverwriteOption(), Report.JsonOption());
        var command = new Command("plan", "Will a measurement set-up fix its ambiguities?") { files, set, compare, sweep, largest, csv, chart, overwrite, json };
        command.SetAction(given =>
        {
            var outputs = new OutputFiles(given.GetValue(overwrite), given.GetValue(csv), given.GetValue(chart));
            var loaded = given.GetValue(files) is [_, ..] named ? named.Select(Named) : [Scenario.Default];
            Scenario[] scenarios = [.. loaded.Select(scenario => Changed(scenario, given.GetValue(set) ?? []))];
            scenarios = [.. scenarios, .. (given.GetValue(compare) ?? []).Select(change => Changed(scenarios[0], [change]).With("name", $"with {change}"))];
            if (new[] { scenarios.Length > 1, given.GetValue(sweep) is [_, ..], given.GetValue(largest) is not null }.Count(asked => asked) > 1)
            {
                throw new InvalidInputException("Ask one thing at a time: a comparison, --sweep or --largest.");
            }

            WarnOfStaleAlmanac(terminal.Error, scenarios[0]);
            var table = scenarios.Length > 1 ? Sweep.Compare(scenarios)
                : given.GetValue(sweep) is [_, ..] varied ? Sweep.Over(scenarios[0], [.. varied.Select(text => Axis(scenarios[0], text))]) : null;
            var single = table is null ? new PlanReport(scenarios[0], given.GetValue(largest)) : null;
            outputs.Write(given.GetValue(csv), () => new SweepReport(table ?? Sweep.Compare(single!.Plan.Scenario)).Csv());
            outputs.Write(given.GetValue(chart), () => ChartPage.Of(table?.ToFigure() ?? Plot.Sky("The satellites used", single!.Plan.Sky)));
            if (single is not null)
            {
                terminal.Write(given.GetValue(json), single.WriteJson, single.WriteText);
                return;
            }

            var report = new SweepReport(table!);
            terminal.Write(given.GetValue(json), report.WriteJson, report.WriteText);
        });
        return command;
    }

    private static Scenario Named(string file) => ScenarioFile.Load(file) is var scenario && scenario["name"] is "" ? scenario.With("name", Path.GetFileName(file)) : scenario;

    private static Scenario Changed(Scenario scenario, string[] changes) => SetOptions.Parse(changes).Aggregate(scenario, (changed, setting) => ScenarioFile.Set(changed, setting.Key, setting.Value));

    private static (string, System.Collections.IEnumerable) Axis(Scenario scenario, string text)
    {
        var parts = text.Split('=', 2);
        var setting = Settings.Named(parts[0]);
        if (parts is not [_, var values])
        {
            return setting.Name == "time" ? Sweep.Day(scenario) : throw new InvalidInputException($"--sweep needs the values of {setting.Name}, as {setting.Name}=from:to:count or {setting.Name}=a/b/c.");
        }

        if (setting.Range is null || !values.Contains(':'))
        {
            return (setting.Name, setting.Range is null ? values.Split('/') : values.Split('/', ','));
        }

        return ParameterValue.Parse(values.Replace(':', ','), typeof(double[])) is double[] { Length: 3 } range && !values.Contains(',') && double.IsInteger(range[2]) && range[2] is >= 2 and <= 100_000
            ? (setting.Name, Shorthand.Steps(range[0], range[1], (int)range[2]).Select(value => Math.Round(value, setting.IsWhole ? 0 : 12)).Distinct())
            : throw new InvalidInputException($"--sweep takes from:to:count, with a count from 2 to 100000, not '{Names.Excerpt(values)}'.");
    }

    private static void WarnOfStaleAlmanac(TextWriter error, Scenario scenario)
    {
        if (scenario.Almanac?.EpochNear(scenario.Time) is { } epoch && Math.Abs((scenario.Time - epoch).TotalDays) > StaleAlmanacDays)
        {
            error.WriteLine($"Warning: the almanac's week is that of {epoch:yyyy-MM-dd}, give or take 1024 weeks. That is too far from {scenario.Time:yyyy-MM-dd} to give the real sky.");
        }
    }
}
