using System.IO.Compression;
using PullIn.Formats;
using PullIn.Gnss;

namespace PullIn.Tests;

/// <summary>
/// The files of a simulated base and rover, whose rover's lines a test can alter and then solve. There are four epochs,
/// 30 seconds apart, with two signals of each system.
/// </summary>
internal sealed class SimulatedPair : IDisposable
{
    public const int EpochCount = 4;

    public SimulatedPair()
    {
        // East Asia has QZSS and BeiDou's geostationary satellites in view.
        var scenario = ScenarioFile.Load("survey").With("signals", "L1,L2,E1,E5b,B1I,B2b,J1,J2") with
        {
            Latitude = 30,
            Longitude = 120,
            BaselineKm = 2,
            IonosphereMmPerKm = 0.3,
            CodeSigma = 0.15,
            PhaseSigma = 0.0015,
            Mask = 16,
            Epochs = EpochCount,
            Interval = 30,
        };
        Files = SimulatedReceivers.Write(Scratch.Folder, scenario);
        RoverLines = [.. File.ReadAllLines(Files.RoverPath)];
        SecondEpoch = RoverLines.FindIndex(line => line.StartsWith("> 2026 01 01 12 00 30", StringComparison.Ordinal));
    }

    public Scratch Scratch { get; } = new();

    public SimulatedReceivers Files { get; }

    public List<string> RoverLines { get; }

    /// <summary>The index of the second epoch's heading among the rover's lines.</summary>
    public int SecondEpoch { get; }

    /// <summary>The warnings of all solutions so far.</summary>
    public List<string> Warnings { get; } = [];

    /// <summary>The rover's lines, with more put in just before the second epoch.</summary>
    public List<string> RoverLinesWith(params string[] inserted) =>
        [.. RoverLines[..SecondEpoch], .. inserted, .. RoverLines[SecondEpoch..]];

    /// <summary>The solutions from a rover's file with these lines. The base's true position is given.</summary>
    public BaselineEpoch[] Solve(IEnumerable<string> roverLines, bool gzip = false)
    {
        var path = Scratch.PathOf("variant");
        Save(path, string.Join('\n', roverLines), gzip);

        var options = new BaselineOptions { Base = Files.Base };
        return [.. Rinex.Baseline(path, Files.BasePath, [Files.NavigationPath], options, Warnings.Add)];
    }

    /// <summary>How far a solution is from the rover's true position, in metres.</summary>
    public double ErrorOf(BaselineEpoch epoch) => (epoch.Position.Value - Files.Rover).Length;

    public void Dispose() => Scratch.Dispose();

    private static void Save(string path, string text, bool gzip)
    {
        using var file = File.Create(path);
        using var writer = new StreamWriter(gzip ? new GZipStream(file, CompressionLevel.Fastest) : file);
        writer.Write(text);
    }
}
