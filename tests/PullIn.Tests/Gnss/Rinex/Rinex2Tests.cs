using PullIn.Formats;
using static System.FormattableString;

namespace PullIn.Tests;

/// <summary>The older layout of observation files, in which everything is folded to fit 80 columns.</summary>
public class Rinex2Tests
{
    private const int SatelliteCount = 14;

    // The list of types and the list of satellites each run over two lines. G02 alone is squared on L2, the third
    // satellite's name lacks its G, and the twelfth and thirteenth are of systems that are not used.
    private static readonly string[] HeaderAndHeading =
    [
        "     2.11           OBSERVATION DATA    M (MIXED)           RINEX VERSION / TYPE",
        "     1     2     1   G02                                    WAVELENGTH FACT L1/2",
        "    10    S1    S2    D1    D2    C5    C1    L1    P2    C2# / TYPES OF OBSERV",
        "          L2                                                # / TYPES OF OBSERV",
        "                                                            END OF HEADER",
        " 99 12 31 23 59 59.9990000  0 14G01G 2 03G04G05G06G07G08G09G10G11R12",
        "                                S20G14",
    ];

    [Fact]
    public void Version_2_folds_its_lists_and_records()
    {
        using var scratch = new Scratch();
        var records = Enumerable.Range(1, SatelliteCount).SelectMany(RecordLines);
        var path = scratch.Write("old.99o", string.Join('\n', HeaderAndHeading.Concat(records)));
        var warnings = new List<string>();

        using var reader = new ObservationReader(path, systems: "GECJ", warnings.Add);
        var epoch = Assert.Single(reader.Epochs());
        reader.Dispose();

        var gpsNumbers = Enumerable.Range(1, 11).Append(14);
        var actual = epoch.Observations.Select(o => new Reading(o.Satellite.Number, o.Signal.Name, o.Code, o.Phase));
        Assert.Equal(new DateTime(1999, 12, 31, 23, 59, 59, 999), epoch.Time);
        Assert.Equal(gpsNumbers.SelectMany(ExpectedReadings), actual);
        Assert.Contains("GLONASS, SBAS", Assert.Single(warnings));
    }

    /// <summary>
    /// A record whose values show which satellite it belongs to. Its first five fields are blank, and so is its first
    /// line. The second has C1, L1 with the bit for anti-spoofing, P2, a blank C2, and L2.
    /// </summary>
    private static string[] RecordLines(int number)
    {
        // A field has 14 columns for its value, one for the loss-of-lock digit and one for the signal strength.
        var codeOnL1 = Invariant($"{2e7 + number, 14:F3}  ");
        var phaseOnL1 = Invariant($"{-number, 14:F3}4 ");
        var codeOnL2 = Invariant($"{2e7 - number, 14:F3}  ");
        var blank = new string(' ', 16);
        var phaseOnL2 = Invariant($"{number, 14:F3}");
        return ["", codeOnL1 + phaseOnL1 + codeOnL2 + blank + phaseOnL2];
    }

    private static Reading[] ExpectedReadings(int number)
    {
        // A squared signal has ambiguities of half a cycle, so the reader leaves its phase out.
        var isSquared = number == 2;
        var onL1 = new Reading(number, "L1", Code: 2e7 + number, Phase: -number);
        var onL2 = new Reading(number, "L2", Code: 2e7 - number, Phase: isSquared ? null : number);
        return [onL1, onL2];
    }

    private sealed record Reading(int Satellite, string Signal, double Code, double? Phase);
}
