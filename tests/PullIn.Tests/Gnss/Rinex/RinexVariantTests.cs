using PullIn.Formats;
using PullIn.Gnss;
using static PullIn.Tests.RecordEdits;

namespace PullIn.Tests;

/// <summary>
/// What receivers and converters do to a file without changing its meaning must not change a position.
/// </summary>
public sealed class RinexVariantTests : IDisposable
{
    private readonly SimulatedPair pair = new();

    // The solutions from the files as they were written.
    private readonly BaselineEpoch[] expected;

    public RinexVariantTests() => expected = pair.Solve(pair.RoverLines);

    public void Dispose() => pair.Dispose();

    [Fact]
    public void The_same_files_give_the_same_positions_again() => AssertUnchanged(pair.Solve(pair.RoverLines));

    [Fact]
    public void Lines_may_end_in_CRLF()
    {
        var lines = pair.RoverLines.Select(line => line + "\r");

        AssertUnchanged(pair.Solve(lines));
    }

    [Fact]
    public void A_file_may_be_gzipped() => AssertUnchanged(pair.Solve(pair.RoverLines, gzip: true));

    [Fact]
    public void Version_4_reads_as_version_3_does()
    {
        var lines = pair.RoverLines.Select(line => line.Replace("     3.04 ", "     4.02 "));

        AssertUnchanged(pair.Solve(lines));
    }

    [Fact]
    public void Events_are_no_epochs()
    {
        // Flag 4 announces header lines, 5 is an external event, and 6 announces records of cycle slips.
        var lines = pair.RoverLinesWith(
            ">                              4  1",
            "> not an epoch".PadRight(60) + "COMMENT",
            "> 2026 01 01 12 00 10.0000000  5  0",
            "> 2026 01 01 12 00 20.0000000  6  1",
            "G01                         1.000"
        );

        AssertUnchanged(pair.Solve(lines));
    }

    [Fact]
    public void The_bits_for_slips_and_anti_spoofing_are_ignored()
    {
        // These are bits 0 and 2 of the loss-of-lock digit.
        var lines = WithGpsRecordsChanged(record => WithLossOfLock(record, FirstPhase, '5'));

        AssertUnchanged(pair.Solve(lines));
    }

    [Fact]
    public void The_rover_may_track_a_signal_another_way_and_a_quarter_cycle_off()
    {
        var shifted = WithGpsRecordsChanged(record => WithAdded(record, SecondPhase, 0.25));
        var lines = shifted.Select(line => line.Replace("C2W L2W", "C2L L2L"));

        AssertUnchanged(pair.Solve(lines));
    }

    [Fact]
    public void Time_tags_may_be_in_BeiDou_time()
    {
        var lines = pair.RoverLines.Select(InBeiDouTime);

        AssertUnchanged(pair.Solve(lines));
    }

    [Fact]
    public void Orbits_may_have_D_for_the_exponent()
    {
        var path = pair.Files.NavigationPath;
        File.WriteAllText(path, File.ReadAllText(path).Replace("E+", "D+"));

        AssertUnchanged(pair.Solve(pair.RoverLines));
    }

    /// <summary>Sets an epoch's heading back by BeiDou's 14 seconds, and makes the header name that time.</summary>
    private static string InBeiDouTime(string line)
    {
        if (!line.StartsWith('>'))
        {
            return line.Replace("     GPS ", "     BDT ");
        }

        var gpsTime = RinexTime.Read(line, new RinexField(Start: 1, Width: 28)).Value;
        var upToWholeSeconds = $"> {gpsTime.AddSeconds(-14):yyyy MM dd HH mm ss}";
        return upToWholeSeconds + line[upToWholeSeconds.Length..];
    }

    /// <summary>The rover's lines, with each record of GPS padded to its four whole fields and then changed.</summary>
    private IEnumerable<string> WithGpsRecordsChanged(Func<string, string> change)
    {
        const int RecordWidth = 3 + 4 * 16;

        foreach (var line in pair.RoverLines)
        {
            var isGpsRecord = line is ['G', >= '0' and <= '9', ..];
            yield return isGpsRecord ? change(line.PadRight(RecordWidth)) : line;
        }
    }

    /// <summary>Each epoch is fixed as before, to the same position and the true one, and without a warning.</summary>
    private void AssertUnchanged(BaselineEpoch[] actual)
    {
        Assert.Empty(pair.Warnings);
        Assert.Equal(expected.Length, actual.Length);
        foreach (var (before, after) in expected.Zip(actual))
        {
            Assert.Equal(before.Time, after.Time);
            Assert.Equal(FixStatus.Fixed, after.Status);
            Assert.Equal(before.Integers.Count, after.Integers.Count);
            Assert.InRange((after.Position.Value - before.Position.Value).Length, 0, 1e-6);
            Assert.InRange(pair.ErrorOf(after), 0, 0.01);
        }
    }
}
