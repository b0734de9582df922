namespace PullIn.Formats;

/// <summary>What the first line of a RINEX file says that the file is.</summary>
/// <param name="Version">The version of RINEX, such as 3.04.</param>
/// <param name="FileType">O for observations, and N for navigation. RINEX 2 has more letters for navigation.</param>
/// <param name="System">The letter of its satellite system, or M for a mixture.</param>
internal sealed record RinexKind(double Version, char FileType, char System)
{
    // The line looks like this, after the bar:
    // |     3.04           OBSERVATION DATA    M                   RINEX VERSION / TYPE
    private const int FileTypeColumn = 20;
    private const int SystemColumn = 40;
    private static readonly RinexField VersionField = new(Start: 0, Width: 9);

    /// <summary>Whether the file has the older layout. RINEX 3 and 4 share the newer.</summary>
    public bool IsVersion2 => Version < 3;

    /// <summary>Takes a file's first line, and refuses the file unless it is RINEX 2, 3 or 4.</summary>
    public static RinexKind Read(RinexLines file)
    {
        var line = file.Next() ?? throw file.Refusal("It is empty.");
        if (IsHatanakaCompressed(line))
        {
            throw file.Refusal(
                "This is Hatanaka-compressed (Compact RINEX). "
                    + "Expand it with crx2rnx, from the RNXCMP package, and give the result."
            );
        }

        var version = VersionField.NumberIn(line);
        var isKnownVersion = version is >= 2 and < 5;
        if (!line.HasLabel(HeaderLabel.Version) || !isKnownVersion)
        {
            throw file.Refusal(
                "This is no RINEX file of version 2, 3 or 4: its first line should end in RINEX VERSION / TYPE."
            );
        }

        return new RinexKind(version, line[FileTypeColumn], line[SystemColumn]);
    }

    /// <summary>Hatanaka's Compact RINEX is text too, but holds differences between epochs, not values.</summary>
    private static bool IsHatanakaCompressed(string firstLine) =>
        firstLine.Contains("COMPACT RINEX", StringComparison.Ordinal)
        || firstLine.Contains("CRINEX", StringComparison.Ordinal);
}
