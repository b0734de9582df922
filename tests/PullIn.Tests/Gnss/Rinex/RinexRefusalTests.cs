namespace PullIn.Tests;

/// <summary>Files and options that the baseline command cannot use are refused, with the cause.</summary>
public sealed class RinexRefusalTests : IDisposable
{
    private readonly SimulatedPair pair = new();

    public void Dispose() => pair.Dispose();

    [Fact]
    public void A_Hatanaka_compressed_file_is_refused_with_the_remedy()
    {
        var firstLine = "3.0                 COMPACT RINEX FORMAT                    CRINEX VERS   / TYPE\n";
        var path = pair.Scratch.Write("a.crx", firstLine);

        Baseline(path).Refused("a.crx", "Hatanaka", "crx2rnx");
    }

    [Fact]
    public void Orbits_in_place_of_observations_are_refused() =>
        Baseline(pair.Files.NavigationPath).Refused("no observation file");

    [Fact]
    public void Other_text_is_refused()
    {
        var path = pair.Scratch.Write("a.txt", "hello");

        Baseline(path).Refused("no RINEX file");
    }

    [Fact]
    public void A_file_that_ends_inside_its_header_is_refused()
    {
        var path = pair.Scratch.Write("a.obs", string.Join('\n', pair.RoverLines[..4]));

        Baseline(path).Refused("inside its header");
    }

    [Fact]
    public void A_system_that_is_not_used_is_refused() =>
        Baseline(pair.Files.RoverPath, "--systems", "GR").Refused("GECJ");

    [Fact]
    public void A_base_position_in_degrees_is_refused() =>
        Baseline(pair.Files.RoverPath, "--base", "35.1", "139.6", "70").Refused("Earth-centred");

    /// <summary>Runs the tool with this file as the rover's, and the simulated base and orbits.</summary>
    private Outcome Baseline(string roverPath, params string[] options) =>
        Tool.Call(["baseline", roverPath, pair.Files.BasePath, pair.Files.NavigationPath, .. options]);
}
