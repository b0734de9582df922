namespace PullIn.Gnss;

/// <summary>A carrier that a satellite system transmits. Immutable.</summary>
public sealed class Signal
{
    /// <summary>The speed of light, in metres per second.</summary>
    public const double SpeedOfLight = 299_792_458;

    private Signal(SatelliteSystem system, string name, char band, double megahertz)
    {
        System = system;
        Name = name;
        Band = band;
        Frequency = megahertz * 1e6;
    }

    /// <summary>GPS L1.</summary>
    public static Signal L1 { get; } = new(SatelliteSystem.Gps, "L1", band: '1', megahertz: 1575.42);

    /// <summary>GPS L2.</summary>
    public static Signal L2 { get; } = new(SatelliteSystem.Gps, "L2", band: '2', megahertz: 1227.60);

    /// <summary>GPS L5.</summary>
    public static Signal L5 { get; } = new(SatelliteSystem.Gps, "L5", band: '5', megahertz: 1176.45);

    /// <summary>
    /// The signals of GPS, Galileo, BeiDou and QZSS, each system's most widely tracked first. J1, J2 and J5 are QZSS's
    /// L1, L2 and L5.
    /// </summary>
    public static IReadOnlyList<Signal> All { get; } =
    [
        L1,
        L2,
        L5,
        new(SatelliteSystem.Galileo, "E1", band: '1', megahertz: 1575.42),
        new(SatelliteSystem.Galileo, "E5a", band: '5', megahertz: 1176.45),
        new(SatelliteSystem.Galileo, "E5b", band: '7', megahertz: 1207.14),
        new(SatelliteSystem.Galileo, "E6", band: '6', megahertz: 1278.75),
        new(SatelliteSystem.Galileo, "E5", band: '8', megahertz: 1191.795),
        new(SatelliteSystem.BeiDou, "B1I", band: '2', megahertz: 1561.098),
        new(SatelliteSystem.BeiDou, "B3I", band: '6', megahertz: 1268.52),
        new(SatelliteSystem.BeiDou, "B2b", band: '7', megahertz: 1207.14),
        new(SatelliteSystem.BeiDou, "B1C", band: '1', megahertz: 1575.42),
        new(SatelliteSystem.BeiDou, "B2a", band: '5', megahertz: 1176.45),
        new(SatelliteSystem.Qzss, "J1", band: '1', megahertz: 1575.42),
        new(SatelliteSystem.Qzss, "J2", band: '2', megahertz: 1227.60),
        new(SatelliteSystem.Qzss, "J5", band: '5', megahertz: 1176.45),
    ];

    /// <summary>The system that transmits it.</summary>
    public SatelliteSystem System { get; }

    /// <summary>The signal's usual name.</summary>
    public string Name { get; }

    /// <summary>The carrier frequency, in hertz.</summary>
    public double Frequency { get; }

    /// <summary>The length of one cycle, in metres.</summary>
    public double Wavelength => SpeedOfLight / Frequency;

    /// <summary>Its digit in RINEX observation codes, such as the 5 of C5X.</summary>
    internal char Band { get; }

    /// <summary>How many times its ionospheric delay is that on L1. The delay goes as 1 / frequency².</summary>
    internal double IonosphereFactor => Math.Pow(L1.Frequency / Frequency, 2);

    /// <summary>The signal of this name, in any letter case. B2I shares its carrier with B2b.</summary>
    /// <exception cref="InvalidInputException">There is none. The message suggests the nearest.</exception>
    public static Signal Named(string name)
    {
        var carrier = name.Equals("B2I", StringComparison.OrdinalIgnoreCase) ? "B2b" : name;
        var known = Names.Choose(carrier, All.Select(signal => signal.Name), kind: "signal");
        return All.First(signal => signal.Name == known);
    }

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>A system's signal with this RINEX digit, or null if PullIn knows none.</summary>
    internal static Signal? InBand(SatelliteSystem system, char band) =>
        All.FirstOrDefault(signal => signal.System == system && signal.Band == band);
}
