using System.Globalization;

namespace PullIn.Gnss;

/// <summary>A satellite, written as in RINEX: G05, E11, C20, J03.</summary>
/// <param name="System">Its system.</param>
/// <param name="Number">Its number within that system.</param>
public readonly record struct Satellite(SatelliteSystem System, int Number)
{
    /// <summary>The systems' letters, in the order of <see cref="SatelliteSystem"/>.</summary>
    internal const string Letters = "GECJ";

    // A name has room for two digits.
    private const int HighestNumber = 99;

    // GPS and QZSS share one list of ranging codes, and almanacs name a satellite by its code's number, the PRN.
    private const int LastGpsPrn = 63;
    private const int FirstQzssPrn = 193;
    private const int LastQzssPrn = 210;

    /// <inheritdoc/>
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{LetterOf(System)}{Number:00}");

    internal static char LetterOf(SatelliteSystem system) => Letters[(int)system];

    /// <summary>The satellite with a name such as G05 or g5. Null for other text, and for other systems.</summary>
    internal static Satellite? Parse(ReadOnlySpan<char> text)
    {
        if (text.Length < 2)
        {
            return null;
        }

        var system = Letters.IndexOf(char.ToUpperInvariant(text[0]), StringComparison.Ordinal);
        if (system < 0)
        {
            return null;
        }

        var isNumber = int.TryParse(text[1..], CultureInfo.InvariantCulture, out var number);
        if (!isNumber || number is < 1 or > HighestNumber)
        {
            return null;
        }

        return new Satellite((SatelliteSystem)system, number);
    }

    /// <summary>The GPS or QZSS satellite with this PRN, such as J01 for 193. Null if neither system has it.</summary>
    internal static Satellite? WithPrn(double prn) =>
        prn switch
        {
            >= 1 and <= LastGpsPrn => new Satellite(SatelliteSystem.Gps, (int)prn),
            >= FirstQzssPrn and <= LastQzssPrn => new Satellite(SatelliteSystem.Qzss, (int)prn - FirstQzssPrn + 1),
            _ => null,
        };
}
