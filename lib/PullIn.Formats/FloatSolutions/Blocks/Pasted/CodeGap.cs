using System.Text.RegularExpressions;

namespace PullIn.Formats;

/// <summary>
/// The pasted code before, between or after the arrays, cut into statements at line breaks and semicolons.
/// Its first statement finishes the array before it, and its last begins the array after it. Those two may hold no
/// arithmetic. The whole statements between them are passed over, unless they might change an array.
/// </summary>
internal sealed partial class CodeGap(string text)
{
    // The parts of what may stand before an array. Each is optional.
    private const string Prompt = @"(?:>>>?\s*)?";
    private const string Assignment = @"(?:(?<name>[A-Za-z_][\w.]*)\s*[=:])?";
    private const string NumpyCall = @"(?:(?:np\.|numpy\.)?(?:as)?(?:array|matrix)\(\s*)?";

    // The parts of what may stand after an array. Each is optional.
    private const string CommaAndType = @"(?:,\s*(?:dtype\s*=\s*[\w.'""]+)?\s*)?";
    private const string EndOfCall = @"\)?";
    private const string Transpose = @"(?:\.?'|\.T)?";

    private readonly string[] statements = text.Split('\n', ';');

    /// <summary>
    /// For the gap at the start of the code: the name that it gives the first array, which may be empty.
    /// </summary>
    /// <exception cref="InvalidInputException">The array is part of a calculation.</exception>
    public string NameOfFirstArray() => NameGivenByLastStatement();

    /// <summary>For a gap between two arrays: the name that it gives the second, which may be empty.</summary>
    /// <exception cref="InvalidInputException">Either array is part of a calculation.</exception>
    public string NameOfNextArray()
    {
        RequirePlainEndOfArray();

        // Two arrays in one statement, as in "[1 2], [3 4]", leave no room for a name.
        if (statements.Length == 1)
        {
            return "";
        }

        RequireNoChangeToArrays(statements[1..^1]);
        return NameGivenByLastStatement();
    }

    /// <summary>For the gap at the end of the code: checks that it leaves the arrays as they are.</summary>
    /// <exception cref="InvalidInputException">An array is part of a calculation.</exception>
    public void RequireHarmlessEnding()
    {
        RequirePlainEndOfArray();
        RequireNoChangeToArrays(statements[1..]);
    }

    private string NameGivenByLastStatement()
    {
        var start = PlainStartOfArray().Match(statements[^1]);
        if (!start.Success)
        {
            throw ArithmeticRefusal();
        }

        var name = start.Groups["name"].Value;
        return name != "" ? name : NameOnLineAbove();
    }

    /// <summary>The consoles of MATLAB and Octave print "Q =" on a line of its own.</summary>
    private string NameOnLineAbove()
    {
        var above = statements.Length > 1 ? statements[^2].Trim() : "";
        return above.EndsWith('=') ? above.TrimEnd('=').Trim() : "";
    }

    private void RequirePlainEndOfArray()
    {
        if (!PlainEndOfArray().IsMatch(statements[0]))
        {
            throw ArithmeticRefusal();
        }
    }

    private void RequireNoChangeToArrays(string[] wholeStatements)
    {
        foreach (var statement in wholeStatements)
        {
            var continuesCalculation = statement.TrimStart() is ['*' or '/' or '+' or '-', ..];
            if (continuesCalculation || Reassignment().IsMatch(statement))
            {
                throw ArithmeticRefusal();
            }
        }
    }

    private InvalidInputException ArithmeticRefusal() => new TextFault.Arithmetic(text.Trim()).Refusal();

    /// <summary>All that may precede an array in its statement, as in <c>&gt;&gt;&gt; Q = np.array(</c>.</summary>
    [GeneratedRegex($@"^\s*{Prompt}{Assignment}\s*{NumpyCall}$", RegexOptions.NonBacktracking)]
    private static partial Regex PlainStartOfArray();

    /// <summary>All that may follow an array in its statement, as in <c>, dtype=float).T</c> or <c>'</c>.</summary>
    [GeneratedRegex($@"^\s*{CommaAndType}{EndOfCall}{Transpose}[\s,]*$", RegexOptions.NonBacktracking)]
    private static partial Regex PlainEndOfArray();

    /// <summary>
    /// A statement that gives the ambiguities or the covariance a new value: <c>Q = Q / 4</c>. Anything may stand
    /// between the name and the equals sign, as in <c>Q(1,1) = 2</c> or <c>Q *= 4</c>. A value must follow the sign,
    /// since a bare <c>Q =</c> only names the array on the next line.
    /// </summary>
    [GeneratedRegex(@"^\s*(?:a|Q|ahat|Qahat)\b[^=]*=\s*\S", RegexOptions.NonBacktracking)]
    private static partial Regex Reassignment();
}
