using System.Text;
using PullIn.Gnss;
using static System.FormattableString;

namespace PullIn.Formats;

/// <summary>Writes solved epochs in RTKLIB's .pos format, as latitude, longitude and height in fixed columns.</summary>
internal static class PosFile
{
    // RTKLIB's codes for the quality Q. It has none for a partial fix, which is therefore written as float.
    private const int FixedQuality = 1;
    private const int FloatQuality = 2;

    // A larger ratio would overflow its column.
    private const double LargestRatio = 999.9;

    // The rows and columns of an epoch's covariance.
    private const int East = 0;
    private const int North = 1;
    private const int Up = 2;

    // GPST is GPS time, and ns the number of satellites. The six sd columns give the covariance in north, east and up.
    // The age is the time between the rover's and the base's observations, and the ratio is that of the squared
    // distances of the second-best and the best integers.
    private const string ColumnTitles =
        "%  GPST                  latitude(deg) longitude(deg)  height(m)   Q  ns"
        + "   sdn(m)   sde(m)   sdu(m)  sdne(m)  sdeu(m)  sdun(m) age(s)  ratio";

    // Formatting cuts a time off at the millisecond. Adding this first makes it round.
    private static readonly TimeSpan HalfMillisecond = TimeSpan.FromMicroseconds(500);

    /// <summary>The whole file: a header that names the base's position, then the epochs.</summary>
    public static byte[] Bytes(Ecef baseMarker, IEnumerable<BaselineEpoch> epochs)
    {
        var text = Header(Site.At(baseMarker)) + string.Concat(epochs.Select(Line));
        return Encoding.ASCII.GetBytes(text);
    }

    /// <summary>The line of one epoch, with its line break. An epoch without a position has no line.</summary>
    public static string Line(BaselineEpoch epoch)
    {
        if (epoch is not { Position: { } position, PositionCovariance: { } covariance })
        {
            return "";
        }

        var site = Site.At(position);
        var quality = epoch.Status == FixStatus.Fixed ? FixedQuality : FloatQuality;
        var ratio = double.IsNaN(epoch.Ratio) ? 0 : Math.Min(epoch.Ratio, LargestRatio);
        string[] fields =
        [
            Invariant($"{epoch.Time + HalfMillisecond:yyyy/MM/dd HH:mm:ss.fff}"),
            Invariant($"{site.Latitude, 14:F9} {site.Longitude, 14:F9} {site.Height, 10:F4}"),
            Invariant($"{quality, 3} {epoch.Sky.Count, 3}"),
            SignedRoot(covariance[North, North]),
            SignedRoot(covariance[East, East]),
            SignedRoot(covariance[Up, Up]),
            SignedRoot(covariance[North, East]),
            SignedRoot(covariance[East, Up]),
            SignedRoot(covariance[Up, North]),
            Invariant($"{epoch.BaseAge, 6:F2} {ratio, 6:F1}"),
        ];
        return string.Join(' ', fields) + "\n";
    }

    private static string Header(Site baseSite)
    {
        string[] lines =
        [
            "% program   : PullIn",
            "% pos mode  : kinematic, each epoch on its own; a partial fix has Q=2",
            Invariant($"% ref pos   :{baseSite.Latitude, 13:F9} {baseSite.Longitude, 14:F9} {baseSite.Height, 10:F4}"),
            "%",
            "% (lat/lon/height=WGS84/ellipsoidal,Q=1:fix,2:float,ns=# of satellites)",
            ColumnTitles,
        ];
        return string.Join('\n', lines) + "\n";
    }

    /// <summary>The format gives an entry of a covariance in metres: as the root of its size, with its sign.</summary>
    private static string SignedRoot(double entry)
    {
        var root = Math.CopySign(Math.Sqrt(Math.Abs(entry)), entry);
        return Invariant($"{root, 8:F4}");
    }
}
