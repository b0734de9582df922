using System.Globalization;
using PullIn.Gnss;

namespace PullIn.Formats;

/// <summary>Writes solved epochs as CSV, one row each.</summary>
/// <remarks>
/// A row has the position that the epoch's status stands for, and then all four candidates for it: with the ambiguities
/// left float, all fixed, partly fixed, and from the best integer equivariant estimator (BIE). Positions are
/// Earth-centred X, Y and Z, in metres. <see cref="BaselineEpoch"/> explains the other figures.
/// </remarks>
internal static class BaselineCsv
{
    private const int RatioDecimals = 3;

    /// <summary>The whole file: a row of titles, then the epochs.</summary>
    public static byte[] Bytes(IEnumerable<BaselineEpoch> epochs) => Csv.Bytes(epochs.Select(Row).Prepend(Titles()));

    private static object?[] Titles() =>
        [
            "time",
            "status",
            "x",
            "y",
            "z",
            "sigmaEast",
            "sigmaNorth",
            "sigmaUp",
            "satellites",
            "ambiguities",
            "ratio",
            "failureRate",
            "doubt",
            .. CoordinateTitles("float"),
            .. CoordinateTitles("fixed"),
            .. CoordinateTitles("partial"),
            .. CoordinateTitles("bie"),
            "note",
        ];

    private static string[] CoordinateTitles(string kind) => [$"{kind}X", $"{kind}Y", $"{kind}Z"];

    /// <summary>The cells of one epoch, in the order of the titles.</summary>
    private static object?[] Row(BaselineEpoch epoch) =>
        [
            GpsTime.Text(epoch.Time),
            EpochFields.Status(epoch.Status),
            .. ThreeLengths(EpochFields.Coordinates(epoch.Position)),
            .. ThreeLengths(epoch.PositionCovariance?.StandardDeviations),
            epoch.Sky.Count,
            epoch.Integers.Count,
            Math.Round(epoch.Ratio, RatioDecimals),
            ToThreeDigits(epoch.FailureRate),
            ToThreeDigits(epoch.Doubt),
            .. ThreeLengths(EpochFields.Coordinates(epoch.FloatPosition)),
            .. ThreeLengths(EpochFields.Coordinates(epoch.FixedPosition)),
            .. ThreeLengths(EpochFields.Coordinates(epoch.PartialPosition)),
            .. ThreeLengths(EpochFields.Coordinates(epoch.BiePosition)),
            epoch.Note,
        ];

    /// <summary>Three cells of rounded lengths. If the epoch lacks them, the cells are there but empty.</summary>
    private static object?[] ThreeLengths(double[]? lengths)
    {
        if (lengths is null)
        {
            return [null, null, null];
        }

        return [EpochFields.Metres(lengths[0]), EpochFields.Metres(lengths[1]), EpochFields.Metres(lengths[2])];
    }

    /// <summary>Rounds to three significant digits, so that a tiny probability does not become zero.</summary>
    private static double ToThreeDigits(double probability)
    {
        var digits = probability.ToString("G3", CultureInfo.InvariantCulture);
        return double.Parse(digits, CultureInfo.InvariantCulture);
    }
}
