using System.Text.RegularExpressions;

namespace PullIn.Formats;

/// <summary>
/// Divides a table into blocks, and reads the numbers in their rows. A line such as "Q =" begins a named block,
/// as MATLAB's console and Octave's text files have them. A table without such lines is a single block.
/// </summary>
internal static partial class TableBlocks
{
    /// <summary>The blocks, with the console's common factor multiplied into their numbers.</summary>
    /// <exception cref="InvalidInputException">A matrix is printed in parts.</exception>
    public static List<TableBlock> Find(SplitText.Table table)
    {
        List<TableBlock> blocks = [new TableBlock(Name: "", Rows: [])];
        var factor = 1.0;
        foreach (var line in table.Lines)
        {
            if (BlockName(line.Text) is { } name)
            {
                BeginBlock(blocks, name);
                factor = 1;
            }
            else if (CommonFactor(line.Text) is { } commonFactor)
            {
                factor = commonFactor;
            }
            else if (ColumnRange().IsMatch(line.Text))
            {
                throw new TextFault.MatrixInParts(line.Number).Refusal();
            }
            else
            {
                blocks[^1].Rows.Add(new TableRow(line, factor, table.UsesDecimalComma));
            }
        }

        if (blocks.Count > 1 && IsPreamble(blocks[0]))
        {
            blocks.RemoveAt(0);
        }

        return blocks;
    }

    /// <summary>
    /// The name of the block that a line begins, or null. Any name will do before an equals sign.
    /// Without one it must be a known name, since other words alone on a line are titles.
    /// </summary>
    private static string? BlockName(string line)
    {
        var match = LoneName().Match(line);
        if (!match.Success)
        {
            return null;
        }

        var name = match.Groups["name"].Value;
        return line.Contains('=') || ArrayNames.IsKnown(name) ? name : null;
    }

    private static void BeginBlock(List<TableBlock> blocks, string name)
    {
        // A log may repeat the name before each row, and then the block goes on.
        if (name != blocks[^1].Name)
        {
            blocks.Add(new TableBlock(name, Rows: []));
        }
    }

    /// <summary>
    /// The factor in a line such as "1.0e-03 *", or null. MATLAB prints one above a matrix of small or large numbers,
    /// and every entry is to be multiplied by it.
    /// </summary>
    private static double? CommonFactor(string line)
    {
        var trimmed = line.Trim();
        return trimmed.EndsWith('*') ? NumberField.Parse(trimmed[..^1]) : null;
    }

    /// <summary>
    /// Text above the named blocks is no table if each line has a word, even with numbers among them.
    /// </summary>
    private static bool IsPreamble(TableBlock unnamed) => unnamed.Rows.All(row => row.WordCount > 0);

    /// <summary>A line with only a name: <c>Q =</c>, <c>ambiguities:</c>, or a spreadsheet's <c>"Q",,,</c>.</summary>
    [GeneratedRegex(@"^[\s""]*(?<name>[A-Za-z_]\w*)""?\s*[=:]?[\s,;]*$", RegexOptions.NonBacktracking)]
    private static partial Regex LoneName();

    /// <summary>The heading of a part of a wide matrix: <c>Columns 1 through 7</c> or <c>Column 8</c>.</summary>
    [GeneratedRegex(@"^\s*Columns? \d+( through \d+| and \d+)?:?\s*$", RegexOptions.NonBacktracking)]
    private static partial Regex ColumnRange();
}
