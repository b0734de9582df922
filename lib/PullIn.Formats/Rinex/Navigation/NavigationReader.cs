using PullIn.Gnss;

namespace PullIn.Formats;

/// <summary>The broadcast orbits of a RINEX navigation file. Of RINEX 4, the messages that RINEX 3 also has.</summary>
internal static class NavigationReader
{
    /// <summary>The orbits of GPS, Galileo, BeiDou and QZSS. A damaged one is skipped with a warning.</summary>
    public static List<Orbit> Read(string path, Action<string> warn)
    {
        using var file = new RinexLines(path, warn);
        var kind = ReadHeader(file);

        var orbits = new List<Orbit>();
        var skipped = new SkippedSystems();
        while (NextRecordStart(file) is { } firstLine)
        {
            var lineNumber = file.Number;
            var lines = TakeRecord(file, firstLine);
            var record = new OrbitRecord(kind.IsVersion2 ? InLayoutOfVersion3(lines, kind.FileType) : lines);
            if (IsUnusedSystem(record.SystemLetter))
            {
                skipped.Add(record.SystemLetter);
                continue;
            }

            var orbit = record.ToOrbit();
            if (orbit is null)
            {
                file.Warn(lineNumber, "This orbit is cut short or damaged, and is skipped.");
                continue;
            }

            orbits.Add(orbit);
        }

        skipped.Report(file);
        return orbits;
    }

    /// <summary>Takes the header, and refuses a file that is not for navigation.</summary>
    private static RinexKind ReadHeader(RinexLines file)
    {
        var kind = RinexKind.Read(file);
        if (SystemOfFileType(kind.FileType) is null)
        {
            throw file.Refusal("This is no navigation file. The order is rover, base, navigation.");
        }

        foreach (var _ in file.RestOfHeader())
        {
            // The orbits need nothing else from the header.
        }

        return kind;
    }

    /// <summary>
    /// RINEX 2 has a type of navigation file for each system. This is that system's letter, or null for a file that is
    /// not for navigation.
    /// </summary>
    private static char? SystemOfFileType(char fileType) =>
        fileType switch
        {
            'N' => 'G', // GPS
            'G' => 'R', // GLONASS
            'H' => 'S', // SBAS
            'L' or 'E' => 'E', // Galileo
            'J' => 'J', // QZSS
            _ => null,
        };

    /// <summary>Whether this is the letter of GLONASS, SBAS or NavIC.</summary>
    private static bool IsUnusedSystem(char letter) => letter is 'R' or 'S' or 'I';

    /// <summary>Takes lines until one begins an orbit's record, and gives that one. Null at the file's end.</summary>
    private static string? NextRecordStart(RinexLines file)
    {
        // RINEX 4 announces each record on a line of its own, and has many that are no orbits of the kind we know.
        var isWanted = true;
        while (file.Next() is { } line)
        {
            if (line.StartsWith('>'))
            {
                isWanted = AnnouncesKnownOrbit(line);
            }
            else if (isWanted && OrbitRecord.BeginsAt(line))
            {
                return line;
            }
        }

        return null;
    }

    /// <summary>Whether a line such as "> EPH G05 LNAV" announces an orbit in a message that RINEX 3 has too.</summary>
    private static bool AnnouncesKnownOrbit(string line)
    {
        var words = line.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        if (words is not [_, var recordType, _, var message, ..])
        {
            return false;
        }

        // EPH is an ephemeris, that is, an orbit. GPS and QZSS send it in LNAV, Galileo in INAV and FNAV, and BeiDou in
        // D1 and D2.
        return recordType == "EPH" && message is "LNAV" or "INAV" or "FNAV" or "D1" or "D2";
    }

    /// <summary>A record's first line, and those that continue it.</summary>
    private static List<string> TakeRecord(RinexLines file, string firstLine)
    {
        List<string> lines = [firstLine];
        while (lines.Count < OrbitRecord.LineCount)
        {
            var line = file.Peek();
            if (line is null || OrbitRecord.BeginsAt(line))
            {
                break;
            }

            file.Next();
            lines.Add(line);
        }

        return lines;
    }

    /// <summary>A record of RINEX 2 lacks the system's letter, and so has everything one column further left.</summary>
    private static List<string> InLayoutOfVersion3(List<string> lines, char fileType)
    {
        var first = SystemOfFileType(fileType) + lines[0];
        var rest = lines.Skip(1).Select(line => " " + line);
        return [first, .. rest];
    }
}
