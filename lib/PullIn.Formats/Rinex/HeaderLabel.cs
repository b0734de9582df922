namespace PullIn.Formats;

/// <summary>The labels of RINEX header lines. Such a line has 60 columns of content, and then its label.</summary>
internal static class HeaderLabel
{
    /// <summary>The column in which a label begins, counted from 0.</summary>
    public const int Column = 60;

    public const string Version = "RINEX VERSION / TYPE";
    public const string Program = "PGM / RUN BY / DATE";
    public const string Comment = "COMMENT";
    public const string MarkerName = "MARKER NAME";
    public const string Position = "APPROX POSITION XYZ";
    public const string Antenna = "ANTENNA: DELTA H/E/N";
    public const string Types = "SYS / # / OBS TYPES";
    public const string TypesOfVersion2 = "# / TYPES OF OBSERV";
    public const string ScaleFactor = "SYS / SCALE FACTOR";
    public const string WavelengthFactors = "WAVELENGTH FACT L1/2";
    public const string FirstTime = "TIME OF FIRST OBS";
    public const string LeapSeconds = "LEAP SECONDS";
    public const string End = "END OF HEADER";

    /// <summary>
    /// Whether a line has this label. Accents written as several bytes may have pushed it to the right.
    /// </summary>
    public static bool HasLabel(this string line, string label) =>
        line.Length > Column && line.AsSpan(Column).Contains(label, StringComparison.Ordinal);

    /// <summary>The header line with this content and label.</summary>
    public static string Line(string content, string label) => content.PadRight(Column) + label;
}
