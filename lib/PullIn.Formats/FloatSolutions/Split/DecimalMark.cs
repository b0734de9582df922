namespace PullIn.Formats;

/// <summary>Finds out whether a table writes its numbers as 3.38 or as 3,38.</summary>
internal static class DecimalMark
{
    /// <summary>Whether some number has a decimal comma, and none has a decimal point.</summary>
    /// <exception cref="InvalidInputException">Both occur, so that one of them might group thousands.</exception>
    public static bool IsComma(IReadOnlyList<SplitLine> lines)
    {
        var withComma = FirstNumberWith(lines, mark: ',', butNot: '.');
        if (withComma is null)
        {
            return false;
        }

        var withPoint = FirstNumberWith(lines, mark: '.', butNot: ',');
        if (withPoint is null)
        {
            return true;
        }

        throw new TextFault.MixedDecimalMarks(withComma.Line, withComma.Text, withPoint.Line, withPoint.Text).Refusal();
    }

    /// <summary>A number with both marks, such as 1,234.5, explains itself and says nothing about the others.</summary>
    private static Example? FirstNumberWith(IReadOnlyList<SplitLine> lines, char mark, char butNot)
    {
        foreach (var line in lines)
        {
            foreach (var field in line.Fields)
            {
                var hasOnlyThisMark = field.Contains(mark) && !field.Contains(butNot);
                if (hasOnlyThisMark && NumberField.Parse(field, decimalComma: true) is not null)
                {
                    return new Example(line.Number, field);
                }
            }
        }

        return null;
    }

    /// <summary>A number as it is written, and the line that it is on.</summary>
    private sealed record Example(int Line, string Text);
}
