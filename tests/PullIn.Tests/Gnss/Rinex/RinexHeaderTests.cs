using PullIn.Gnss;

namespace PullIn.Tests;

/// <summary>What the header lines of an observation file say must reach the positions.</summary>
public sealed class RinexHeaderTests : IDisposable
{
    private readonly SimulatedPair pair = new();

    public void Dispose() => pair.Dispose();

    [Fact]
    public void Antenna_heights_are_taken_off_even_when_an_event_changes_them()
    {
        // From the second epoch on, the antenna is said to stand 1.5 m above the marker and 0.2 m east of it.
        // The event's flag 4 announces header lines, here one.
        var lines = pair.RoverLinesWith(
            ">                              4  1",
            "        1.5000        0.2000        0.0000".PadRight(60) + "ANTENNA: DELTA H/E/N"
        );

        var epochs = pair.Solve(lines);

        // The offsets are east, north and up. The antenna has not moved, so the marker must now lie below and west.
        var antenna = Site.At(pair.Files.Rover);
        Expect.Near([0, 0, 0], antenna.OffsetOf(epochs[0].Position.Value), 0.01);
        Expect.Near([-0.2, 0, -1.5], antenna.OffsetOf(epochs[1].Position.Value), 0.01);
    }
}
