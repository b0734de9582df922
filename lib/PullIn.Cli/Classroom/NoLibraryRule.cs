namespace PullIn.Cli;

/// <summary>
/// An answer that the master tags <c>no-library</c> is to be the student's own work. It earns nothing if it uses the
/// library, by itself or through the student's other cells. Tags such as <c>allow:Plan</c> or
/// <c>allow:Plan.MeetsTarget</c> make exceptions.
/// </summary>
internal static class NoLibraryRule
{
    private const string Tag = "no-library";
    private const string AllowPrefix = "allow:";

    /// <summary>The first of the <see cref="LibraryUses"/> that breaks the rule, or null if none does.</summary>
    /// <param name="question">The master's cell for the answer.</param>
    /// <param name="studentCells">The student's cells that have run so far.</param>
    public static string? ForbiddenUse(GradedCell question, IReadOnlyList<StudentCell> studentCells)
    {
        if (!question.Cell.HasTag(Tag))
        {
            return null;
        }

        var allowTags = question.Cell.Tags.Where(tag => tag.StartsWith(AllowPrefix, StringComparison.Ordinal));
        var allowed = allowTags.Select(tag => tag[AllowPrefix.Length..]).ToArray();

        var uses = AnswerAndHelpers(question, studentCells).SelectMany(cell => cell.Outcome.LibraryUses);
        return uses.FirstOrDefault(use => !IsAllowed(use, allowed));
    }

    /// <summary>The answer, then the cells that declare what it needs, then those that these need, and so on.</summary>
    private static List<StudentCell> AnswerAndHelpers(GradedCell question, IReadOnlyList<StudentCell> studentCells)
    {
        // The list grows while it is walked. A cell needs the names that it mentions but does not itself declare.
        var reached = studentCells.Where(cell => cell.QuestionId == question.Id).ToList();
        for (var i = 0; i < reached.Count; i++)
        {
            var outcome = reached[i].Outcome;
            var needed = outcome.Mentioned.Except(outcome.Declared).ToHashSet();
            foreach (var other in studentCells)
            {
                if (needed.Overlaps(other.Outcome.Declared) && !reached.Contains(other))
                {
                    reached.Add(other);
                }
            }
        }

        return reached;
    }

    private static bool IsAllowed(string use, string[] allowed)
    {
        var typeName = use.Split('.')[0];
        return allowed.Contains(use) || allowed.Contains(typeName);
    }
}
