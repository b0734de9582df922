using System.Text.RegularExpressions;

namespace PullIn.Formats;

/// <summary>
/// Tidies what was pasted from MATLAB, Octave or Python, so that only plain statements such as "Q = [...]" are left.
/// </summary>
internal static partial class PastedCode
{
    // MATLAB's mark for a statement that goes on in the next line.
    private const string Continuation = "...";

    /// <summary>
    /// The text without comments, continuation marks and calls that put their results in brackets,
    /// and with Python's dictionaries and tuples taken apart.
    /// </summary>
    public static string Tidy(string text)
    {
        var lines = TextLines.Of(text).Select(line => line.Text.TrimEnd());
        var keptLines = lines.Where(line => !IsHarmlessCall(line));
        var joined = string.Concat(keptLines.Select(WithLineEnd));
        var withPlainNumbers = NumpyScalar().Replace(joined, "$1");

        return WithMembersOnOwnLines(withPlainNumbers);
    }

    /// <summary>Whether a bracket opens a list of numbers, rather than a unit in a heading.</summary>
    public static bool HasListOfNumbers(string code) => StartOfNumberList().IsMatch(code);

    /// <summary>
    /// Whether a line is a call such as "[afixed, sqnorm] = LAMBDA(a, Q)", whose brackets hold no array.
    /// A call that assigns to a or Q is not harmless. It stays, and is refused later.
    /// </summary>
    private static bool IsHarmlessCall(string line)
    {
        var call = CallWithResults().Match(line);
        if (!call.Success)
        {
            return false;
        }

        var results = call.Groups["results"].Value.Split(',', ' ');
        return !results.Any(ArrayNames.IsKnown);
    }

    /// <summary>The line with a line break, or with a space in place of the dots that continue it.</summary>
    private static string WithLineEnd(string line)
    {
        // Dots alone on a line are NumPy's sign for rows left out. They stay, and are refused later.
        var isContinued = line.EndsWith(Continuation, StringComparison.Ordinal) && line.TrimStart() != Continuation;
        return isContinued ? line[..^Continuation.Length] + " " : line + "\n";
    }

    /// <summary>
    /// Turns the dictionary "{'a': [...], 'Q': [...]}" into the lines "a = [...]" and "Q = [...]",
    /// and the tuple "(array([...]), array([...]))" into a line for each array. Other code stays as it is.
    /// </summary>
    private static string WithMembersOnOwnLines(string code)
    {
        var trimmed = code.AsSpan().Trim();
        if (trimmed is ['{', .. var members, '}'])
        {
            // With a comma in front, the first key looks like all the others.
            return DictionaryKey().Replace($",{members}", "\n$1 =");
        }

        if (trimmed is ['(', .. var items, ')'])
        {
            return items.ToString().Replace("), array(", ")\narray(", StringComparison.Ordinal);
        }

        return code;
    }

    /// <summary>
    /// A bracket and then a number that goes on, as in <c>[3.38</c> or <c>[[ -1 2</c>. The first digit may be followed
    /// by an exponent's D or E, but by no other letter and no closing bracket.
    /// That rules out <c>[1]</c> and <c>[2m]</c>.
    /// </summary>
    [GeneratedRegex(@"\[[\s\[]*[-+−]?\.?[0-9][^\]A-CF-Za-cf-z]", RegexOptions.NonBacktracking)]
    private static partial Regex StartOfNumberList();

    /// <summary>The start of a MATLAB call with its results in brackets: <c>[afixed, sqnorm] =</c>.</summary>
    [GeneratedRegex(@"^\s*\[\s*(?<results>[A-Za-z_~][\w\s,~]*)\]\s*=", RegexOptions.NonBacktracking)]
    private static partial Regex CallWithResults();

    /// <summary>A key of a Python dictionary, with the comma before it: <c>, 'Q':</c>.</summary>
    [GeneratedRegex(@",\s*'(\w+)'\s*:", RegexOptions.NonBacktracking)]
    private static partial Regex DictionaryKey();

    /// <summary>A number as NumPy prints it in a Python list: <c>np.float64(3.38)</c>.</summary>
    [GeneratedRegex(@"np\.float\d\d\(([^()]*)\)", RegexOptions.NonBacktracking)]
    private static partial Regex NumpyScalar();
}
