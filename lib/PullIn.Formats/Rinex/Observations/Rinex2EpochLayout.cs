using PullIn.Gnss;

namespace PullIn.Formats;

/// <summary>
/// An epoch in RINEX 2, whose lines have at most 80 columns. The heading lists the satellites, twelve to a line. Their
/// records follow in that order, without names, and are folded after every five fields.
/// </summary>
/// <remarks>
/// This epoch of 2 April 2005 has the satellites G03 and G07, with four fields each:
/// <code>
///  05  4  2  0  0 30.0000000  0  2G 3G 7
///   56072048.441    24795930.671    43763044.9694   24795930.1344
///    -701908.445    24359892.126     -545368.5974   24359888.4314
/// </code>
/// </remarks>
internal sealed class Rinex2EpochLayout(RinexLines file, ObservationTypes types, SatelliteRecordParser parser)
    : EpochLayout(file)
{
    private const int NamesPerLine = 12;
    private const int FieldsPerLine = 5;

    private static readonly RinexField TimeField = new(Start: 1, Width: 25);
    private static readonly RinexField NamesField = new(Start: 32, Width: NamesPerLine * SatelliteName.Width);

    public override EpochHeading? ParseHeading(string line) => EpochHeading.Parse(line, mark: ' ', TimeField);

    public override List<Observation>? TakeObservations(string headingLine, int count)
    {
        var names = TakeNames(headingLine, count);
        var observations = RoomFor(count);
        for (var i = 0; i < count; i++)
        {
            var firstLine = NextLineOfEpoch();
            if (firstLine is null)
            {
                return null;
            }

            var lineNumber = LineNumber;
            var fields = TakeUnfolded(firstLine);
            if (fields is null)
            {
                return null;
            }

            // With its name in front, the record is laid out as in RINEX 3.
            var name = names.AsSpan(SatelliteName.Width * i, SatelliteName.Width);
            parser.AddTo(observations, string.Concat(name, fields), lineNumber);
        }

        return observations;
    }

    // No mark sets a heading apart, so only a line that reads as one counts.
    protected override bool LooksLikeHeading(string line) => ParseHeading(line) is not null;

    private static string NamesOn(string line) => NamesField.TextIn(line).ToString().PadRight(NamesField.Width);

    /// <summary>The satellites' names in one string. Names that are missing are blank.</summary>
    private string TakeNames(string headingLine, int count)
    {
        var names = NamesOn(headingLine);
        for (var listed = NamesPerLine; listed < count; listed += NamesPerLine)
        {
            names += NamesOn(NextLineOfEpoch() ?? "");
        }

        return names;
    }

    /// <summary>Joins a record's first line with those that continue it. Null if one of them is missing.</summary>
    private string? TakeUnfolded(string firstLine)
    {
        var record = firstLine;
        for (var taken = FieldsPerLine; taken < types.CountOf(ObservationTypes.AllSystems); taken += FieldsPerLine)
        {
            var continuation = NextLineOfEpoch();
            if (continuation is null)
            {
                return null;
            }

            // A line may leave out its last fields if they are blank, so it is brought to its full width first.
            record = record.TrimEnd().PadRight(taken * ObservationField.Width) + continuation;
        }

        return record;
    }
}
