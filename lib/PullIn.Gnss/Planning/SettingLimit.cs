namespace PullIn.Gnss;

/// <summary>How large one setting of a scenario may grow before the plan misses its target.</summary>
/// <param name="Setting">The setting that was varied.</param>
/// <param name="Largest">Its largest value that meets the target, or null if not even its least value does.</param>
internal sealed record SettingLimit(NumberSetting Setting, double? Largest)
{
    private const int SignificantDigits = 4;

    // The search ends one digit beyond those that are reported. The absolute part ends it if the limit is zero.
    private const double RelativeTolerance = 1e-5;
    private const double AbsoluteTolerance = 1e-9;

    // The settings for which a larger value makes fixing harder.
    private static readonly NumberSetting[] Searchable =
    [
        Settings.CodeSigma,
        Settings.PhaseSigma,
        Settings.BaselineKm,
        Settings.IonosphereMmPerKm,
        Settings.Mask,
    ];

    /// <summary>Whether the target is still met at the largest value that the setting can have at all.</summary>
    public bool IsUnlimited => Largest == Setting.Most;

    /// <summary>Finds the limit of the setting with this name.</summary>
    /// <exception cref="InvalidInputException">It cannot be searched for, or the model cannot be solved.</exception>
    public static SettingLimit Find(Scenario scenario, string name)
    {
        var meant = Names.Choose(name, Searchable.Select(setting => setting.Name), kind: "setting to solve for");
        var setting = Searchable.First(setting => setting.Name == meant);

        var easiest = new Plan(scenario.WithValue(setting, setting.Least));
        if (!easiest.MeetsTarget)
        {
            return new SettingLimit(setting, Largest: null);
        }

        var edge = Bisect(scenario, setting);
        return new SettingLimit(setting, RoundedDown(edge));
    }

    /// <summary>The scenario with the setting at its limit, or as it is if there is no such value.</summary>
    public Scenario AppliedTo(Scenario scenario) =>
        Largest is null ? scenario : scenario.WithValue(Setting, Largest.Value);

    /// <summary>
    /// Halves the gap between a value that meets the target and one that fails, and returns the one that meets it.
    /// </summary>
    private static double Bisect(Scenario scenario, NumberSetting setting)
    {
        if (MeetsTarget(scenario.WithValue(setting, setting.Most)))
        {
            return setting.Most;
        }

        var meeting = setting.Least;
        var failing = setting.Most;
        while (failing - meeting > RelativeTolerance * failing + AbsoluteTolerance)
        {
            var middle = (meeting + failing) / 2;
            if (MeetsTarget(scenario.WithValue(setting, middle)))
            {
                meeting = middle;
            }
            else
            {
                failing = middle;
            }
        }

        return meeting;
    }

    private static bool MeetsTarget(Scenario scenario)
    {
        try
        {
            return new Plan(scenario).MeetsTarget;
        }
        catch (InvalidInputException)
        {
            // A model that cannot be solved, as under a mask that hides most satellites, fixes nothing.
            return false;
        }
    }

    /// <summary>Keeps the first few digits. It rounds down, since a value rounded up might miss the target.</summary>
    private static double RoundedDown(double value)
    {
        // Zero has no logarithm.
        var exponent = Math.Floor(Math.Log10(Math.Max(value, AbsoluteTolerance)));
        var scale = Math.Pow(10, SignificantDigits - 1 - exponent);
        return Math.Floor(value * scale) / scale;
    }
}
