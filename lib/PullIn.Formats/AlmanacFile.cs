using System.Globalization;
using PullIn.Gnss;

namespace PullIn.Formats;

/// <summary>GPS and QZSS almanacs in the YUMA and SEM formats.</summary>
public static class AlmanacFile
{
    // The labels of a YUMA record, by how they begin.
    private static readonly string[] Labels = ["id", "health", "eccentricity", "timeofapp", "orbitalinc", "rateofright", "sqrt", "rightascen", "argumentof", "meananom", "week"];

    /// <summary>Reads an almanac of either format.</summary>
    /// <exception cref="InvalidInputException">The file cannot be read or is no almanac. The message names file, place and cause.</exception>
    public static Almanac Load(string path) => InputFile.Read(path, Parse);

    internal static Almanac Parse(string text)
    {
        var lines = text.ReplaceLineEndings("\n").Split('\n').Select((line, i) => (Number: i + 1, Text: line.Trim())).Where(line => line.Text is not ("" or ['#' or '*' or '%', ..])).ToArray();
        var records = lines.Any(line => Names.Plain(line.Text).StartsWith("id:", StringComparison.Ordinal)) ? Yuma(lines) : Sem(lines);
        var orbits = records.Select(record => OrbitOf(record.Line, record.Values)).OfType<Orbit>().ToArray();
        if (orbits.Length == 0 || orbits.DistinctBy(orbit => orbit.Satellite).Count() < orbits.Length)
        {
            Require.Fail($"{(orbits.Length == 0 ? "It holds no orbit." : "It holds a satellite twice.")} Expected one YUMA or SEM almanac.");
        }

        return Almanac.Of(orbits);
    }

    private static List<(int Line, double[] Values)> Yuma((int Number, string Text)[] lines)
    {
        var records = new List<(int, double[] Values)>();
        foreach (var (number, text) in lines)
        {
            var parts = text.Split(':', 2);
            var index = parts.Length < 2 ? -1 : Array.FindIndex(Labels, label => Names.Plain(parts[0]).StartsWith(label, StringComparison.Ordinal));
            if (index == 0)
            {
                records.Add((number, [.. Labels.Select(_ => double.NaN)]));
            }

            if (index >= 0 && records.Count > 0)
            {
                records[^1].Values[index] = Number(parts[1].Trim(), number);
            }
        }

        return records;
    }

    // After two lines of heading, fourteen numbers for each satellite. Angles are in half turns, and the inclination is counted from 0.3.
    private static IEnumerable<(int Line, double[] Values)> Sem((int Number, string Text)[] lines)
    {
        var numbers = lines.SelectMany((line, i) => line.Text.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries).Take(i == 0 ? 1 : int.MaxValue).Select(field => (line.Number, Value: Number(field, line.Number)))).ToArray();
        if (numbers.Length < 3 || numbers.Length != 3 + 14 * numbers[0].Value)
        {
            Require.Fail($"It is neither a YUMA almanac nor a whole SEM one, which has 3 numbers and then 14 for each satellite that its first line counts.");
        }

        return numbers.Skip(3).Chunk(14).Select(record =>
        {
            var f = Array.ConvertAll(record, field => field.Value);
            return (record[0].Number, new[] { f[0], f[12], f[3], numbers[2].Value, Math.PI * (0.3 + f[4]), Math.PI * f[5], f[6], Math.PI * f[7], Math.PI * f[8], Math.PI * f[9], numbers[1].Value });
        });
    }

    private static Orbit? OrbitOf(int line, double[] values)
    {
        if (values is not [var id, var health, var eccentricity, var seconds, var inclination, var nodeRate, var rootAxis, var node, var perigee, var anomaly, var week] || values.Any(double.IsNaN))
        {
            throw Require.Refusal($"The record at line {line} lacks its '{Labels[Array.FindIndex(values, double.IsNaN)]}…' line.");
        }

        // Some receivers write a record of zeros for an empty slot.
        if (rootAxis == 0)
        {
            return null;
        }

        if (!(id is >= 1 and <= 63 or >= 193 and <= 210 && eccentricity is >= 0 and < 0.5 && rootAxis is > 3000 and < 8000 && week is >= 0 and < 10_000 && seconds is >= 0 and <= GpsTime.SecondsPerWeek && Math.Abs(nodeRate) < 1e-6))
        {
            Require.Fail($"The record at line {line} is no orbit of a GPS or QZSS satellite: its number, eccentricity, axis, node rate or time is out of range.");
        }

        var satellite = id > 192 ? new Satellite(SatelliteSystem.Qzss, (int)id - 192) : new(SatelliteSystem.Gps, (int)id);
        return new(satellite, GpsTime.Origin.AddSeconds((int)week * GpsTime.SecondsPerWeek + seconds), rootAxis, eccentricity, inclination, node, perigee, anomaly) { NodeRate = nodeRate, IsHealthy = health == 0 };
    }

    private static double Number(string field, int line) =>
        double.TryParse(field.Replace('D', 'E').Replace('d', 'e').Replace('−', '-').Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value)
            ? value
            : throw Require.Refusal($"Line {line} has '{Names.Excerpt(field)}' where a YUMA or SEM almanac has a number.");
}
