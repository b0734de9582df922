using PullIn.Gnss;

namespace PullIn.Formats;

/// <summary>
/// An epoch in RINEX 3 and 4: a heading that begins with a mark, and then one line for each satellite.
/// </summary>
/// <remarks>
/// <code>
/// > 2024 06 24 08 20  0.0000000  0  2
/// G05  20590792.555 7 108205345.40907
/// E11  23890210.102 6 125544108.33106
/// </code>
/// </remarks>
internal sealed class Rinex3EpochLayout(RinexLines file, SatelliteRecordParser parser) : EpochLayout(file)
{
    private const char Mark = '>';
    private static readonly RinexField TimeField = new(Start: 1, Width: 28);

    public override EpochHeading? ParseHeading(string line) => EpochHeading.Parse(line, Mark, TimeField);

    public override List<Observation>? TakeObservations(string headingLine, int count)
    {
        var observations = RoomFor(count);
        for (var i = 0; i < count; i++)
        {
            var record = NextLineOfEpoch();
            if (record is null)
            {
                return null;
            }

            parser.AddTo(observations, record, LineNumber);
        }

        return observations;
    }

    protected override bool LooksLikeHeading(string line) => line.StartsWith(Mark);
}
