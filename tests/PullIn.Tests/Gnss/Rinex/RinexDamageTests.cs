using PullIn.Gnss;
using static PullIn.Tests.RecordEdits;

namespace PullIn.Tests;

/// <summary>Damage to a rover's file must cost no more than the part that is damaged.</summary>
public sealed class RinexDamageTests : IDisposable
{
    private readonly SimulatedPair pair = new();

    /// <summary>The index of the line that tests damage: the second satellite of the second epoch.</summary>
    private int Victim => pair.SecondEpoch + 2;

    public void Dispose() => pair.Dispose();

    // A damaged record loses both of its signals, with a warning. A phase that is merely missing loses only its own.
    [Theory]
    [InlineData("stars", 2, 1)]
    [InlineData("pushed aside", 2, 1)]
    [InlineData("cut", 2, 1)]
    [InlineData("half cycle", 1, 0)]
    [InlineData("zero", 1, 0)]
    [InlineData("blank", 1, 0)]
    public void A_bad_field_costs_only_its_own_ambiguities(string fault, int lostAmbiguities, int warningCount)
    {
        var lines = pair.RoverLines;
        var expectedCounts = pair.Solve(lines).Select(epoch => epoch.Integers.Count).ToArray();
        expectedCounts[1] -= lostAmbiguities;
        lines[Victim] = WithBadFirstPhase(lines[Victim], fault);

        var epochs = pair.Solve(lines);

        Assert.All(epochs, epoch => Assert.Equal(FixStatus.Fixed, epoch.Status));
        Assert.Equal(expectedCounts, epochs.Select(epoch => epoch.Integers.Count));
        Assert.Equal(warningCount, pair.Warnings.Count(warning => warning.Contains($"line {Victim + 1}:")));
    }

    [Fact]
    public void An_epoch_cut_short_costs_only_itself()
    {
        var withoutLastRecords = pair.RoverLines[..^3];
        var withGapInSecondEpoch = pair.RoverLines.ToList();
        withGapInSecondEpoch.RemoveAt(pair.SecondEpoch + 4);

        var epochsBeforeCut = pair.Solve(withoutLastRecords);
        var epochsAroundGap = pair.Solve(withGapInSecondEpoch);

        Assert.Equal(SimulatedPair.EpochCount - 1, epochsBeforeCut.Length);
        Assert.Equal(SimulatedPair.EpochCount - 1, epochsAroundGap.Length);
        Assert.Equal(2, pair.Warnings.Count(warning => warning.Contains("cut short")));
        Assert.Contains($"line {pair.SecondEpoch + 1}:", pair.Warnings[1]);
    }

    [Fact]
    public void A_failed_epoch_has_no_position()
    {
        // The second epoch keeps only three satellites, and the last moves to a time that the base does not have.
        const int CountColumn = 32;
        var lines = pair.RoverLines;
        var second = pair.SecondEpoch;
        var third = lines.FindIndex(second + 1, line => line.StartsWith('>'));
        var headingForThree = lines[second][..CountColumn] + "  3";
        var threeRecords = lines.GetRange(second + 1, count: 3);
        var laterEpochs = lines[third..].Select(line => line.Replace("12 01 30.0", "12 01 45.0"));

        var epochs = pair.Solve([.. lines[..second], headingForThree, .. threeRecords, .. laterEpochs]);

        FixStatus[] expected = [FixStatus.Fixed, FixStatus.None, FixStatus.Fixed, FixStatus.None];
        Assert.Equal(expected, epochs.Select(epoch => epoch.Status));
        Assert.Null(epochs[1].Position);
        Assert.Contains("Only 3 satellites", epochs[1].Note, StringComparison.Ordinal);
        Assert.Null(epochs[3].Position);
        Assert.Contains("base has no epoch", epochs[3].Note, StringComparison.Ordinal);
    }

    // A code's error is in metres, and a phase's in cycles.
    [Theory]
    [InlineData(FirstCode, 15, FixStatus.Fixed, "code is an outlier")]
    [InlineData(FirstCode, 3000, FixStatus.Fixed, "code is an outlier")]
    [InlineData(FirstPhase, 0.5, FixStatus.Partial, "phase is left out")]
    public void An_outlier_is_screened(int field, double error, FixStatus status, string noteEnding)
    {
        var lines = pair.RoverLines;
        var satellite = lines[Victim][..3];
        lines[Victim] = WithAdded(lines[Victim], field, error);

        var epoch = pair.Solve(lines)[1];

        var oneSentenceAboutTheSatellite = $"^{satellite}[^.]*{noteEnding}.$";
        Assert.Equal(status, epoch.Status);
        Assert.Matches(oneSentenceAboutTheSatellite, epoch.Note);
        Assert.InRange(pair.ErrorOf(epoch), 0, 0.012);
    }

    private static string WithBadFirstPhase(string record, string fault)
    {
        var start = ValueColumns(FirstPhase).Start;
        return fault switch
        {
            "stars" => WithValue(record, FirstPhase, "**************"),
            "pushed aside" => record[..start] + TwoColumnsTooWide(record[start..]),
            "cut" => record[..(start + 9)],
            "half cycle" => WithLossOfLock(WithAdded(record, FirstPhase, 0.5), FirstPhase, '2'),
            "zero" => WithValue(record, FirstPhase, "0.000"),
            "blank" => WithValue(record, FirstPhase, ""),
            _ => throw new ArgumentException($"There is no fault '{fault}'.", nameof(fault)),
        };
    }

    /// <summary>Puts a minus sign and nines before the first of some fields, until it pushes the rest aside.</summary>
    private static string TwoColumnsTooWide(string fields) => "-" + fields.TrimStart().PadLeft(fields.Length + 1, '9');
}
