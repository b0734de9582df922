using PullIn.Gnss;

namespace PullIn.Formats;

/// <summary>The YUMA format of almanacs, which gives each number a line and a label. Angles are in radians.</summary>
/// <remarks>
/// A satellite's record begins like this:
/// <code>
/// ID:                         01
/// Health:                     000
/// Eccentricity:               0.5100727081E-002
/// Time of Applicability(s):  319488.0000
/// </code>
/// </remarks>
internal static class YumaFormat
{
    // Programs word the labels differently, so each is known by how it begins, in lower case and without spaces.
    private const string Id = "id";
    private const string Health = "health";
    private const string Eccentricity = "eccentricity";
    private const string TimeOfApplicability = "timeofapp";
    private const string Inclination = "orbitalinc";
    private const string NodeRate = "rateofright";
    private const string RootAxis = "sqrt";
    private const string Node = "rightascen";
    private const string Perigee = "argumentof";
    private const string MeanAnomaly = "meananom";
    private const string Week = "week";

    private static readonly string[] Labels =
    [
        Id,
        Health,
        Eccentricity,
        TimeOfApplicability,
        Inclination,
        NodeRate,
        RootAxis,
        Node,
        Perigee,
        MeanAnomaly,
        Week,
    ];

    /// <summary>Whether these are the lines of a YUMA almanac.</summary>
    public static bool Recognises(AlmanacLine[] lines) =>
        lines.Any(line => Names.Plain(line.Text).StartsWith($"{Id}:", StringComparison.Ordinal));

    /// <summary>The satellites' records. One that lacks a line refuses the file when its turn comes.</summary>
    public static IEnumerable<AlmanacRecord> Records(AlmanacLine[] lines) => Blocks(lines).Select(RecordOf);

    /// <summary>Gathers the labelled numbers, in a new block at each ID. Lines with other labels are ignored.</summary>
    private static List<Block> Blocks(AlmanacLine[] lines)
    {
        var blocks = new List<Block>();
        foreach (var line in lines)
        {
            if (line.Text.Split(':', count: 2) is not [var written, var value])
            {
                continue;
            }

            var label = KnownLabel(written);
            if (label == Id)
            {
                blocks.Add(new Block(line.Number, Numbers: []));
            }

            if (label is not null && blocks.Count > 0)
            {
                blocks[^1].Numbers[label] = line.ParseNumber(value.Trim());
            }
        }

        return blocks;
    }

    /// <summary>The one of our labels with which a written one begins, or null if there is none.</summary>
    private static string? KnownLabel(string written)
    {
        var plain = Names.Plain(written);
        return Array.Find(Labels, label => plain.StartsWith(label, StringComparison.Ordinal));
    }

    private static AlmanacRecord RecordOf(Block block)
    {
        var numbers = block.Numbers;
        var missing = Array.Find(Labels, label => !numbers.ContainsKey(label));
        if (missing is not null)
        {
            Require.Fail($"The record at line {block.FirstLine} lacks its '{missing}…' line.");
        }

        return new AlmanacRecord
        {
            Line = block.FirstLine,
            Prn = numbers[Id],
            Health = numbers[Health],
            Week = numbers[Week],
            SecondsOfWeek = numbers[TimeOfApplicability],
            RootAxis = numbers[RootAxis],
            Eccentricity = numbers[Eccentricity],
            Inclination = numbers[Inclination],
            Node = numbers[Node],
            NodeRate = numbers[NodeRate],
            Perigee = numbers[Perigee],
            MeanAnomaly = numbers[MeanAnomaly],
        };
    }

    /// <summary>One satellite's numbers by their labels, and the number of the line that has its ID.</summary>
    private sealed record Block(int FirstLine, Dictionary<string, double> Numbers);
}
