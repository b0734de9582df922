using System.Text;
using PullIn.Cli;
using PullIn.Formats;
using PullIn.Gnss;

namespace PullIn.Tests;

/// <summary>
/// The parsers of everything but float solutions, on damaged input. Each must read it or refuse it in our own words.
/// </summary>
[Trait("Speed", "Slow")]
public sealed class OtherParserTests : IDisposable
{
    // The places of the files in a list of the three that a baseline needs.
    private const int RoverFile = 0;
    private const int BaseFile = 1;
    private const int NavigationFile = 2;

    private static readonly Site Equator = new(0, 0);
    private static readonly DateTime AlmanacDay = new(2016, 3, 3);

    private readonly Scratch scratch = new();

    public static TheoryData<string> AlmanacNames => ["almanac/yuma.txt", "almanac/current.al3"];

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Scenarios()
    {
        var sample = File.ReadAllBytes(Path.Combine(Tool.Checkout, "data", "scenarios", "phone.json"));

        Fuzz.Run(sample, count: 3000, bytes => _ = new Plan(ScenarioFile.Parse(TextOf(bytes), "")));
    }

    [Fact]
    public void Rosters()
    {
        var sample = "Class\nid;name\n\"a\"\"1\";Doe, Jo\nb2;\"Roe\nJr\"\n"u8.ToArray();

        Fuzz.Run(sample, count: 3000, bytes => Roster.Parse(TextDecoding.Decode(bytes)));
    }

    [Fact]
    public void Marks()
    {
        var sample = "student,question,points,comment\na,why,2.5,\"so, so\"\nb,why,,\n"u8.ToArray();

        Fuzz.Run(sample, count: 1000, bytes => _ = new Marks(scratch.Saved(bytes)));
    }

    [Fact]
    public void Masters()
    {
        var path = Path.Combine(Tool.Checkout, "notebooks", "assignments", "assignment-2-unbiased.ipynb");
        var sample = File.ReadAllBytes(path);

        Fuzz.Run(sample, count: 1000, bytes => new Assignment(scratch.Saved(bytes)).CopyFor("a").ToBytes());
    }

    [Theory]
    [MemberData(nameof(AlmanacNames))]
    public void Almanacs(string name)
    {
        var sample = Encoding.UTF8.GetBytes(File.ReadAllText(ReferenceData.PathOf(name)));

        Fuzz.Run(sample, count: 1000, bytes => AlmanacFile.Parse(TextOf(bytes)).Sky(Equator, AlmanacDay));
    }

    [Theory]
    [MemberData(nameof(AlmanacNames))]
    public void An_almanac_that_an_editor_saved_again_gives_the_same_sky(string name)
    {
        var text = File.ReadAllText(ReferenceData.PathOf(name));
        var respelled = text.ReplaceLineEndings("\r\n").Replace("E-", "D−").ToUpperInvariant();
        var utf16 = Encoding.Unicode.GetBytes("# saved again\r\n" + respelled);
        var path = scratch.Saved([.. Encoding.Unicode.GetPreamble(), .. utf16]);

        var sky = AlmanacFile.Load(path).Sky(Equator, AlmanacDay);

        Assert.Equal(AlmanacFile.Parse(text).Sky(Equator, AlmanacDay), sky);
    }

    [Theory]
    [InlineData(RoverFile)]
    [InlineData(BaseFile)]
    [InlineData(NavigationFile)]
    public void Rinex3(int damagedFile)
    {
        var receivers = SimulatedReceivers.Write(scratch.Folder, Scenario.Default.With("epochs", 2));
        string[] paths = [receivers.RoverPath, receivers.BasePath, receivers.NavigationPath];

        FuzzOneFileOfBaseline(paths, damagedFile, mostBytes: 100_000);
    }

    [Theory]
    [InlineData(RoverFile)]
    [InlineData(NavigationFile)]
    public void Rinex2(int damagedFile)
    {
        string[] names = ["07590920.05o", "30400920.05o", "07590920.05n"];
        var paths = Array.ConvertAll(names, name => ReferenceData.PathOf($"rinex/geonet-3km/{name}"));

        FuzzOneFileOfBaseline(paths, damagedFile, mostBytes: 2600);
    }

    private static string TextOf(byte[] bytes) => TextDecoding.Decode(bytes).Text;

    /// <summary>Processes a baseline many times, with one of its files cut to its beginning and damaged.</summary>
    private void FuzzOneFileOfBaseline(string[] intactPaths, int damagedFile, int mostBytes)
    {
        var sample = File.ReadAllBytes(intactPaths[damagedFile]).Take(mostBytes).ToArray();
        Fuzz.Run(sample, count: 300, ProcessWith);

        void ProcessWith(byte[] damagedBytes)
        {
            string[] paths = [.. intactPaths];
            paths[damagedFile] = scratch.Saved(damagedBytes);

            var epochs = Rinex.Baseline(paths[RoverFile], paths[BaseFile], [paths[NavigationFile]], warn: _ => { });
            _ = epochs.Select(PosFile.Line).ToArray();
        }
    }
}
