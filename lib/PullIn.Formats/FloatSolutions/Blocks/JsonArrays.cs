using System.Text.Json;

namespace PullIn.Formats;

/// <summary>Finds the arrays in a JSON object. Only those under known keys are read, and the rest is ignored.</summary>
internal static class JsonArrays
{
    private const string ExpectedMembers = $"\"{ArrayNames.Ambiguities}\" and \"{ArrayNames.Covariance}\"";

    /// <summary>The arrays under the known keys. One that is not all numbers comes back with its flaw.</summary>
    /// <exception cref="InvalidInputException">The text is not a JSON object of this format.</exception>
    public static List<NumberArray> Find(string text)
    {
        using var document = JsonInput.Parse(text);
        var members = JsonInput.Members(document, ExpectedMembers, FloatSolutionJson.Version);
        var knownMembers = members.Where(member => ArrayNames.IsKnown(member.Name));
        return [.. knownMembers.Select(ArrayOf)];
    }

    /// <summary>A list of lists gives a row for each, and any other value gives a single row.</summary>
    private static NumberArray ArrayOf(JsonMember member)
    {
        var hasRows = IsListOfLists(member.Value);
        IEnumerable<JsonElement> lists = hasRows ? member.Value.EnumerateArray() : [member.Value];

        var rows = new List<double[]>();
        foreach (var list in lists)
        {
            double[] row = [.. Entries(list).Select(NumberOrNaN)];
            var flaw = FlawIn(list, row, rowNumber: hasRows ? rows.Count + 1 : null);
            if (flaw is not null)
            {
                return NumberArray.Unreadable(member.Name, flaw);
            }

            rows.Add(row);
        }

        return new NumberArray(member.Name, [.. rows]);
    }

    private static bool IsList(JsonElement value) => value.ValueKind == JsonValueKind.Array;

    private static bool IsListOfLists(JsonElement value) =>
        IsList(value) && value.GetArrayLength() > 0 && IsList(value[0]);

    // MATLAB's jsonencode writes an array of a single number as that number, without brackets.
    private static IEnumerable<JsonElement> Entries(JsonElement value) =>
        IsList(value) ? value.EnumerateArray().AsEnumerable() : [value];

    private static double NumberOrNaN(JsonElement entry) =>
        entry.ValueKind == JsonValueKind.Number && entry.TryGetDouble(out var value) ? value : double.NaN;

    /// <summary>What is wrong with a row, or null if it is all finite numbers.</summary>
    /// <param name="list">The row as it stands in the file.</param>
    /// <param name="row">Its values, with NaN for whatever is no number.</param>
    /// <param name="rowNumber">Its number from 1, or null if the array is a plain list.</param>
    private static ArrayFlaw? FlawIn(JsonElement list, double[] row, int? rowNumber)
    {
        if (row.Length == 0)
        {
            return rowNumber is null ? new ArrayFlaw.Empty() : new ArrayFlaw.EmptyRow(rowNumber.Value);
        }

        var firstBad = Array.FindIndex(row, value => !double.IsFinite(value));
        if (firstBad < 0)
        {
            return null;
        }

        var written = Entries(list).ElementAt(firstBad).GetRawText();
        return new ArrayFlaw.EntryIsNoNumber(rowNumber, Entry: firstBad + 1, written);
    }
}
