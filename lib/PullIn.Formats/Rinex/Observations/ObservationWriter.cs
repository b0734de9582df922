using PullIn.Gnss;
using static System.FormattableString;

namespace PullIn.Formats;

/// <summary>Writes what a simulated receiver records as a RINEX 3.04 observation file.</summary>
internal static class ObservationWriter
{
    /// <summary>The bytes of the file.</summary>
    /// <param name="marker">The name of the receiver's marker.</param>
    /// <param name="position">Where the marker is. The antenna stands right on it.</param>
    /// <param name="scenario">Gives the signals and the time of the first epoch.</param>
    /// <param name="epochs">Each satellite in them has all signals of its system, in the scenario's order.</param>
    public static byte[] Write(string marker, Ecef position, Scenario scenario, IEnumerable<ReceiverEpoch> epochs)
    {
        var text = new SimulatedRinexText(fileType: "OBSERVATION DATA");
        WriteHeader(text, marker, position, scenario);
        foreach (var epoch in epochs)
        {
            WriteEpoch(text, epoch);
        }

        return text.ToBytes();
    }

    private static void WriteHeader(SimulatedRinexText text, string marker, Ecef position, Scenario scenario)
    {
        text.AddHeaderLine(marker, HeaderLabel.MarkerName);
        text.AddHeaderLine(ThreeLengths(position.X, position.Y, position.Z), HeaderLabel.Position);
        text.AddHeaderLine(ThreeLengths(0, 0, 0), HeaderLabel.Antenna);

        foreach (var signals in scenario.Signals.GroupBy(signal => signal.System))
        {
            text.AddHeaderLine(TypeList(signals.Key, [.. signals]), HeaderLabel.Types);
        }

        text.AddHeaderLine(FirstTime(scenario.Time), HeaderLabel.FirstTime);
        text.EndHeader();
    }

    private static string ThreeLengths(double first, double second, double third) =>
        Invariant($"{first, 14:F4}{second, 14:F4}{third, 14:F4}");

    /// <summary>A code and a phase for each of a system's signals, such as "G    4 C1C L1C C2W L2W".</summary>
    private static string TypeList(SatelliteSystem system, Signal[] signals)
    {
        var types = new List<string>();
        foreach (var signal in signals)
        {
            var tracking = UsualTracking(signal);
            types.Add($"C{signal.Band}{tracking}");
            types.Add($"L{signal.Band}{tracking}");
        }

        return Invariant($"{Satellite.LetterOf(system)}  {types.Count, 3} {string.Join(' ', types)}");
    }

    /// <summary>
    /// RINEX's letter for a common way of tracking a signal: C for the civil code or Galileo's pilot channel, W for
    /// GPS's encrypted code, I for the in-phase channel, and X for the data and pilot channels together.
    /// </summary>
    private static char UsualTracking(Signal signal) =>
        (signal.System, signal.Band) switch
        {
            (SatelliteSystem.BeiDou, '1' or '5') => 'X',
            (SatelliteSystem.BeiDou, _) => 'I',
            (SatelliteSystem.Gps, '2') => 'W',
            (_, '1') => 'C',
            _ => 'X',
        };

    /// <summary>A time and its time system, such as "  2026     1     1    12     0    0.0000000     GPS".</summary>
    private static string FirstTime(DateTime time)
    {
        var date = Invariant($"{time.Year, 6}{time.Month, 6}{time.Day, 6}");
        var timeOfDay = Invariant($"{time.Hour, 6}{time.Minute, 6}{RinexTime.SecondOf(time), 13:F7}");
        return $"{date}{timeOfDay}     GPS";
    }

    /// <summary>A heading such as "> 2026 01 01 12 00 30.0000000  0  9", and a line for each satellite.</summary>
    private static void WriteEpoch(SimulatedRinexText text, ReceiverEpoch epoch)
    {
        var records = epoch.Observations.GroupBy(observation => observation.Satellite).ToArray();
        var time = Invariant($"{epoch.Time:yyyy MM dd HH mm}{RinexTime.SecondOf(epoch.Time), 11:F7}");
        text.AddLine(Invariant($"> {time}  {(int)EpochFlag.Ordinary}{records.Length, 3}"));

        foreach (var record in records)
        {
            var satellite = record.Key;
            var fields = string.Concat(record.Select(CodeAndPhase));
            text.AddLine($"{satellite}{fields}");
        }
    }

    /// <summary>
    /// Two fields. The two columns after each value, for loss of lock and signal strength, are blank.
    /// </summary>
    private static string CodeAndPhase(Observation observation) =>
        Invariant($"{observation.Code, 14:F3}  {observation.Phase, 14:F3}  ");
}
