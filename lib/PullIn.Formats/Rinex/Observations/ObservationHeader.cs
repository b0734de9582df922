using PullIn.Gnss;

namespace PullIn.Formats;

/// <summary>
/// What the header of an observation file says, kept up to date by the header lines of events. Lines about phase shifts
/// need no action: they report shifts that were already applied.
/// </summary>
/// <remarks>
/// An event is an entry among the epochs that may bring new header lines, as when the antenna has been moved. Above the
/// columns of each kind of line stands a sample, after a bar.
/// </remarks>
internal sealed class ObservationHeader
{
    // GPS time was 18 seconds ahead of UTC in 2017, so a count with three digits is a mistake.
    private const double TooManyLeapSeconds = 100;

    // | -3976219.5082  3382372.5671  3652512.9849                  APPROX POSITION XYZ
    private static readonly RinexField XField = new(Start: 0, Width: 14);
    private static readonly RinexField YField = new(Start: 14, Width: 14);
    private static readonly RinexField ZField = new(Start: 28, Width: 14);

    // |        1.5000        0.2000        0.0000                  ANTENNA: DELTA H/E/N
    private static readonly RinexField HeightField = new(Start: 0, Width: 14);
    private static readonly RinexField EastField = new(Start: 14, Width: 14);
    private static readonly RinexField NorthField = new(Start: 28, Width: 14);

    // |  2005     4     2     0     0    0.0000000     GPS         TIME OF FIRST OBS
    private static readonly RinexField TimeSystemField = new(Start: 48, Width: 3);

    // |    18                                                      LEAP SECONDS
    private static readonly RinexField LeapSecondsField = new(Start: 0, Width: 6);

    private readonly RinexLines file;
    private string timeSystem = "";
    private double? leapSeconds;

    private ObservationHeader(RinexLines file, RinexKind kind)
    {
        this.file = file;
        Kind = kind;
        Types = new ObservationTypes(kind);
    }

    public RinexKind Kind { get; }

    /// <summary>Which field of a satellite's record holds what.</summary>
    public ObservationTypes Types { get; }

    /// <summary>Which phases of a RINEX 2 file are ambiguous by half cycles.</summary>
    public WavelengthFactors WavelengthFactors { get; } = new();

    /// <summary>Roughly where the marker, the surveyed point, is. Null unless that is a place on the Earth.</summary>
    public Ecef? Position { get; private set; }

    /// <summary>Where the antenna is, seen from the marker.</summary>
    public AntennaOffset Antenna { get; private set; }

    /// <summary>Takes the header of a file, and refuses the file if its epochs could not be understood.</summary>
    public static ObservationHeader Read(RinexLines file)
    {
        var kind = RinexKind.Read(file);
        if (kind.FileType != 'O')
        {
            throw file.Refusal("This is no observation file. The order is rover, base, navigation.");
        }

        var header = new ObservationHeader(file, kind);
        foreach (var line in file.RestOfHeader())
        {
            header.Update(line);
        }

        if (header.Types.IsEmpty)
        {
            throw file.Refusal("Its header lists no types of observation.");
        }

        // Asking for the lag refuses a time system that cannot be converted, before any epoch is read.
        _ = header.SecondsBehindGpsTime();
        return header;
    }

    /// <summary>The GPS time of one of this file's time tags.</summary>
    public DateTime ToGpsTime(DateTime tag) => tag.AddSeconds(SecondsBehindGpsTime());

    /// <summary>Takes in the header line that the file has just given. One with any other label is ignored.</summary>
    public void Update(string text)
    {
        var line = new HeaderLine(text, file);
        if (line.HasLabel(HeaderLabel.Types) || line.HasLabel(HeaderLabel.TypesOfVersion2))
        {
            Types.ReadList(line);
        }
        else if (line.HasLabel(HeaderLabel.ScaleFactor))
        {
            Types.ReadScaleFactor(line);
        }
        else if (line.HasLabel(HeaderLabel.WavelengthFactors))
        {
            WavelengthFactors.Read(line);
        }
        else if (line.HasLabel(HeaderLabel.Position))
        {
            Position = ReadPosition(text);
        }
        else if (line.HasLabel(HeaderLabel.Antenna))
        {
            Antenna = ReadAntenna(line);
        }
        else if (line.HasLabel(HeaderLabel.FirstTime))
        {
            timeSystem = TimeSystemField.TextIn(text).Trim().ToString();
        }
        else if (line.HasLabel(HeaderLabel.LeapSeconds))
        {
            leapSeconds = ReadLeapSeconds(text);
        }
    }

    /// <summary>A receiver that does not know its position writes zeros, which give null, as damage does.</summary>
    private static Ecef? ReadPosition(string line)
    {
        var position = new Ecef(XField.NumberIn(line), YField.NumberIn(line), ZField.NumberIn(line));
        return Earth.IsNearSurface(position) ? position : null;
    }

    private static AntennaOffset ReadAntenna(HeaderLine line)
    {
        var east = line.RequiredNumber(EastField);
        var north = line.RequiredNumber(NorthField);
        var up = line.RequiredNumber(HeightField);
        return new AntennaOffset(east, north, up);
    }

    /// <summary>The seconds by which GPS time is ahead of UTC, or null if the line has no plausible count.</summary>
    private static double? ReadLeapSeconds(string line)
    {
        var seconds = LeapSecondsField.NumberIn(line);
        return seconds is >= 0 and < TooManyLeapSeconds ? seconds : null;
    }

    /// <summary>By how much the file's time system lags. Those of Galileo and QZSS keep step with GPS time.</summary>
    private double SecondsBehindGpsTime()
    {
        // GLO is GLONASS's time, which RINEX gives as UTC.
        var isUtc = timeSystem is "GLO" or "UTC";
        if (isUtc)
        {
            const string Cause =
                "Its times are UTC, and its header has no LEAP SECONDS record to turn them into GPS time.";
            return leapSeconds ?? throw file.Refusal(Cause);
        }

        // BDT is BeiDou's time. A file of one system alone need not say that it is in that system's time.
        var isBeiDouAlone = Kind.System == Satellite.LetterOf(SatelliteSystem.BeiDou);
        var isBeiDouTime = timeSystem == "BDT" || (timeSystem == "" && isBeiDouAlone);
        return isBeiDouTime ? GpsTime.Lag(SatelliteSystem.BeiDou) : 0;
    }
}
