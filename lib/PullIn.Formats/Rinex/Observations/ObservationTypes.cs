using PullIn.Gnss;

namespace PullIn.Formats;

/// <summary>Which field of a satellite's record holds what, as the header of an observation file lists it.</summary>
/// <remarks>
/// A type such as C2W is a kind, a frequency band and a way of tracking. The kind is C for code, in metres, or L
/// for phase, in cycles. RINEX 2 has no third letter, and tells two codes apart as C2 and P2. A scale factor is what
/// a type's values were multiplied by before they were written. Sample lines are shown after a bar.
/// </remarks>
internal sealed class ObservationTypes(RinexKind kind)
{
    /// <summary>RINEX 2 has one list for all systems. It is kept under this in place of a system's letter.</summary>
    public const char AllSystems = ' ';

    // A scale factor that names no types is for all of its system's, and is kept under this.
    private const string AllTypes = "";

    // A list of types. A line that continues a list is blank before the types.
    // |G    4 C1C L1C C2W L2W                                      SYS / # / OBS TYPES
    // |     4    L1    C1    L2    P2                              # / TYPES OF OBSERV
    private static readonly RinexField SystemAndCountField = new(Start: 0, Width: 6);

    // A scale factor, and the types that it is for. A line that continues them names no system.
    // |G   10   2 L1C L2W                                          SYS / SCALE FACTOR
    private const int ScaledTypesColumn = 10;
    private static readonly RinexField ScaleField = new(Start: 2, Width: 4);

    private readonly Dictionary<char, List<string>> lists = [];
    private readonly Dictionary<(char System, string Type), double> scales = [];

    // Worked out once for each system, since every record needs them, and forgotten when the header changes.
    private readonly TrackingFields[]?[] fieldsBySystem = new TrackingFields[Satellite.Letters.Length][];

    // What a continuation line continues.
    private char lastSystem;
    private double lastScale;

    public bool IsEmpty => lists.Values.All(list => list.Count == 0);

    /// <summary>How many fields a record has in the system with this letter.</summary>
    public int CountOf(char systemLetter) => ListOf(systemLetter)?.Count ?? 0;

    /// <summary>The pairs of code and phase that a system's records have, of the signals that PullIn knows.</summary>
    public TrackingFields[] FieldsOf(SatelliteSystem system) => fieldsBySystem[(int)system] ??= [.. FindFields(system)];

    /// <summary>Takes in a line that begins or continues a list of types.</summary>
    public void ReadList(HeaderLine line)
    {
        var beginsList = !SystemAndCountField.IsBlankIn(line.Text);
        if (beginsList)
        {
            lastSystem = kind.IsVersion2 ? AllSystems : line.Text[0];
            lists[lastSystem] = [];
        }

        if (lists.TryGetValue(lastSystem, out var list))
        {
            list.AddRange(line.WordsFrom(SystemAndCountField.End));
        }

        Array.Clear(fieldsBySystem);
    }

    /// <summary>Takes in a line that gives a scale factor, or more types for the last one.</summary>
    public void ReadScaleFactor(HeaderLine line)
    {
        var namesSystem = line.Text[0] != ' ';
        if (namesSystem)
        {
            lastSystem = line.Text[0];
            lastScale = Math.Max(1, line.RequiredNumber(ScaleField));
        }

        var listed = line.WordsFrom(ScaledTypesColumn);
        var scaledTypes = listed.Length > 0 ? listed : [AllTypes];
        foreach (var type in scaledTypes)
        {
            scales[(lastSystem, type)] = lastScale;
        }

        Array.Clear(fieldsBySystem);
    }

    private List<string>? ListOf(char systemLetter) =>
        lists.GetValueOrDefault(kind.IsVersion2 ? AllSystems : systemLetter);

    /// <summary>Pairs each code in a system's list with the phase of the same band and tracking.</summary>
    private IEnumerable<TrackingFields> FindFields(SatelliteSystem system)
    {
        var letter = Satellite.LetterOf(system);
        var types = ListOf(letter) ?? [];
        for (var codeIndex = 0; codeIndex < types.Count; codeIndex++)
        {
            var codeType = types[codeIndex];
            var isCode = codeType is ['C' or 'P', _, ..];
            if (!isCode)
            {
                continue;
            }

            var phaseType = $"L{codeType[1..]}";
            var phaseIndex = types.IndexOf(phaseType);
            var signal = Signal.InBand(system, BandOf(codeType, system));
            if (signal is null || phaseIndex < 0)
            {
                continue;
            }

            // In RINEX 2 the first letter, C or P, is all that tells the ways of tracking apart.
            var tracking = codeType.Length > 2 ? codeType[2] : codeType[0];
            var codeScale = ScaleOf(letter, codeType);
            var phaseScale = ScaleOf(letter, phaseType);
            yield return new TrackingFields(signal, tracking, codeIndex, phaseIndex, codeScale, phaseScale);
        }
    }

    /// <summary>The digit of a type's band, as the present RINEX has it.</summary>
    private char BandOf(string type, SatelliteSystem system)
    {
        var band = type[1];
        if (system != SatelliteSystem.BeiDou || band != '1')
        {
            return band;
        }

        // RINEX 3.02 gave BeiDou's signal B1I the digit 1, which now belongs to B1C, and B1I has the digit 2. A later
        // file may still follow 3.02, which shows in the tracking letters I and Q, since B1C has neither.
        const double BetweenVersions302And303 = 3.025;
        var meansB1I = kind.Version < BetweenVersions302And303 || type[^1] is 'I' or 'Q';
        return meansB1I ? '2' : '1';
    }

    /// <summary>A type's own scale factor, or else its system's, or else 1.</summary>
    private double ScaleOf(char systemLetter, string type)
    {
        var ofSystem = scales.GetValueOrDefault((systemLetter, AllTypes), defaultValue: 1);
        return scales.GetValueOrDefault((systemLetter, type), ofSystem);
    }
}
