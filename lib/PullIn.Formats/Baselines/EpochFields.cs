using PullIn.Gnss;

namespace PullIn.Formats;

/// <summary>How the status and the positions of a solved epoch are written, alike in CSV, JSON and tables.</summary>
internal static class EpochFields
{
    // Lengths are written in metres, to a tenth of a millimetre.
    private const int Decimals = 4;

    /// <summary>The word for a status.</summary>
    public static string Status(FixStatus status) =>
        status switch
        {
            FixStatus.Fixed => "fixed",
            FixStatus.Partial => "partial",
            FixStatus.FloatOnly => "float",
            _ => "none",
        };

    /// <summary>The rounded X, Y and Z of a position, or null if there is none.</summary>
    public static double[]? Coordinates(Ecef? position) =>
        position is { } known ? [Metres(known.X), Metres(known.Y), Metres(known.Z)] : null;

    /// <summary>A length, rounded for writing.</summary>
    public static double Metres(double length) => Math.Round(length, Decimals);
}
