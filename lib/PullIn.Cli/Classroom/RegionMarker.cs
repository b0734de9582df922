using System.Text.RegularExpressions;

namespace PullIn.Cli;

/// <summary>
/// A line such as <c>// BEGIN SOLUTION</c>. Two of them enclose a region of a master's cell that students must not see.
/// </summary>
/// <param name="Begins">True for BEGIN, and false for END.</param>
/// <param name="Region"><see cref="Solution"/>, <see cref="HiddenTests"/> or <see cref="MarkScheme"/>.</param>
internal sealed partial record RegionMarker(bool Begins, string Region)
{
    public const string Solution = "SOLUTION";
    public const string HiddenTests = "HIDDEN TESTS";
    public const string MarkScheme = "MARK SCHEME";

    /// <summary>The markers of a source, in order.</summary>
    public static RegionMarker[] AllIn(string source) => [.. MarkerLine().Matches(source).Select(FromMatch)];

    /// <summary>Whether the words of a marker stand somewhere in a line, where they would mark nothing.</summary>
    public static bool HasStrayMarker(string source) => MarkerWords().Count(source) > MarkerLine().Count(source);

    /// <summary>The source without its markers, but with all that they enclose.</summary>
    public static string RemoveMarkers(string source)
    {
        var otherLines = source.Split('\n').Where(line => !MarkerLine().IsMatch(line));
        return string.Join('\n', otherLines);
    }

    /// <summary>The source without the regions of one kind, and without their markers.</summary>
    public static string RemoveRegions(string source, string region) => ReplaceRegions(source, region, stubLines: []);

    /// <summary>
    /// The source with a stub in place of each region of one kind, indented as the region's first marker is. The
    /// markers must pair up.
    /// </summary>
    public static string ReplaceRegions(string source, string region, string[] stubLines)
    {
        var kept = new List<string>();
        var isInside = false;
        foreach (var line in source.Split('\n'))
        {
            var isMarker = AllIn(line).Any(marker => marker.Region == region);
            if (isMarker && isInside)
            {
                isInside = false;
            }
            else if (isMarker)
            {
                isInside = true;
                kept.AddRange(stubLines.Select(stubLine => Indentation(line) + stubLine));
            }
            else if (!isInside)
            {
                kept.Add(line);
            }
        }

        return string.Join('\n', kept);
    }

    private static RegionMarker FromMatch(Match match)
    {
        var begins = match.Groups["edge"].Value.Equals("BEGIN", StringComparison.OrdinalIgnoreCase);

        // A teacher may write in any letter case, with several spaces, and of a single hidden test.
        var words = match.Groups["region"].Value.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var region = string.Join(' ', words).ToUpperInvariant();
        return new RegionMarker(begins, region == "HIDDEN TEST" ? HiddenTests : region);
    }

    private static string Indentation(string line) => line[..^line.TrimStart().Length];

    // A line with only spaces and punctuation before the marker's words, such as "  ### BEGIN HIDDEN TESTS".
    [GeneratedRegex(
        @"^[^\w\n]*(?<edge>BEGIN|END) +(?<region>SOLUTION|HIDDEN +TESTS?|MARK +SCHEME)\b.*$",
        RegexOptions.Multiline | RegexOptions.IgnoreCase
    )]
    private static partial Regex MarkerLine();

    // A marker's words in capitals, wherever they stand, as in "int x = /* BEGIN SOLUTION */ 1;".
    [GeneratedRegex(@"(?:BEGIN|END) +(?:SOLUTION|HIDDEN +TEST|MARK +SCHEME)")]
    private static partial Regex MarkerWords();
}
