using PullIn.Gnss;

namespace PullIn.Tests;

/// <summary>Which of the base's epochs goes with each of the rover's. Times are in milliseconds.</summary>
public class EpochPairingTests
{
    private static readonly DateTime Start = new(2026, 1, 1);

    [Theory]
    [InlineData(0, true)]
    [InlineData(50, true)]
    [InlineData(-50, true)]
    [InlineData(51, false)]
    [InlineData(-51, false)]
    public void Time_tags_may_differ_by_50_ms(int baseTime, bool isPaired)
    {
        var pair = Assert.Single(EpochPairing.Pair(EpochsAt(0), EpochsAt(baseTime)));

        Assert.Equal(isPaired, pair.Base is not null);
    }

    [Theory]
    [InlineData(10, 0)]
    [InlineData(20, 40)]
    [InlineData(30, 40)]
    public void The_nearer_epoch_is_taken_and_the_later_in_a_tie(int roverTime, int expectedBaseTime)
    {
        var pair = Assert.Single(EpochPairing.Pair(EpochsAt(roverTime), EpochsAt(0, 40)));

        Assert.Equal(expectedBaseTime, TimeOf(pair.Base));
    }

    [Fact]
    public void Every_epoch_of_the_rover_is_kept_whatever_the_base_lacks()
    {
        var pairs = EpochPairing.Pair(EpochsAt(0, 1000, 2000, 3000, 4000), EpochsAt(1000, 1500, 3000)).ToArray();

        Assert.Equal([0, 1000, 2000, 3000, 4000], pairs.Select(pair => TimeOf(pair.Rover)));
        Assert.Equal([null, 1000, null, 3000, null], pairs.Select(pair => TimeOf(pair.Base)));
    }

    [Fact]
    public void A_base_without_epochs_pairs_with_nothing()
    {
        var pair = Assert.Single(EpochPairing.Pair(EpochsAt(0), EpochsAt()));

        Assert.Null(pair.Base);
    }

    [Fact]
    public void The_base_is_read_no_further_than_needed()
    {
        using var baseEpochs = EpochsAt(0, 1000, 2000, 3000).GetEnumerator();

        _ = EpochPairing.Pair(EpochsAt(0, 1000), Remaining(baseEpochs)).ToArray();

        Assert.Equal([2000, 3000], Remaining(baseEpochs).Select(TimeOf));
    }

    private static IEnumerable<ReceiverEpoch> EpochsAt(params int[] times) =>
        times.Select(time => new ReceiverEpoch(Start.AddMilliseconds(time), Observations: [], Antenna: default));

    private static int? TimeOf(ReceiverEpoch epoch) => (int?)(epoch?.Time - Start)?.TotalMilliseconds;

    /// <summary>The epochs that have not been taken from a stream yet.</summary>
    private static IEnumerable<ReceiverEpoch> Remaining(IEnumerator<ReceiverEpoch> stream)
    {
        while (stream.MoveNext())
        {
            yield return stream.Current;
        }
    }
}
