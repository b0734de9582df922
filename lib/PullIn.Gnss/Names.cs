namespace PullIn.Gnss;

/// <summary>Names as people type them: how they are matched with known ones, and quoted in messages.</summary>
internal static class Names
{
    private const int LongestExcerpt = 40;

    // One or two letters begin too many names to be taken for an abbreviation.
    private const int ShortestAbbreviation = 3;

    // What each letter that an abbreviation leaves out counts for, where a wrong letter counts for 1.
    private const double CostOfOmittedLetter = 0.01;

    /// <summary>Enough of a user's text to recognise it in a one-line message.</summary>
    public static string Excerpt(string text)
    {
        var shortened = text.Length > LongestExcerpt ? text[..LongestExcerpt] + "…" : text;
        return Printable(shortened);
    }

    /// <summary>Text that stays on one line, and cannot steer a terminal: control characters become spaces.</summary>
    public static string Printable(string text) => string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c));

    /// <summary>A name without its letter case, spaces, hyphens and underscores: Code_Sigma gives codesigma.</summary>
    public static string Plain(string name)
    {
        var kept = name.Where(c => c is not ('-' or '_') && !char.IsWhiteSpace(c));
        return string.Concat(kept).ToLowerInvariant();
    }

    /// <summary>The known name that is meant. An unknown one is refused, and the nearest is suggested.</summary>
    /// <param name="given">What the user typed.</param>
    /// <param name="known">The names to choose from.</param>
    /// <param name="kind">What they name, for the message, such as "signal".</param>
    public static string Choose(string given, IEnumerable<string> known, string kind)
    {
        var plain = Plain(given);
        var choices = known.ToArray();
        var meant = Array.Find(choices, name => Plain(name) == plain);
        if (meant is not null)
        {
            return meant;
        }

        // Comparing only an excerpt keeps the search short, however much was typed.
        var typed = Excerpt(plain);
        var nearest = choices.MinBy(name => Unlikeness(typed, Plain(name)));
        throw Require.Refusal(
            $"There is no {kind} '{Excerpt(given)}'.",
            $"Did you mean '{nearest}'?",
            $"Known: {string.Join(", ", choices)}."
        );
    }

    /// <summary>The edit distance, except that the beginning of a name counts as a near miss.</summary>
    private static double Unlikeness(string typed, string name)
    {
        var edits = EditDistance(typed, name);
        var isAbbreviation = typed.Length >= ShortestAbbreviation && name.StartsWith(typed, StringComparison.Ordinal);
        return isAbbreviation ? CostOfOmittedLetter * edits : edits;
    }

    /// <summary>Levenshtein's distance: the fewest letters to replace, delete or insert to get the name.</summary>
    private static int EditDistance(string typed, string name)
    {
        // Entry j of a row is the distance from the letters typed so far to the first j letters of the name.
        var previous = Enumerable.Range(0, name.Length + 1).ToArray();
        var current = new int[name.Length + 1];
        foreach (var letter in typed)
        {
            current[0] = previous[0] + 1;
            for (var j = 1; j <= name.Length; j++)
            {
                var byReplacing = previous[j - 1] + (letter == name[j - 1] ? 0 : 1);
                var byDeleting = previous[j] + 1;
                var byInserting = current[j - 1] + 1;
                current[j] = Math.Min(byReplacing, Math.Min(byDeleting, byInserting));
            }

            (previous, current) = (current, previous);
        }

        return previous[name.Length];
    }
}
