using System.Globalization;
using System.Text;
using PullIn.Gnss;

namespace PullIn.Formats;

/// <summary>
/// Writes simulated orbits as a RINEX 3.04 navigation file, in the layout of <see cref="OrbitRecord"/>.
/// </summary>
/// <remarks>
/// Simulated orbits are healthy, and have no corrections and no clock drift, so those fields stay zero.
/// </remarks>
internal static class NavigationWriter
{
    // A record states how accurate its ranges are. PullIn does not read this, but other programs may.
    private const double AccuracyInMetres = 2;

    // Where GPS has its codes on L2, Galileo says in bits where the record came from. Bits 0 and 2 are the I/NAV
    // message on E1 and E5b, and bit 9 says that the clock is for that pair of signals.
    private const int GalileoDataSources = (1 << 0) | (1 << 2) | (1 << 9);

    // These numbers tell a satellite's successive messages apart. One will do for a simulation.
    private const int IssueOfData = 1;

    /// <summary>The bytes of the file.</summary>
    public static byte[] Write(IEnumerable<Orbit> orbits)
    {
        var text = new SimulatedRinexText(fileType: "N: GNSS NAV DATA");
        text.EndHeader();
        foreach (var orbit in orbits)
        {
            WriteRecord(text, orbit);
        }

        return text.ToBytes();
    }

    /// <summary>Adds an orbit's eight lines: the satellite and the time, and then the numbers field by field.</summary>
    private static void WriteRecord(SimulatedRinexText text, Orbit orbit)
    {
        var epoch = GpsTime.ToSystemTime(orbit.Epoch, orbit.Satellite.System);
        var numbers = NumbersOf(orbit, epoch);

        var line = new StringBuilder();
        line.Append(CultureInfo.InvariantCulture, $"{orbit.Satellite} {epoch:yyyy MM dd HH mm ss}");
        for (var field = OrbitField.ClockBias; field <= OrbitField.FitInterval; field++)
        {
            var beginsLine = (int)field % OrbitRecord.FieldsPerLine == 0;
            if (beginsLine)
            {
                text.AddLine(line.ToString());
                line.Clear().Append(' ', OrbitRecord.MarginWidth);
            }

            line.Append(CultureInfo.InvariantCulture, $"{numbers[field], OrbitRecord.FieldWidth:0.000000000000E+00}");
        }

        text.AddLine(line.ToString());
    }

    /// <summary>The numbers to write for an orbit, given its epoch in the time of its own system.</summary>
    private static OrbitNumbers NumbersOf(Orbit orbit, DateTime epoch)
    {
        var system = orbit.Satellite.System;
        var numbers = new OrbitNumbers
        {
            [OrbitField.ClockBias] = orbit.Clock.Bias,
            [OrbitField.IssueOfData] = IssueOfData,
            [OrbitField.MeanAnomaly] = orbit.MeanAnomaly,
            [OrbitField.Eccentricity] = orbit.Eccentricity,
            [OrbitField.RootAxis] = orbit.RootAxis,
            [OrbitField.EpochSecondsOfWeek] = GpsTime.SecondsOfWeek(epoch),
            [OrbitField.Node] = orbit.Node,
            [OrbitField.Inclination] = orbit.Inclination,
            [OrbitField.Perigee] = orbit.Perigee,
            [OrbitField.NodeRate] = orbit.NodeRate,
            [OrbitField.Week] = GpsTime.WeekOf(epoch, system),
            [OrbitField.Accuracy] = AccuracyInMetres,
            [OrbitField.TransmissionSecondsOfWeek] = GpsTime.SecondsOfWeek(epoch),
        };

        if (system == SatelliteSystem.Galileo)
        {
            numbers[OrbitField.CodesOnL2] = GalileoDataSources;
        }

        if (system is SatelliteSystem.Gps or SatelliteSystem.Qzss)
        {
            numbers[OrbitField.IssueOfClockData] = IssueOfData;
        }

        return numbers;
    }
}
