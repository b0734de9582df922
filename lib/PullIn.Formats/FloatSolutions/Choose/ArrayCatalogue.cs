using PullIn.Gnss;

namespace PullIn.Formats;

/// <summary>The arrays of one or two files together, to be looked up by name.</summary>
internal sealed class ArrayCatalogue(IReadOnlyList<NumberArray> found)
{
    /// <summary>Every array, in the order of the files, those with flaws included.</summary>
    public IReadOnlyList<NumberArray> All { get; } = WithWrappedVectorsJoined(found);

    /// <summary>The readable arrays whose names do not say what they are.</summary>
    public IEnumerable<NumberArray> Unidentified =>
        All.Where(array => array.Flaw is null && !ArrayNames.IsKnown(array.Name));

    /// <summary>Refuses an array that is wanted, if it has a flaw.</summary>
    public static void RequireReadable(NumberArray array)
    {
        if (array.Flaw is not null)
        {
            throw new ChoiceFault.Unreadable(array.Name, array.Flaw).Refusal();
        }
    }

    /// <summary>The array with the first of these names that any array has, or null if there is none.</summary>
    /// <exception cref="InvalidInputException">Several arrays have that name, or the array has a flaw.</exception>
    public NumberArray? Named(params string[] names)
    {
        foreach (var name in names)
        {
            var plainName = Names.Plain(name);
            var matches = All.Where(array => Names.Plain(array.Name) == plainName).ToArray();
            if (matches.Length > 0)
            {
                return TheOneMeant(matches);
            }
        }

        return null;
    }

    private static NumberArray TheOneMeant(NumberArray[] sameName)
    {
        // One letter means different things in its two cases. Beside A and q, the arrays that are meant are a and Q.
        var inUsualCase = Array.FindAll(sameName, array => array.Name is "a" or "Q");
        var candidates = inUsualCase.Length > 0 ? inUsualCase : sameName;
        if (candidates.Length > 1)
        {
            throw new ChoiceFault.GivenRepeatedly(candidates[0].Name, candidates.Length).Refusal();
        }

        RequireReadable(candidates[0]);
        return candidates[0];
    }

    /// <summary>
    /// Lines in one pair of brackets are a matrix in MATLAB, but one long vector in NumPy.
    /// They are taken for a vector if they hold a number for each row of some matrix.
    /// </summary>
    private static NumberArray[] WithWrappedVectorsJoined(IReadOnlyList<NumberArray> arrays)
    {
        var matrices = arrays.Where(array => !array.IsVector);
        var matrixHeights = matrices.Select(matrix => matrix.Rows.Length).ToHashSet();

        NumberArray JoinedIfWrapped(NumberArray array)
        {
            var isWrapped = array.MayBeWrapped && matrixHeights.Contains(array.Count);
            return isWrapped ? array with { Rows = [array.Flatten()] } : array;
        }

        return [.. arrays.Select(JoinedIfWrapped)];
    }
}
