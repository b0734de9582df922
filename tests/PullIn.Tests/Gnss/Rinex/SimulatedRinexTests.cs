using System.Globalization;
using PullIn.Cli;
using PullIn.Gnss;

namespace PullIn.Tests;

/// <summary>RTKLIB shares no code with the simulator or the RINEX writers, so its fixes vouch for both.</summary>
public sealed class SimulatedRinexTests : IDisposable
{
    // The bits of RTKLIB's option pos1-navsys.
    private const int Gps = 1;
    private const int Galileo = 8;
    private const int Qzss = 16;
    private const int BeiDou = 32;

    private const int QualityOfFix = 1;

    private readonly SimulatedPair pair = new();

    public void Dispose() => pair.Dispose();

    [Theory]
    [InlineData(Gps)]
    [InlineData(Galileo)]
    [InlineData(BeiDou)]
    [InlineData(Gps | Galileo | Qzss | BeiDou)]
    public void RTKLIB_fixes_the_simulated_pair_to_its_true_position(int systems)
    {
        Tool.Needs(Programs.Find("rnx2rtkp") is not null, "rnx2rtkp");

        var solutions = SolveWithRtklib(systems);

        Assert.Equal(SimulatedPair.EpochCount, solutions.Length);
        foreach (var solution in solutions)
        {
            var error = (solution.Position - pair.Files.Rover).Length;
            Assert.Equal(QualityOfFix, solution.Quality);
            Assert.True(error < 0.03, $"{solution.Position} is {error} m off.");
        }
    }

    /// <summary>A line of RTKLIB's output has the week, the seconds, X, Y, Z and the quality, and then more.</summary>
    private static RtklibSolution ParseSolution(string line)
    {
        var words = line.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var numbers = Array.ConvertAll(words[2..6], word => double.Parse(word, CultureInfo.InvariantCulture));
        return new RtklibSolution(new Ecef(numbers[0], numbers[1], numbers[2]), Quality: numbers[3]);
    }

    private RtklibSolution[] SolveWithRtklib(int systems)
    {
        var settings = pair.Scratch.Write("rtk.conf", $"pos1-tropopt=saas\npos2-bdsarmode=on\npos1-navsys={systems}\n");
        double[] atBase = [pair.Files.Base.X, pair.Files.Base.Y, pair.Files.Base.Z];
        var baseCoordinates = atBase.Select(x => x.ToString(CultureInfo.InvariantCulture));

        // A moving rover (-p 2), each epoch on its own (-i), two frequencies (-f 2), and Earth-fixed output (-e).
        string[] options = ["-k", settings, "-p", "2", "-i", "-f", "2", "-e", "-r", .. baseCoordinates];
        string[] arguments = [.. options, "rover.obs", "base.obs", "orbits.nav"];
        var outcome = Tool.StartProgram(Programs.Find("rnx2rtkp"), pair.Scratch.Folder, environment: [], arguments);

        var lines = outcome.Out.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        return [.. lines.Where(line => !line.StartsWith('%')).Select(ParseSolution)];
    }

    private sealed record RtklibSolution(Ecef Position, double Quality);
}
