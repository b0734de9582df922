using PullIn.Gnss;

namespace PullIn.Tests;

/// <summary>What is settled before the first epoch is solved, and when the input is opened and closed.</summary>
public sealed class BaselineRunTests : IDisposable
{
    private readonly SimulatedEpoch epoch = new("L1,L2");
    private readonly List<string> warnings = [];
    private readonly InputInMemory input;

    public BaselineRunTests() => input = new InputInMemory(epoch);

    public void Dispose() => input.Dispose();

    [Fact]
    public void A_given_base_position_comes_before_that_in_the_header()
    {
        input.BaseHeaderPosition = epoch.TrueBase.Moved(east: 8, north: 0, up: 0);
        var run = RunWith(new() { Base = epoch.TrueBase.Position });

        var solved = Assert.Single(run.Epochs());

        Assert.Equal(epoch.TrueBase.Position, run.BaseMarker);
        Assert.InRange(epoch.ErrorOf(solved.Position.Value), 0, 0.01);
        Assert.Empty(warnings);
    }

    [Fact]
    public void The_position_in_the_header_is_used_with_a_warning()
    {
        input.BaseHeaderPosition = epoch.TrueBase.Position;
        var run = RunWith(new());

        Assert.Single(run.Epochs());

        Assert.Equal(epoch.TrueBase.Position, run.BaseMarker);
        Assert.StartsWith("base.obs: The base position is taken from this header", Assert.Single(warnings));
    }

    [Fact]
    public void A_missing_base_position_is_reported_before_missing_orbits()
    {
        epoch.Orbits.Clear();

        Expect.Refusal("base.obs: Its header has no position", RunWith(new()).Epochs().ToArray);
        Assert.True(input.IsClosed);
    }

    [Fact]
    public void Missing_orbits_are_refused_before_the_header_is_warned_of()
    {
        input.BaseHeaderPosition = epoch.TrueBase.Position;
        epoch.Orbits.Clear();

        Expect.Refusal("hold no orbit", RunWith(new()).Epochs().ToArray);
        Assert.Empty(warnings);
    }

    [Fact]
    public void The_input_is_open_only_while_epochs_are_taken()
    {
        var epochs = RunWith(new() { Base = epoch.TrueBase.Position }).Epochs();
        Assert.False(input.WasOpened);

        _ = epochs.First();

        Assert.True(input.WasOpened);
        Assert.True(input.IsClosed);
    }

    [Fact]
    public void A_wrong_option_is_refused_before_anything_is_opened()
    {
        Expect.Refusal("number of frequencies", RunWith(new() { Frequencies = 0 }).Epochs().ToArray);
        Assert.False(input.WasOpened);
    }

    private BaselineRun RunWith(BaselineOptions options) => new(input.Open, options, warnings.Add);

    /// <summary>One simulated epoch in place of files. It remembers whether it was opened and closed.</summary>
    private sealed class InputInMemory(SimulatedEpoch epoch) : IBaselineInput
    {
        public bool WasOpened { get; private set; }

        public bool IsClosed { get; private set; }

        public IReadOnlyList<Orbit> Orbits => epoch.Orbits;

        public string BaseName => "base.obs";

        public Ecef? BaseHeaderPosition { get; set; }

        public InputInMemory Open()
        {
            WasOpened = true;
            return this;
        }

        public IEnumerable<ReceiverEpoch> RoverEpochs() => [epoch.Rover];

        public IEnumerable<ReceiverEpoch> BaseEpochs() => [epoch.Base];

        public void Dispose() => IsClosed = true;
    }
}
