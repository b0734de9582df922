using System.Globalization;
using System.Text.Json.Nodes;
using PullIn.Formats;
using PullIn.Gnss;

namespace PullIn.Tests;

/// <summary>Baselines from the files of real receivers, whose true positions are known.</summary>
public class RealDataTests
{
    // The longest data set has this many epochs.
    private const int MostEpochs = 301;

    private static readonly DataSet Geonet = new(
        Name: "geonet-3km",
        FileNames: ["07590920.05o", "30400920.05o", "07590920.05n", "30400920.05n"],
        Base: ["-3978241.958", "3382840.234", "3649900.853"],
        Rover: new Ecef(-3976219.187, 3382371.604, 3652511.141)
    );

    private static readonly DataSet MultiGnss = new(
        Name: "multi-gnss-5km",
        FileNames: ["SEPT078M1.21O", "3034078M1.21O", "SEPT078M.21P"],
        Base: ["-3959400.631", "3385704.533", "3667523.111"],
        Rover: new Ecef(-3962108.673, 3381309.574, 3668678.638)
    );

    private static readonly DataSet FiveSystems = new(
        Name: "five-systems-1m",
        FileNames: ["rover.obs", "base.obs", "base.nav"],
        Base: ["-3817681.1213", "3562839.4311", "3650159.1593"],
        Rover: new Ecef(-3817681.3807, 3562839.9785, 3650158.3760)
    );

    private static readonly DataSet[] AllSets = [Geonet, MultiGnss, FiveSystems];

    // The counts and the scatter in millimetres are those of rnx2rtkp, as docs/baselines.md runs it. Its table
    // lacks two of these rows: "GECJ" on the first set repeats the limits for GPS, and BeiDou alone has its own.
    // The letters name the systems: G is GPS, E is Galileo, C is BeiDou and J is QZSS.
    [Theory]
    [InlineData("geonet-3km", "G", 1, 32, 7.5)]
    [InlineData("geonet-3km", "G", 2, 115, 11.6)]
    [InlineData("geonet-3km", "GECJ", 2, 115, 11.6)]
    [InlineData("multi-gnss-5km", "G", 1, 59, 4.2)]
    [InlineData("multi-gnss-5km", "G", 2, 60, 4.5)]
    [InlineData("multi-gnss-5km", "GECJ", 2, 60, 2.9)]
    [InlineData("five-systems-1m", "G", 1, 299, 2.8)]
    [InlineData("five-systems-1m", "G", 2, 301, 2.7)]
    [InlineData("five-systems-1m", "GECJ", 2, 301, 1.7)]
    [InlineData("five-systems-1m", "C", 2, 301, 5)]
    public void As_many_fixes_as_RTKLIB_and_as_close(
        string name,
        string systems,
        int frequencies,
        int rtklibFixes,
        double rtklibScatterMm
    )
    {
        var set = AllSets.Single(set => set.Name == name);
        string[] signals = ["--systems", systems, "--frequencies", $"{frequencies}"];

        var outcome = Tool.Call(["baseline", .. set.Paths(), "--base", .. set.Base, .. signals, "--json"]);

        var fixes = outcome.Json<JsonArray>("epochs").Where(epoch => (string)epoch["status"] == "fixed");
        var errors = fixes.Select(epoch => PositionOf(epoch) - set.Rover).ToArray();
        Assert.InRange(errors.Length, rtklibFixes, MostEpochs);
        Assert.InRange(errors.Max(error => error.Length), 0, 0.1);
        Assert.InRange(1000 * Scatter(errors), 0, 1.2 * rtklibScatterMm);
    }

    [Fact]
    public void Broadcast_orbits_explain_the_measured_codes()
    {
        // One receiver alone tests what differencing would hide.
        var paths = FiveSystems.Paths();
        using var reader = new ObservationReader(paths[0], "GECJ", warn: _ => { });
        var ephemerides = new Ephemerides(NavigationReader.Read(paths[2], warn: _ => { }));

        var residuals = CodeResiduals(reader.Epochs().First(), ephemerides, Site.At(FiveSystems.Rover));

        // The orbits of BeiDou's geostationary satellites and of QZSS are the unusual ones.
        var names = residuals.Keys.Select(satellite => satellite.ToString()).ToHashSet();
        Assert.Superset(new HashSet<string> { "C01", "C59", "J03" }, names);

        // What remains is the receiver's clock, which a system's satellites share, the ionosphere and group delays.
        var bySystem = residuals.GroupBy(residual => residual.Key.System, residual => residual.Value);
        Assert.All(bySystem, metres => Assert.InRange(metres.Max() - metres.Min(), 0, 35));
    }

    [Fact]
    public void The_outputs_agree_with_each_other()
    {
        // The epochs are a second apart from 12:00:00, so this is the one of 12:00:07.
        const int Index = 7;
        using var scratch = new Scratch();
        var csvPath = scratch.PathOf("a.csv");
        var posPath = scratch.PathOf("a.pos");
        var solutionPath = scratch.PathOf("a.json");
        string[] outputs = ["--csv", csvPath, "--pos", posPath, "--solution", solutionPath, "--json"];

        var outcome = Tool.Call(["baseline", .. MultiGnss.Paths(), .. outputs, "--epoch", "2021-03-19T12:00:07"]);

        Assert.Contains("taken from this header", outcome.Error);
        var printed = PositionOf(outcome.Json<JsonArray>("epochs")[Index]);

        var csvRow = File.ReadLines(csvPath).Skip(1).ElementAt(Index);
        Assert.Equal(printed, PositionInCsv(csvRow));

        var posLine = File.ReadLines(posPath)
            .Single(line => line.StartsWith("2021/03/19 12:00:07.000", StringComparison.Ordinal));
        Assert.InRange((PositionInPos(posLine) - printed).Length, 0, 3e-4);

        var writtenIntegers = JsonNode.Parse(File.ReadAllText(solutionPath))["integers"].AsArray();
        var resolvedIntegers = Tool.Call("resolve", solutionPath, "--json").Json<long[]>("ambiguities");
        Assert.Equal(writtenIntegers.Select(integer => (long)integer), resolvedIntegers);
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void The_chapter_runs_on_a_readers_files()
    {
        var paths = Geonet.Paths();
        string[] rover = ["--set", $"roverFile={paths[0]}"];
        string[] atBase = ["--set", $"baseFile={paths[1]}"];
        string[] navigation = ["--set", $"navigationFiles={paths[2]}"];
        string[] arguments = ["run", "notebooks/09-real-receivers.ipynb", .. rover, .. atBase, .. navigation];

        var outcome = Tool.Start(Tool.Checkout, arguments).Succeeded();

        Assert.Contains("120 of 120 epochs have a position (07590920.05o)", outcome.Out);
    }

    /// <summary>The first code of each satellite above 15°, less the range that its orbit gives, in metres.</summary>
    private static Dictionary<Satellite, double> CodeResiduals(ReceiverEpoch epoch, Ephemerides ephemerides, Site site)
    {
        var residuals = new Dictionary<Satellite, double>();
        foreach (var observation in epoch.Observations.DistinctBy(observation => observation.Satellite))
        {
            var orbit = ephemerides.For(observation.Satellite, epoch.Time);
            if (orbit is null)
            {
                continue;
            }

            var sender = Ephemerides.Sending(orbit, epoch.Time, observation.Code);
            var path = Ephemerides.Path(sender, site, Troposphere.ZenithDelay(site));
            if (path.Direction.Elevation > 15)
            {
                residuals.Add(observation.Satellite, observation.Code - path.Range);
            }
        }

        return residuals;
    }

    /// <summary>The root mean square of the distances from the mean.</summary>
    private static double Scatter(Ecef[] points)
    {
        var mean = new Ecef(points.Average(p => p.X), points.Average(p => p.Y), points.Average(p => p.Z));
        return Math.Sqrt(points.Average(point => Math.Pow((point - mean).Length, 2)));
    }

    /// <summary>The position of one of the epochs that <c>--json</c> prints.</summary>
    private static Ecef PositionOf(JsonNode epoch)
    {
        var coordinates = epoch["ecef"].AsArray();
        Assert.Equal(3, coordinates.Count);
        return new Ecef((double)coordinates[0], (double)coordinates[1], (double)coordinates[2]);
    }

    /// <summary>A row of the CSV begins with the time, the status, X, Y and Z.</summary>
    private static Ecef PositionInCsv(string row)
    {
        var cells = row.Split(',');
        return new Ecef(Number(cells[2]), Number(cells[3]), Number(cells[4]));
    }

    /// <summary>A line of a .pos file begins with the date, the time, latitude, longitude and height.</summary>
    private static Ecef PositionInPos(string line)
    {
        var fields = line.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return new Site(Number(fields[2]), Number(fields[3]), Number(fields[4])).Position;
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    /// <summary>A pair of receivers in the reference data.</summary>
    /// <param name="Name">Its folder.</param>
    /// <param name="FileNames">The rover's observations, the base's, and then the navigation files.</param>
    /// <param name="Base">The base's X, Y and Z, as they are typed.</param>
    /// <param name="Rover">The rover's true position.</param>
    private sealed record DataSet(string Name, string[] FileNames, string[] Base, Ecef Rover)
    {
        /// <summary>The full paths of the files. Asking for them skips the test if the data are not there.</summary>
        public string[] Paths() =>
            [.. FileNames.Select(file => Path.GetFullPath(ReferenceData.PathOf($"rinex/{Name}/{file}")))];
    }
}
