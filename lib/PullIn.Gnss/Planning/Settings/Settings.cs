namespace PullIn.Gnss;

/// <summary>
/// Everything that a scenario can say: for each setting its name, its default and the values that it may have.
/// What each one means is told at the property of <see cref="Scenario"/> that has its name.
/// </summary>
internal static class Settings
{
    public const int MostEpochs = 10_000;

    /// <summary>
    /// Users give an almanac as they give a setting. But it is a file, so it is set where files are read.
    /// </summary>
    public const string AlmanacName = "almanac";

    public static TextSetting Name { get; } = new("name");

    public static ChoiceSetting<ObservationModel> Model { get; } =
        new(
            "model",
            initial: ObservationModel.Static,
            words: new()
            {
                [ObservationModel.Static] = "static",
                [ObservationModel.Moving] = "moving",
                [ObservationModel.GeometryFree] = "geometry-free",
                [ObservationModel.GeometryFixed] = "geometry-fixed",
                [ObservationModel.GeometryBased] = "geometry-based",
            }
        );

    public static SignalsSetting Signals { get; } = new("signals", initial: [Signal.L1, Signal.L2]);

    public static NumberSetting Satellites { get; } =
        new("satellites", unit: "per system", initial: 0, least: 0, most: 60) { IsWhole = true };

    public static SatellitesSetting Exclude { get; } = new("exclude");

    public static NumberSetting Epochs { get; } =
        new("epochs", unit: "", initial: 1, least: 1, most: MostEpochs) { IsWhole = true };

    public static NumberSetting Interval { get; } = new("interval", unit: "s", initial: 1, least: 0.001, most: 3600);

    public static NumberSetting CodeSigma { get; } =
        new("codeSigma", unit: "m, undifferenced", initial: 0.3, least: 1e-4, most: 100);

    public static NumberSetting PhaseSigma { get; } =
        new("phaseSigma", unit: "m, undifferenced", initial: 0.003, least: 1e-4, most: 1);

    public static ChoiceSetting<NoiseWeighting> Weighting { get; } =
        new(
            "weighting",
            initial: NoiseWeighting.None,
            words: new() { [NoiseWeighting.None] = "none", [NoiseWeighting.Elevation] = "elevation" }
        );

    public static NumberSetting Mask { get; } = new("mask", unit: "degrees", initial: 10, least: 0, most: 89);

    public static ChoiceSetting<IonosphereModel> Ionosphere { get; } =
        new(
            "ionosphere",
            initial: IonosphereModel.Weighted,
            words: new()
            {
                [IonosphereModel.Weighted] = "weighted",
                [IonosphereModel.Fixed] = "fixed",
                [IonosphereModel.Float] = "float",
            }
        );

    public static NumberSetting BaselineKm { get; } = new("baselineKm", unit: "km", initial: 0, least: 0, most: 5000);

    public static NumberSetting IonosphereMmPerKm { get; } =
        new("ionosphereMmPerKm", unit: "mm/km", initial: 1, least: 0, most: 1000);

    public static ChoiceSetting<TroposphereModel> Troposphere { get; } =
        new(
            "troposphere",
            initial: TroposphereModel.Fixed,
            words: new() { [TroposphereModel.Fixed] = "fixed", [TroposphereModel.Float] = "float" }
        );

    public static NumberSetting Latitude { get; } = new("latitude", unit: "degrees", initial: 52, least: -90, most: 90);

    // Longitudes are written from −180 to 180 by some, and from 0 to 360 by others.
    public static NumberSetting Longitude { get; } =
        new("longitude", unit: "degrees", initial: 4.4, least: -180, most: 360);

    public static TimeSetting Time { get; } = new("time", initial: new DateTime(2026, 1, 1, 12, 0, 0));

    // No measurement is certain to fix, and a double cannot come much closer to 1 than this.
    public static NumberSetting SuccessRate { get; } =
        new("successRate", unit: "", initial: 0.999, least: 1e-6, most: 1 - 1e-15);

    /// <summary>All the settings, in the order in which they are listed to users.</summary>
    public static IReadOnlyList<Setting> All { get; } =
    [
        Name,
        Model,
        Signals,
        Satellites,
        Exclude,
        Epochs,
        Interval,
        CodeSigma,
        PhaseSigma,
        Weighting,
        Mask,
        Ionosphere,
        BaselineKm,
        IonosphereMmPerKm,
        Troposphere,
        Latitude,
        Longitude,
        Time,
        SuccessRate,
    ];

    /// <summary>The setting that a user means by this name, whatever its letter case, spaces and hyphens.</summary>
    /// <exception cref="InvalidInputException">There is none. The message suggests the nearest.</exception>
    public static Setting Named(string name)
    {
        // The almanac is among the known names so that it can be suggested.
        var knownNames = All.Select(setting => setting.Name).Append(AlmanacName);
        var meant = Names.Choose(name, knownNames, kind: "setting");
        if (meant == AlmanacName)
        {
            Require.Fail(
                $"An almanac is a file: give it in a scenario file, with --set, or with Scenario.WithAlmanac."
            );
        }

        return All.First(setting => setting.Name == meant);
    }
}
