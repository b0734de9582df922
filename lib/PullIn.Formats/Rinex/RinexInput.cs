using PullIn.Gnss;

namespace PullIn.Formats;

/// <summary>
/// The three kinds of RINEX file that a baseline needs. The orbits are read whole. Of the rover's and the base's
/// observations only the headers are, and their files stay open for the epochs.
/// </summary>
internal sealed class RinexInput : IBaselineInput
{
    private readonly ObservationReader rover;
    private readonly ObservationReader atBase;

    /// <summary>Opens the files. Faults are reported in a fixed order: the rover's, the base's, the orbits'.</summary>
    /// <param name="roverPath">The rover's observations.</param>
    /// <param name="basePath">The base's observations.</param>
    /// <param name="navigationPaths">The broadcast orbits.</param>
    /// <param name="systems">The letters of the systems whose observations are wanted.</param>
    /// <param name="warn">Is told of what was skipped, always on the caller's thread.</param>
    /// <exception cref="InvalidInputException">A file cannot be read.</exception>
    public RinexInput(
        string roverPath,
        string basePath,
        IEnumerable<string> navigationPaths,
        string systems,
        Action<string> warn
    )
    {
        // Another thread reads the orbits while this one reads the headers. Its warnings wait for their turn.
        var orbitWarnings = new List<string>();
        var readingOrbits = Task.Run(() => ReadOrbits(navigationPaths, orbitWarnings.Add));

        BaseName = basePath;
        try
        {
            rover = new ObservationReader(roverPath, systems, warn);
            atBase = new ObservationReader(basePath, systems, warn);
            Orbits = readingOrbits.GetAwaiter().GetResult();
            foreach (var warning in orbitWarnings)
            {
                warn(warning);
            }
        }
        catch
        {
            // The caller gets nothing to dispose, so whatever was opened is closed here.
            atBase?.Dispose();
            rover?.Dispose();
            throw;
        }
    }

    public IReadOnlyList<Orbit> Orbits { get; }

    public string BaseName { get; }

    public Ecef? BaseHeaderPosition => atBase.Header.Position;

    public IEnumerable<ReceiverEpoch> RoverEpochs() => rover.Epochs();

    public IEnumerable<ReceiverEpoch> BaseEpochs() => atBase.Epochs();

    /// <summary>Closes both files, even if the handler of a reader's last warning throws.</summary>
    public void Dispose()
    {
        try
        {
            atBase.Dispose();
        }
        finally
        {
            rover.Dispose();
        }
    }

    private static Orbit[] ReadOrbits(IEnumerable<string> paths, Action<string> warn) =>
        [.. paths.SelectMany(path => NavigationReader.Read(path, warn))];
}
