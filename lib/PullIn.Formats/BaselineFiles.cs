using PullIn.Gnss;

namespace PullIn.Formats;

/// <summary>A shorthand for <see cref="PosFile.Line"/>.</summary>
internal static class BaselineFiles
{
    public static string PosLine(BaselineEpoch epoch) => PosFile.Line(epoch);
}
