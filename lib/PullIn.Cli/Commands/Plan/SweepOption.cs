using System.Collections;
using PullIn.Gnss;
using PullIn.Notebooks;

namespace PullIn.Cli;

/// <summary>
/// Reads the text after <c>--sweep</c>: a range such as <c>mask=10:40:7</c>, a list such as <c>signals=L1/L1,E1</c>,
/// or <c>time</c> alone for the whole day.
/// </summary>
internal static class SweepOption
{
    private const int FewestValues = 2;
    private const int MostValues = 100_000;

    // The values of a range are rounded to this many decimals, which turns 0.30000000000000004 back into 0.3.
    private const int StepDecimals = 12;

    /// <summary>The setting to vary and its values, as <see cref="PlanSweep.Over"/> takes them.</summary>
    public static (string Name, IEnumerable Values) Parse(string text, Scenario scenario)
    {
        var nameAndValues = text.Split('=', 2);
        var setting = Settings.Named(nameAndValues[0]);
        if (nameAndValues.Length == 2)
        {
            return (setting.Name, ValuesOf(setting, nameAndValues[1]));
        }

        if (setting == Settings.Time)
        {
            return PlanSweep.Day(scenario);
        }

        var name = setting.Name;
        throw new InvalidInputException(
            $"--sweep needs the values of {name}, as {name}=from:to:count or {name}=a/b/c."
        );
    }

    private static IEnumerable ValuesOf(Setting setting, string text)
    {
        // A list of signals holds commas and a time holds colons, so only a slash can part values that are no numbers.
        if (setting is not NumberSetting numberSetting)
        {
            return text.Split('/');
        }

        if (text.Contains(':'))
        {
            return Range(numberSetting, text);
        }

        return text.Split('/', ',');
    }

    /// <summary>The evenly spaced values of from:to:count. For a whole-number setting, repeats are dropped.</summary>
    private static IEnumerable<double> Range(NumberSetting setting, string text)
    {
        // The three numbers are read as a list with commas, so a comma of the user's own would be misread.
        if (text.Contains(','))
        {
            throw NotARange(text);
        }

        var numbers = ParameterValue.Parse(text.Replace(':', ','), typeof(double[])) as double[];
        if (numbers is not [var from, var to, var count])
        {
            throw NotARange(text);
        }

        if (!double.IsInteger(count) || count < FewestValues || count > MostValues)
        {
            throw NotARange(text);
        }

        var decimals = setting.IsWhole ? 0 : StepDecimals;
        var steps = Shorthand.Steps(from, to, (int)count);
        return steps.Select(value => Math.Round(value, decimals)).Distinct();
    }

    private static InvalidInputException NotARange(string text) =>
        new(
            $"--sweep takes from:to:count, with a count from {FewestValues} to {MostValues}, "
                + $"not '{Names.Excerpt(text)}'."
        );
}
