using PullIn.Gnss;

namespace PullIn.Formats;

/// <summary>
/// The lines of one orbit in a navigation file, as RINEX 3 lays them out, and the orbit that they give.
/// </summary>
/// <remarks>
/// There are eight lines, each with a margin and four fields, in the order of <see cref="OrbitField"/>. The first
/// margin holds the satellite, and the first field is a time. A record begins like this:
/// <code>
/// G05 2024 06 24 10 00 00-1.774230040610E-04-1.364242052659E-12 0.000000000000E+00
///      7.200000000000E+01-9.821875000000E+01 4.293035965037E-09 1.714815412488E+00
/// </code>
/// </remarks>
internal sealed class OrbitRecord(IReadOnlyList<string> lines)
{
    public const int LineCount = 8;
    public const int MarginWidth = 4;
    public const int FieldsPerLine = 4;
    public const int FieldWidth = 19;

    // Nothing after this field is used, so the record's last line may be missing.
    private const OrbitField LastNeeded = OrbitField.Health;

    private static readonly RinexField SatelliteField = new(Start: 0, Width: 3);
    private static readonly RinexField ClockEpochField = new(Start: 3, Width: 20);

    /// <summary>The letter of the satellite's system.</summary>
    public char SystemLetter => lines[0][0];

    /// <summary>Whether a line is the first of a record. The others are blank where it names the satellite.</summary>
    public static bool BeginsAt(string line) => !SatelliteField.IsBlankIn(line);

    /// <summary>The orbit, or null if the record is cut short or damaged.</summary>
    public Orbit? ToOrbit()
    {
        if (lines.Count <= LineOf(LastNeeded))
        {
            return null;
        }

        var satellite = Satellite.Parse(SatelliteField.TextIn(lines[0]));
        var clockEpoch = RinexTime.Read(lines[0], ClockEpochField);
        if (satellite is null || clockEpoch is null)
        {
            return null;
        }

        var numbers = ReadNumbers();
        if (numbers is null || !IsPlausible(numbers))
        {
            return null;
        }

        return OrbitOf(satellite.Value, clockEpoch.Value, numbers);
    }

    private static int LineOf(OrbitField field) => (int)field / FieldsPerLine;

    private static RinexField ColumnsOf(OrbitField field)
    {
        var placeInLine = (int)field % FieldsPerLine;
        return new RinexField(MarginWidth + FieldWidth * placeInLine, FieldWidth);
    }

    /// <summary>Whether the ellipse, the time and the clock's error could be those of a navigation satellite.</summary>
    private static bool IsPlausible(OrbitNumbers numbers) =>
        Broadcast.IsPlausibleEllipse(numbers[OrbitField.RootAxis], numbers[OrbitField.Eccentricity])
        && GpsTime.IsWithinWeek(numbers[OrbitField.EpochSecondsOfWeek])
        && Broadcast.IsPlausibleClockBias(numbers[OrbitField.ClockBias]);

    /// <summary>The orbit with these numbers. The file's times are in the time of the satellite's own system.</summary>
    private static Orbit OrbitOf(Satellite satellite, DateTime clockEpoch, OrbitNumbers numbers)
    {
        // The orbit's epoch is near the clock's, which settles its week however the file counts weeks.
        var epoch = GpsTime.Near(clockEpoch, numbers[OrbitField.EpochSecondsOfWeek]);

        return new Orbit(
            satellite,
            Epoch: GpsTime.FromSystemTime(epoch, satellite.System),
            RootAxis: numbers[OrbitField.RootAxis],
            Eccentricity: numbers[OrbitField.Eccentricity],
            Inclination: numbers[OrbitField.Inclination],
            Node: numbers[OrbitField.Node],
            Perigee: numbers[OrbitField.Perigee],
            MeanAnomaly: numbers[OrbitField.MeanAnomaly]
        )
        {
            MotionCorrection = numbers[OrbitField.MotionCorrection],
            NodeRate = numbers[OrbitField.NodeRate],
            InclinationRate = numbers[OrbitField.InclinationRate],
            LatitudeCorrection = new(numbers[OrbitField.LatitudeCosine], numbers[OrbitField.LatitudeSine]),
            RadiusCorrection = new(numbers[OrbitField.RadiusCosine], numbers[OrbitField.RadiusSine]),
            InclinationCorrection = new(numbers[OrbitField.InclinationCosine], numbers[OrbitField.InclinationSine]),
            ClockEpoch = GpsTime.FromSystemTime(clockEpoch, satellite.System),
            Clock = new ClockPolynomial(
                Bias: numbers[OrbitField.ClockBias],
                Drift: numbers[OrbitField.ClockDrift],
                DriftRate: numbers[OrbitField.ClockDriftRate]
            ),
            IsHealthy = Broadcast.IsHealthy(satellite.System, numbers[OrbitField.Health]),
        };
    }

    /// <summary>The numbers up to the last that is needed, or null if one of them is damaged.</summary>
    private OrbitNumbers? ReadNumbers()
    {
        var numbers = new OrbitNumbers();
        for (var field = OrbitField.ClockBias; field <= LastNeeded; field++)
        {
            numbers[field] = ReadNumber(field);
            if (double.IsNaN(numbers[field]))
            {
                return null;
            }
        }

        return numbers;
    }

    /// <summary>The number in a field: zero if the field is blank, and NaN if it is damaged.</summary>
    private double ReadNumber(OrbitField field)
    {
        var text = ColumnsOf(field).TextIn(lines[LineOf(field)]);

        // A number ends in its field's last column, unless it was cut or pushed aside.
        var reachesLastColumn = text.Length == FieldWidth && text[^1] != ' ';
        return reachesLastColumn || text.IsWhiteSpace() ? RinexField.ParseNumber(text) : double.NaN;
    }
}
