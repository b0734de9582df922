using System.Text.Json;
using PullIn.Gnss;

namespace PullIn.Formats;

/// <summary>Scenarios as JSON objects of their settings, and the presets that come with the library.</summary>
/// <remarks>
/// A scenario is a measurement set-up to plan for, such as <c>{ "signals": ["L1", "L2"], "baselineKm": 20 }</c>. It may
/// name an almanac, which is a file of the satellites' coarse orbits.
/// </remarks>
public static class ScenarioFile
{
    private const int FormatVersion = 1;

    // An almanac's week number repeats every 1024 weeks, or 7168 days, so it could mean any of several dates. The one
    // nearest to this many days ago lies within half a cycle, 3584 days, of then. It is therefore the latest of the
    // dates that are at most 84 days in the future.
    private const int DaysUnderHalfACycle = 3500;

    /// <summary>The names of the presets.</summary>
    public static IReadOnlyList<string> Presets { get; } = ["survey", "low-cost", "phone", "long-baseline"];

    /// <summary>
    /// Reads a scenario file or, if there is no such file, the preset of that name.
    /// An almanac's path counts from the file's folder.
    /// </summary>
    /// <exception cref="InvalidInputException">
    /// It is neither, or a setting is wrong. The message names file, setting and cause.
    /// </exception>
    public static Scenario Load(string pathOrPreset)
    {
        // A missing phone.json should be reported as a missing file, not as a misspelt preset.
        var looksLikePath = pathOrPreset.AsSpan().ContainsAny(@"./\");
        if (looksLikePath || File.Exists(pathOrPreset))
        {
            return LoadFile(pathOrPreset);
        }

        return LoadPreset(pathOrPreset);
    }

    /// <summary>
    /// As <see cref="Scenario.With"/>, for text as it is typed.
    /// It also takes an almanac's path, and now, today or tomorrow for the time.
    /// </summary>
    /// <exception cref="InvalidInputException">There is no such setting, or it cannot have this value.</exception>
    public static Scenario Set(Scenario scenario, string name, string value)
    {
        if (IsAlmanac(name))
        {
            return WithAlmanacFrom(scenario, path: value);
        }

        var isTime = Names.Plain(name) == Settings.Time.Name;
        var relativeTime = isTime ? RelativeTime(value) : null;
        if (relativeTime is not null)
        {
            return scenario with { Time = relativeTime.Value };
        }

        return scenario.With(name, value);
    }

    /// <summary>The scenario that a JSON text holds. An almanac's path counts from the given folder.</summary>
    internal static Scenario Parse(string text, string folder)
    {
        using var document = JsonInput.Parse(text);
        var scenario = Scenario.Default;
        foreach (var (name, member) in JsonInput.Members(document, "the settings of a scenario", FormatVersion))
        {
            var value = AsTyped(name, member);
            if (IsAlmanac(name))
            {
                value = Path.Combine(folder, value);
            }

            scenario = Set(scenario, name, value);
        }

        return scenario;
    }

    private static Scenario LoadFile(string path)
    {
        var (text, encodingIsGuessed) = InputFile.ReadBytes(path, bytes => TextDecoding.Decode(bytes));
        var folder = Path.GetDirectoryName(path) ?? "";
        var scenario = InputFile.WithPathInRefusal(path, () => Parse(text, folder));

        // Any text is a valid name, so there alone a wrong guess at the encoding would pass unnoticed.
        TextDecoding.DoubtNames(path, encodingIsGuessed, [scenario.Name], Console.Error.WriteLine);
        return scenario;
    }

    /// <summary>The presets are the files of data/scenarios, which the build embeds in this library.</summary>
    private static Scenario LoadPreset(string name)
    {
        var preset = Names.Choose(name, Presets, kind: "file or preset");
        var resource = typeof(ScenarioFile).Assembly.GetManifestResourceStream($"{preset}.json")!;
        using var reader = new StreamReader(resource);
        return Parse(reader.ReadToEnd(), folder: "");
    }

    private static bool IsAlmanac(string name) => Names.Plain(name) == Settings.AlmanacName;

    /// <summary>A scenario without a time of its own takes the time for which the almanac was made.</summary>
    private static Scenario WithAlmanacFrom(Scenario scenario, string path)
    {
        var almanac = AlmanacFile.Load(path);
        if (scenario.Gives(Settings.Time))
        {
            return scenario with { Almanac = almanac };
        }

        var madeFor = almanac.EpochNear(DateTime.UtcNow.AddDays(-DaysUnderHalfACycle));
        return scenario with { Almanac = almanac, Time = madeFor };
    }

    /// <summary>The time that now, today or tomorrow stands for, or null for any other text.</summary>
    private static DateTime? RelativeTime(string word)
    {
        var now = DateTime.UtcNow;
        var wholeMinutes = Math.Floor(now.TimeOfDay.TotalMinutes);
        return Names.Plain(word) switch
        {
            "now" => now.Date.AddMinutes(wholeMinutes),
            "today" => now.Date,
            "tomorrow" => now.Date.AddDays(1),
            _ => null,
        };
    }

    /// <summary>A JSON value as it would be typed after <c>--set</c>: ["L1", "L2"] becomes L1,L2.</summary>
    private static string AsTyped(string name, JsonElement value)
    {
        if (value.ValueKind != JsonValueKind.Array)
        {
            return ItemAsTyped(name, value);
        }

        var items = value.EnumerateArray().Select(item => ItemAsTyped(name, item));
        return string.Join(',', items);
    }

    private static string ItemAsTyped(string name, JsonElement item) =>
        item.ValueKind switch
        {
            JsonValueKind.String => JsonInput.Text(item),
            JsonValueKind.Number => item.GetRawText(),
            _ => throw Require.Refusal(
                $"'{Names.Excerpt(name)}' takes a number or a text, not {JsonInput.Quote(item)}."
            ),
        };
}
