using PullIn.Gnss;

namespace PullIn.Formats;

/// <summary>
/// Which of GPS's signals a receiver squares, as a RINEX 2 header tells. Squaring removes a code that the receiver does
/// not know, but halves the wavelength, so the phase is ambiguous by half cycles.
/// </summary>
internal sealed class WavelengthFactors
{
    // A line has the factors of L1 and L2, and may list up to seven satellites to which alone they apply.
    // A factor of 1 means whole cycles, and 2 means half cycles. Such a line follows the bar:
    // |     1     2     2   G02   G14                              WAVELENGTH FACT L1/2
    private const int FactorOfSquaring = 2;
    private const int MostListed = 7;
    private const int FirstNameColumn = 21;
    private const int ColumnsPerName = 6;
    private static readonly RinexField L1Field = new(Start: 0, Width: 6);
    private static readonly RinexField L2Field = new(Start: 6, Width: 6);

    private readonly Dictionary<Satellite, Squared> ofListed = [];
    private Squared ofOthers;

    /// <summary>Takes in a line of factors.</summary>
    public void Read(HeaderLine line)
    {
        var squared = new Squared(
            L1: line.RequiredNumber(L1Field) == FactorOfSquaring,
            L2: line.RequiredNumber(L2Field) == FactorOfSquaring
        );

        var listed = ListedSatellites(line.Text);
        foreach (var satellite in listed)
        {
            ofListed[satellite] = squared;
        }

        if (listed.Length == 0)
        {
            ofOthers = squared;
        }
    }

    public bool IsSquared(Satellite satellite, Signal signal)
    {
        var squared = ofListed.GetValueOrDefault(satellite, ofOthers);
        return (signal == Signal.L1 && squared.L1) || (signal == Signal.L2 && squared.L2);
    }

    private static Satellite[] ListedSatellites(string line)
    {
        var columns = Enumerable.Range(0, MostListed).Select(i => FirstNameColumn + ColumnsPerName * i);
        return [.. columns.Select(column => SatelliteName.Read(line, column)).OfType<Satellite>()];
    }

    /// <summary>Whether each of the two signals is squared.</summary>
    private readonly record struct Squared(bool L1, bool L2);
}
