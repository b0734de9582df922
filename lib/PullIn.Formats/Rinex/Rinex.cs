using PullIn.Gnss;

namespace PullIn.Formats;

/// <summary>Baselines from RINEX 2, 3 and 4 files, plain or gzipped.</summary>
/// <remarks>
/// RINEX is the text format in which receivers' measurements and satellites' orbits are shared. A baseline leads from
/// the base, a receiver at a known place, to the rover, whose place is sought. An epoch is one instant of measurement.
/// </remarks>
public static class Rinex
{
    /// <summary>Solves each of the rover's epochs on its own. The files are read as the results are taken.</summary>
    /// <param name="roverPath">The rover's observations.</param>
    /// <param name="basePath">The base's observations.</param>
    /// <param name="navigationPaths">Broadcast orbits for the same time.</param>
    /// <param name="options">How to process them.</param>
    /// <param name="warn">
    /// Is told of what was skipped, and of a base position taken from the header. By default, standard error is.
    /// </param>
    /// <exception cref="InvalidInputException">
    /// An option is wrong, or a file cannot be read. The message names file, place and cause.
    /// </exception>
    public static IEnumerable<BaselineEpoch> Baseline(
        string roverPath,
        string basePath,
        IEnumerable<string> navigationPaths,
        BaselineOptions? options = null,
        Action<string>? warn = null
    ) => Run(roverPath, basePath, navigationPaths, options ?? new(), warn ?? Console.Error.WriteLine).Epochs();

    /// <summary>Joins the files to the processor. Nothing is opened until the run is asked for an epoch.</summary>
    internal static BaselineRun Run(
        string roverPath,
        string basePath,
        IEnumerable<string> navigationPaths,
        BaselineOptions options,
        Action<string> warn
    )
    {
        RinexInput Open() => new(roverPath, basePath, navigationPaths, options.Systems, warn);
        return new BaselineRun(Open, options, warn);
    }
}
