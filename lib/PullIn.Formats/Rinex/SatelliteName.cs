using PullIn.Gnss;

namespace PullIn.Formats;

/// <summary>A satellite's name in an observation file: its system's letter and two digits, such as G05.</summary>
internal static class SatelliteName
{
    public const int Width = 3;

    /// <summary>
    /// The satellite that is named at a column, if it is of a system that we use. RINEX 2 may leave out the G of GPS.
    /// </summary>
    public static Satellite? Read(string line, int column)
    {
        var name = new RinexField(column, Width).TextIn(line);
        if (name.Length < Width)
        {
            return null;
        }

        return Satellite.Parse(name[0] == ' ' ? $"G{name[1..]}" : name);
    }
}
