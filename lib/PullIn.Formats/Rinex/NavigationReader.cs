using PullIn.Gnss;
using static PullIn.Formats.RinexLines;

namespace PullIn.Formats;

/// <summary>The broadcast orbits of a RINEX navigation file. Of RINEX 4, the messages that RINEX 3 also has.</summary>
internal static class NavigationReader
{
    private const int Width = 19;

    public static List<Orbit> Read(string path, Action<string> warn)
    {
        using var file = new RinexLines(path, warn);
        if (file.Kind is not ('N' or 'G' or 'H' or 'L' or 'E' or 'J'))
        {
            throw file.Refusal("This is no navigation file. The order is rover, base, navigation.");
        }

        while (!Has(file.Next() ?? throw file.Refusal("It ends inside its header."), "END OF HEADER"))
        {
        }

        // In RINEX 2 the kind of file names the system.
        var (orbits, skipped, wanted) = (new List<Orbit>(), new HashSet<char>(), true);
        var only = file.Version >= 3 ? "" : file.Kind switch { 'N' => "G", 'G' => "R", 'H' => "S", 'L' => "E", var letter => $"{letter}" };
        while (file.Next() is { } line)
        {
            wanted = line.StartsWith('>') ? line.Split(' ', StringSplitOptions.RemoveEmptyEntries) is [_, "EPH", _, "LNAV" or "INAV" or "FNAV" or "D1" or "D2", ..] : wanted;
            if (!wanted || line.StartsWith('>') || Field(line, 0, 3).IsWhiteSpace())
            {
                continue;
            }

            var (number, record) = (file.Number, new List<string> { only + line });
            while (record.Count < 8 && (file.Pending = file.Next()) is { } next && Field(next, 0, 3).IsWhiteSpace())
            {
                record.Add((only == "" ? "" : " ") + file.Next());
            }

            if (record[0][0] is 'R' or 'S' or 'I')
            {
                skipped.Add(record[0][0]);
            }
            else if (OrbitOf(record) is { } orbit)
            {
                orbits.Add(orbit);
            }
            else
            {
                file.Warn("This orbit is cut short or damaged, and is skipped.", number);
            }
        }

        file.NoteSkipped(skipped);
        return orbits;
    }

    private static Orbit? OrbitOf(List<string> record)
    {
        if (record.Count < 7 || Satellite.Parse(Field(record[0], 0, 3)) is not { } satellite || Time(record[0], 3, 20) is not { } clockTime)
        {
            return null;
        }

        // Four fields to a line, of which the first line's first is the time. A field that does not fill its columns was cut or pushed aside.
        var v = new double[26];
        for (var i = 1; i < v.Length; i++)
        {
            var field = Field(record[i / 4], 4 + Width * (i % 4), Width);
            v[i] = field.IsWhiteSpace() || field is { Length: Width } and not [.., ' '] ? Real(record[i / 4], 4 + Width * (i % 4), Width) : double.NaN;
        }

        if (v.Any(double.IsNaN) || v[11] is not (> 3000 and < 8000) || v[9] is not (>= 0 and < 0.5) || v[12] is not (>= 0 and <= GpsTime.SecondsPerWeek) || Math.Abs(v[1]) > 1)
        {
            return null;
        }

        var lag = GpsTime.Lag(satellite.System);
        return new(satellite, GpsTime.Near(clockTime, v[12]).AddSeconds(lag), RootAxis: v[11], Eccentricity: v[9], Inclination: v[16], Node: v[14], Perigee: v[18], MeanAnomaly: v[7])
        {
            ClockEpoch = clockTime.AddSeconds(lag),
            Clock = new(v[1], v[2], v[3]),
            MotionCorrection = v[6],
            NodeRate = v[19],
            InclinationRate = v[20],
            LatitudeCorrection = new(v[8], v[10]),
            RadiusCorrection = new(v[17], v[5]),
            InclinationCorrection = new(v[13], v[15]),

            // The lowest bit of QZSS's health is about a signal that we do not use.
            IsHealthy = v[25] == 0 || (satellite.System == SatelliteSystem.Qzss && v[25] == 1),
        };
    }
}
