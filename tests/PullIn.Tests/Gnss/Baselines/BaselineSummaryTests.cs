using PullIn.Gnss;

namespace PullIn.Tests;

/// <summary>The counts, the mean and the scatter of solved epochs.</summary>
public class BaselineSummaryTests
{
    private static readonly Ecef BaseMarker = new(6_378_137, 0, 0);

    [Fact]
    public void Only_full_fixes_enter_the_mean_and_the_scatter()
    {
        BaselineEpoch[] epochs =
        [
            Epoch(FixStatus.Fixed, baseline: new(2, 30, 40)),
            Epoch(FixStatus.Partial, baseline: new(100, 0, 0)),
            Epoch(FixStatus.Fixed, baseline: new(-2, 30, 40)),
        ];

        var summary = new BaselineSummary(epochs, BaseMarker);

        var expected = new MeanFix(BaseMarker + new Ecef(0, 30, 40), BaselineLength: 50, Scatter: 2);
        Assert.Equal(expected, summary.MeanOfFixes());
        Assert.Equal(2, summary.Count(FixStatus.Fixed));
        Assert.Equal(1, summary.Count(FixStatus.Partial));
        Assert.Equal(0, summary.Count(FixStatus.FloatOnly));
    }

    [Fact]
    public void Without_a_fix_there_is_no_mean()
    {
        var summary = new BaselineSummary([Epoch(FixStatus.FloatOnly, baseline: new(1, 2, 3))], BaseMarker);

        Assert.Null(summary.MeanOfFixes());
    }

    private static BaselineEpoch Epoch(FixStatus status, Ecef baseline) =>
        new(time: default)
        {
            Status = status,
            FloatPosition = BaseMarker + baseline,
            FixedPosition = BaseMarker + baseline,
            PartialPosition = BaseMarker + baseline,
        };
}
