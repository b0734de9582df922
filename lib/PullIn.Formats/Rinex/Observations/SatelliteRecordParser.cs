using PullIn.Gnss;

namespace PullIn.Formats;

/// <summary>Turns one satellite's record, its name and then its fields, into observations.</summary>
/// <remarks>An observation is one signal's code, a range in metres, and its carrier phase, in cycles.</remarks>
/// <param name="file">Is told of damaged records.</param>
/// <param name="header">Says which field holds what.</param>
/// <param name="wantedSystems">The capital letters of the systems to read.</param>
/// <param name="skipped">Is told of systems that PullIn does not use.</param>
internal sealed class SatelliteRecordParser(
    RinexLines file,
    ObservationHeader header,
    string wantedSystems,
    SkippedSystems skipped
)
{
    private static readonly RinexField NameField = new(Start: 0, SatelliteName.Width);

    /// <summary>Adds a record's observations to an epoch's. A damaged record adds none, and gives a warning.</summary>
    public void AddTo(List<Observation> observations, string record, int lineNumber)
    {
        var letter = SystemLetterOf(record);
        if (char.IsAsciiLetterUpper(letter) && !wantedSystems.Contains(letter))
        {
            // A system that the user chose to leave out needs no warning.
            if (!Satellite.Letters.Contains(letter))
            {
                skipped.Add(letter);
            }

            return;
        }

        var countBefore = observations.Count;
        var isSound = TryAddSignals(observations, record, letter);
        if (!isSound)
        {
            // One bad field casts doubt on the others, so those that came before it go too.
            observations.RemoveRange(countBefore, observations.Count - countBefore);
            var name = Names.Excerpt(NameField.TextIn(record).ToString());
            file.Warn(
                lineNumber,
                $"The record of '{name}' has a field that overflows or is cut short, and is skipped."
            );
        }
    }

    /// <summary>A record's first character, or a space if it has none. RINEX 2 may leave out the G of GPS.</summary>
    private char SystemLetterOf(string record)
    {
        if (record.Length == 0)
        {
            return ' ';
        }

        return record[0] == ' ' && header.Kind.IsVersion2 ? 'G' : record[0];
    }

    /// <summary>Adds an observation for each signal that has a code. Stops, and says false, at any damage.</summary>
    private bool TryAddSignals(List<Observation> observations, string record, char letter)
    {
        var named = SatelliteName.Read(record, NameField.Start);
        if (named is not { } satellite || letter == ' ')
        {
            return false;
        }

        // Text after the last field shows that a value was too long, and has pushed the others aside.
        var fieldCount = header.Types.CountOf(letter);
        if (!ObservationField.IsBlank(record, index: fieldCount))
        {
            return false;
        }

        foreach (var fields in header.Types.FieldsOf(satellite.System))
        {
            var code = ObservationField.Value(record, fields.CodeIndex) / fields.CodeScale;
            var phase = ObservationField.Value(record, fields.PhaseIndex) / fields.PhaseScale;

            // The sum is NaN if either field is damaged.
            if (double.IsNaN(code + phase))
            {
                return false;
            }

            // A value of zero is RINEX's way to say that there is none.
            if (code > 0)
            {
                var hasUsablePhase = phase != 0 && !MayBeHalfACycleOff(record, satellite, fields);
                observations.Add(new(satellite, fields.Signal, fields.Tracking, code, hasUsablePhase ? phase : null));
            }
        }

        return true;
    }

    /// <summary>
    /// Whether a phase may be half a cycle off, so that its ambiguity need not be an integer. In RINEX 3 a bit of the
    /// loss-of-lock digit says so. In RINEX 2 the header says so for signals that the receiver squares, and the bit,
    /// where it is set, reverses what the header says.
    /// </summary>
    private bool MayBeHalfACycleOff(string record, Satellite satellite, TrackingFields fields)
    {
        var isSquared = header.Kind.IsVersion2 && header.WavelengthFactors.IsSquared(satellite, fields.Signal);
        return ObservationField.HasHalfCycleBit(record, fields.PhaseIndex) != isSquared;
    }
}
