namespace PullIn.Gnss;

/// <summary>
/// The delay of a signal in the lower atmosphere, by Saastamoinen's formulas for the zenith and the mapping of Black
/// and Eisner. No weather is measured: pressure, temperature and humidity are those of a standard atmosphere. The bare
/// numbers are empirical coefficients of the formulas.
/// </summary>
internal static class Troposphere
{
    // The standard atmosphere has 1013.25 hPa and 15 °C at height zero, and cools by 6.5 K with each kilometre.
    private const double SeaLevelPressure = 1013.25;
    private const double SeaLevelKelvin = 288.15;
    private const double CoolingPerMetre = 0.0065;
    private const double RelativeHumidity = 0.7;

    // In metres. A position that is still being iterated can be far off the ground, where the formulas fail.
    private const double LowestHeight = -500;
    private const double GreatestHeight = 20_000;

    /// <summary>
    /// How many times the delay at the zenith a signal from this direction suffers. It is nearly 1/sin of the
    /// elevation, but stays finite at the horizon, because the atmosphere curves with the Earth.
    /// </summary>
    public static double Mapping(Direction direction)
    {
        var sine = double.SinPi(direction.Elevation / 180);
        return 1.001 / Math.Sqrt(0.002001 + Math.Pow(sine, 2));
    }

    /// <summary>The delay of a signal from straight above, in metres. It is about 2.4 m at sea level.</summary>
    public static double ZenithDelay(Site site)
    {
        var height = Math.Clamp(site.Height, LowestHeight, GreatestHeight);
        return DryDelay(site.Latitude, height) + WetDelay(height);
    }

    /// <summary>The delay by the air itself, which follows from its pressure in hectopascals.</summary>
    private static double DryDelay(double latitude, double height)
    {
        // The standard atmosphere's pressure falls with height by this power law.
        var pressure = SeaLevelPressure * Math.Pow(1 - 2.2557e-5 * height, 5.2568);

        // Where gravity is weaker, towards the equator and higher up, the same pressure means more air.
        var cosineOfTwiceLatitude = double.CosPi(latitude / 90);
        var relativeGravity = 1 - 0.00266 * cosineOfTwiceLatitude - 2.8e-7 * height;
        return 0.0022768 * pressure / relativeGravity;
    }

    /// <summary>The delay by water vapour, which follows from the vapour's own pressure in hectopascals.</summary>
    private static double WetDelay(double height)
    {
        var kelvin = SeaLevelKelvin - CoolingPerMetre * height;

        // Saturated air holds 6.108 hPa of vapour at 0 °C, and this many times as much at the site's temperature.
        var saturationGrowth = Math.Exp((17.15 * kelvin - 4684) / (kelvin - 38.45));
        var vapourPressure = RelativeHumidity * 6.108 * saturationGrowth;
        return 0.002277 * (1255 / kelvin + 0.05) * vapourPressure;
    }
}
