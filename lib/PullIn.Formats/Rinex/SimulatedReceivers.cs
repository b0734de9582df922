using PullIn.Gnss;

namespace PullIn.Formats;

/// <summary>Three simulated RINEX 3.04 files, and the truth behind them.</summary>
public sealed class SimulatedReceivers
{
    private SimulatedReceivers(string folder, Ecef rover, Ecef baseStation)
    {
        RoverPath = Path.Combine(folder, "rover.obs");
        BasePath = Path.Combine(folder, "base.obs");
        NavigationPath = Path.Combine(folder, "orbits.nav");
        Rover = rover;
        Base = baseStation;
    }

    /// <summary>The rover's observations.</summary>
    public string RoverPath { get; }

    /// <summary>The base's observations.</summary>
    public string BasePath { get; }

    /// <summary>The orbits.</summary>
    public string NavigationPath { get; }

    /// <summary>Where the rover was.</summary>
    public Ecef Rover { get; }

    /// <summary>Where the base was.</summary>
    public Ecef Base { get; }

    /// <summary>
    /// Simulates two receivers under the nominal orbits, with receiver clocks and a standard troposphere, and writes
    /// what they would record.
    /// </summary>
    /// <param name="folder">Where the three files go.</param>
    /// <param name="scenario">Gives the place, the signals, the epochs, the noise and the baseline.</param>
    /// <param name="multipath">
    /// The amplitude of a slowly varying multipath on the code, in metres. The phase gets a hundredth of it.
    /// </param>
    /// <param name="seed">The same seed gives the same files.</param>
    /// <exception cref="IOException">One of rover.obs, base.obs and orbits.nav is in the folder already.</exception>
    public static SimulatedReceivers Write(string folder, Scenario scenario, double multipath = 0, long seed = 1)
    {
        var simulator = new ReceiverSimulator(scenario, multipath, seed);
        var files = new SimulatedReceivers(folder, simulator.Rover.Position, simulator.Base.Position);

        var roverBytes = ObservationWriter.Write("ROVER", files.Rover, scenario, simulator.Epochs(isRover: true));
        AtomicFile.Write(files.RoverPath, roverBytes, overwrite: false);

        var baseBytes = ObservationWriter.Write("BASE", files.Base, scenario, simulator.Epochs(isRover: false));
        AtomicFile.Write(files.BasePath, baseBytes, overwrite: false);

        var navigationBytes = NavigationWriter.Write(simulator.Orbits);
        AtomicFile.Write(files.NavigationPath, navigationBytes, overwrite: false);

        return files;
    }
}
