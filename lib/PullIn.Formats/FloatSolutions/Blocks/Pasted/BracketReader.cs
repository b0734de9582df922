namespace PullIn.Formats;

/// <summary>
/// Reads the numbers of one pasted array, such as "[1 2; 3 4]" or "[[1, 2], [3, 4]]", from left to right.
/// </summary>
internal sealed class BracketReader
{
    // A matrix needs two levels, and may come wrapped in one more.
    private const int DeepestNesting = 3;

    // NumPy prints this in place of the middle of a large array.
    private const string Ellipsis = "...";

    private readonly string code;
    private readonly string arrayName;
    private readonly List<double[]> finishedRows = [];
    private readonly List<double> currentRow = [];
    private int position;
    private int depth;
    private bool hasInnerBrackets;
    private bool hasSemicolons;

    private BracketReader(string code, int opening, string arrayName)
    {
        this.code = code;
        this.arrayName = arrayName;
        position = opening;
    }

    /// <summary>Reads from an opening bracket to the one that closes it.</summary>
    /// <param name="code">All of the pasted code.</param>
    /// <param name="opening">The position of the opening bracket.</param>
    /// <param name="arrayName">The name of the array, for messages.</param>
    /// <exception cref="InvalidInputException">An entry is no finite number, or the brackets are amiss.</exception>
    public static BracketContent Read(string code, int opening, string arrayName) =>
        new BracketReader(code, opening, arrayName).ReadToClosingBracket();

    private static bool IsDelimiter(char c) => char.IsWhiteSpace(c) || c is '[' or ']' or ',' or ';';

    private BracketContent ReadToClosingBracket()
    {
        do
        {
            var word = ReadWord();
            if (word != "")
            {
                currentRow.Add(ToNumber(word));
            }

            ReadDelimiter();
        } while (depth > 0);

        return new BracketContent([.. finishedRows], HasMarkedRows: hasInnerBrackets || hasSemicolons, End: position);
    }

    /// <summary>Moves on to the next delimiter, and returns what stands before it, which may be nothing.</summary>
    private string ReadWord()
    {
        var start = position;
        while (position < code.Length && !IsDelimiter(code[position]))
        {
            position++;
        }

        if (position == code.Length)
        {
            throw new TextFault.UnclosedBracket(arrayName).Refusal();
        }

        return code[start..position];
    }

    /// <summary>Moves past one delimiter. A comma or a space only parts two numbers, and has no other effect.</summary>
    private void ReadDelimiter()
    {
        var delimiter = code[position];
        position++;
        switch (delimiter)
        {
            case '[':
                OpenBracket();
                break;

            case ']':
                depth--;
                FinishRow();
                break;

            case ';':
                hasSemicolons = true;
                FinishRow();
                break;

            // NumPy wraps long rows, so a line break ends a row only where no inner brackets do.
            case '\n' when !hasInnerBrackets:
                FinishRow();
                break;
        }
    }

    private void OpenBracket()
    {
        depth++;
        if (depth > DeepestNesting)
        {
            throw new TextFault.NestedTooDeep(DeepestNesting).Refusal();
        }

        if (depth > 1)
        {
            hasInnerBrackets = true;
        }
    }

    private void FinishRow()
    {
        if (currentRow.Count > 0)
        {
            finishedRows.Add([.. currentRow]);
            currentRow.Clear();
        }
    }

    private double ToNumber(string word)
    {
        if (NumberField.Parse(word) is { } value && double.IsFinite(value))
        {
            return value;
        }

        var row = finishedRows.Count + 1;
        var entry = currentRow.Count + 1;
        if (word == Ellipsis)
        {
            throw new TextFault.EntriesLeftOut(arrayName, row, entry).Refusal();
        }

        throw new TextFault.EntryIsNoNumber(arrayName, row, entry, word).Refusal();
    }
}
