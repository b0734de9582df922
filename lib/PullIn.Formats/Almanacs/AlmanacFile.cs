using PullIn.Gnss;

namespace PullIn.Formats;

/// <summary>GPS and QZSS almanacs in the YUMA and SEM formats.</summary>
/// <remarks>
/// An almanac lists a coarse orbit for each satellite. Both formats are text, and only YUMA labels its numbers.
/// </remarks>
public static class AlmanacFile
{
    /// <summary>Reads an almanac of either format.</summary>
    /// <exception cref="InvalidInputException">
    /// The file cannot be read or is no almanac. The message names file, place and cause.
    /// </exception>
    public static Almanac Load(string path) => InputFile.Read(path, Parse);

    /// <summary>The almanac in a text of either format.</summary>
    internal static Almanac Parse(string text)
    {
        var lines = AlmanacLine.AllOf(text);
        var records = YumaFormat.Recognises(lines) ? YumaFormat.Records(lines) : SemFormat.Records(lines);
        var orbits = records.Where(record => !record.IsEmptySlot).Select(record => record.ToOrbit()).ToArray();
        if (orbits.Length == 0)
        {
            Require.Fail($"It holds no orbit. Expected one YUMA or SEM almanac.");
        }

        var satelliteCount = orbits.DistinctBy(orbit => orbit.Satellite).Count();
        if (satelliteCount < orbits.Length)
        {
            Require.Fail($"It holds a satellite twice. Expected one YUMA or SEM almanac.");
        }

        return Almanac.Of(orbits);
    }
}
