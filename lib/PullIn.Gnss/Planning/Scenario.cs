using System.Collections.Immutable;
using System.Globalization;

namespace PullIn.Gnss;

/// <summary>
/// A measurement set-up. Start from <see cref="Default"/> or from a scenario file, and change what differs, as in
/// <c>phone with { BaselineKm = 20 }</c>. A value that a setting cannot have is refused there and then, with an
/// <see cref="InvalidInputException"/>, so every scenario holds valid settings. Immutable.
/// </summary>
/// <remarks>
/// Files and <c>pullin plan --set</c> name the same settings as text, such as <c>baselineKm</c>.
/// <see cref="With"/> and the indexer take those names.
/// </remarks>
public sealed record Scenario
{
    // The settings that were given, each with its validated value. All others have their defaults.
    // The field changes only while a new scenario is being made from a copy of another.
    private ImmutableDictionary<Setting, object> given = [];

    private Scenario() { }

    /// <summary>One epoch of GPS L1 and L2 on a short static baseline.</summary>
    public static Scenario Default { get; } = new();

    /// <summary>The names of the settings, as files and the command line write them.</summary>
    public static IReadOnlyList<string> SettingNames { get; } = [.. Settings.All.Select(setting => setting.Name)];

    /// <summary>A label for tables. It may be empty.</summary>
    public string Name
    {
        get => Get(Settings.Name);
        init => Set(Settings.Name, value);
    }

    /// <summary>What is known of the ranges to the satellites.</summary>
    public ObservationModel Model
    {
        get => Get(Settings.Model);
        init => Set(Settings.Model, value);
    }

    /// <summary>The signals that both receivers track: at least one. They decide which systems are used.</summary>
    public IReadOnlyList<Signal> Signals
    {
        get => Get(Settings.Signals);
        init => Set(Settings.Signals, value);
    }

    /// <summary>How many satellites of each system are used, the highest first, or 0 for all in view.</summary>
    public int Satellites
    {
        get => (int)Get(Settings.Satellites);
        init => Set(Settings.Satellites, value);
    }

    /// <summary>The satellites not to use.</summary>
    public IReadOnlyList<Satellite> Exclude
    {
        get => Get(Settings.Exclude);
        init => Set(Settings.Exclude, value);
    }

    /// <summary>How many epochs are measured, from 1 to 10,000.</summary>
    public int Epochs
    {
        get => (int)Get(Settings.Epochs);
        init => Set(Settings.Epochs, value);
    }

    /// <summary>The seconds from one epoch to the next.</summary>
    public double Interval
    {
        get => Get(Settings.Interval);
        init => Set(Settings.Interval, value);
    }

    /// <summary>The σ of one undifferenced code range, in metres. A double difference has twice this.</summary>
    public double CodeSigma
    {
        get => Get(Settings.CodeSigma);
        init => Set(Settings.CodeSigma, value);
    }

    /// <summary>The σ of one undifferenced carrier phase, in metres. A double difference has twice this.</summary>
    public double PhaseSigma
    {
        get => Get(Settings.PhaseSigma);
        init => Set(Settings.PhaseSigma, value);
    }

    /// <summary>Whether low satellites are noisier than high ones.</summary>
    public NoiseWeighting Weighting
    {
        get => Get(Settings.Weighting);
        init => Set(Settings.Weighting, value);
    }

    /// <summary>The lowest elevation at which a satellite is used, in degrees.</summary>
    public double Mask
    {
        get => Get(Settings.Mask);
        init => Set(Settings.Mask, value);
    }

    /// <summary>What is assumed of the ionosphere between the receivers.</summary>
    public IonosphereModel Ionosphere
    {
        get => Get(Settings.Ionosphere);
        init => Set(Settings.Ionosphere, value);
    }

    /// <summary>The distance between the receivers, in kilometres.</summary>
    public double BaselineKm
    {
        get => Get(Settings.BaselineKm);
        init => Set(Settings.BaselineKm, value);
    }

    /// <summary>For a weighted ionosphere: the σ of the L1 delay between the receivers, per kilometre.</summary>
    public double IonosphereMmPerKm
    {
        get => Get(Settings.IonosphereMmPerKm);
        init => Set(Settings.IonosphereMmPerKm, value);
    }

    /// <summary>What is assumed of the troposphere between the receivers.</summary>
    public TroposphereModel Troposphere
    {
        get => Get(Settings.Troposphere);
        init => Set(Settings.Troposphere, value);
    }

    /// <summary>Where the receivers are, in degrees north.</summary>
    public double Latitude
    {
        get => Get(Settings.Latitude);
        init => Set(Settings.Latitude, value);
    }

    /// <summary>Where the receivers are, in degrees east.</summary>
    public double Longitude
    {
        get => Get(Settings.Longitude);
        init => Set(Settings.Longitude, value);
    }

    /// <summary>When the first epoch is, in GPS time.</summary>
    public DateTime Time
    {
        get => Get(Settings.Time);
        init => Set(Settings.Time, value);
    }

    /// <summary>The target: the probability with which all ambiguities should be fixed correctly.</summary>
    public double SuccessRate
    {
        get => Get(Settings.SuccessRate);
        init => Set(Settings.SuccessRate, value);
    }

    /// <summary>The real orbits, if there are any. Systems that they lack keep their nominal ones.</summary>
    public Almanac? Almanac { get; init; }

    /// <summary>The value of a setting, as text.</summary>
    /// <exception cref="InvalidInputException">There is no such setting. The message suggests the nearest.</exception>
    public string this[string name] => Settings.Named(name).TextIn(this);

    /// <summary>
    /// This scenario with one setting changed, by its name. The value is a number, a time, or text as it would be
    /// typed.
    /// </summary>
    /// <exception cref="InvalidInputException">There is no such setting, or it cannot have this value.</exception>
    public Scenario With(string name, object value)
    {
        var setting = Settings.Named(name);
        var text = AsTyped(value).Trim();
        return setting.Change(this, text);
    }

    /// <summary>This scenario with real orbits.</summary>
    public Scenario WithAlmanac(Almanac almanac) => this with { Almanac = almanac };

    /// <summary>
    /// Whether both have the same almanac and the same value for every setting, be it given or the default.
    /// </summary>
    public bool Equals(Scenario? other)
    {
        if (other is null || Almanac != other.Almanac)
        {
            return false;
        }

        return Settings.All.All(setting => setting.TextIn(this) == setting.TextIn(other));
    }

    /// <inheritdoc/>
    public override int GetHashCode()
    {
        var hash = new HashCode();
        foreach (var setting in Settings.All)
        {
            hash.Add(setting.TextIn(this));
        }

        return hash.ToHashCode();
    }

    /// <summary>The settings that were given, as name=value.</summary>
    public override string ToString()
    {
        var pairs = Settings.All.Where(Gives).Select(setting => $"{setting.Name}={setting.TextIn(this)}");
        return string.Join(" ", pairs);
    }

    /// <summary>Whether a setting was given, even if only with its default value.</summary>
    internal bool Gives(Setting setting) => given.ContainsKey(setting);

    /// <summary>The value that was given for a setting, or else its default.</summary>
    internal T Get<T>(Setting<T> setting)
        where T : notnull => given.TryGetValue(setting, out var value) ? (T)value : setting.Default;

    /// <summary>What a <c>with</c> expression does, for a setting that is chosen while the program runs.</summary>
    internal Scenario WithValue<T>(Setting<T> setting, T value)
        where T : notnull
    {
        var copy = this with { };
        copy.Set(setting, value);
        return copy;
    }

    /// <summary>A value as a user would type it, the same under every locale.</summary>
    private static string AsTyped(object value)
    {
        if (value is DateTime time)
        {
            return GpsTime.Text(time);
        }

        return Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";
    }

    private void Set<T>(Setting<T> setting, T value)
        where T : notnull
    {
        ArgumentNullException.ThrowIfNull(value, setting.Name);
        given = given.SetItem(setting, setting.Validated(value));
    }
}
