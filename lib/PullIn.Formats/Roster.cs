using System.Text;
using PullIn.Gnss;

namespace PullIn.Formats;

/// <summary>Reads a class list: a CSV file with a column of ids and perhaps of names, or the ids alone.</summary>
internal static class Roster
{
    private const int MostStudents = 10_000;
    private const int NotFound = -1;

    // The titles that a column may have, the best first. Case, spaces, hyphens and underscores do not matter.
    private static readonly string[] IdTitles = ["id", "studentid", "studentnumber", "idnumber", "username", "student"];
    private static readonly string[] FullNameTitles = ["name", "fullname"];
    private static readonly string[] FirstNameTitles = ["firstname"];
    private static readonly string[] LastNameTitles = ["lastname", "surname"];

    /// <summary>The students in a file. It warns if the accents in their names may have come out wrong.</summary>
    /// <exception cref="InvalidInputException">The file cannot be read, or is no valid class list.</exception>
    public static ListedStudent[] Load(string path, Action<string> warn)
    {
        var file = InputFile.ReadBytes(path, bytes => TextDecoding.Decode(bytes));
        var students = InputFile.WithPathInRefusal(path, () => Parse(file));

        TextDecoding.DoubtNames(path, file.IsGuess, students.Select(student => student.Name), warn);
        return students;
    }

    /// <summary>The students in a text, in its order. A name is empty if the list gives none.</summary>
    /// <exception cref="InvalidInputException">An id is missing or repeated, or the ids cannot be found.</exception>
    public static ListedStudent[] Parse(DecodedText file)
    {
        var rows = CsvReader.Rows(file.Text).FindAll(row => !IsComment(row));
        var students = StudentsIn(rows);

        RequireUsableIds(students, file.IsGuess);
        RequireDistinctIds(students);
        if (students.Count is 0 or > MostStudents)
        {
            Require.Fail($"A roster lists 1 to {MostStudents} students, not {students.Count}.");
        }

        return [.. students];
    }

    private static bool IsComment(CsvRow row) => row.Cells[0].StartsWith('#');

    /// <summary>The heading is the first row that has a title for the ids. Rows above it are passed over.</summary>
    private static List<ListedStudent> StudentsIn(List<CsvRow> rows)
    {
        var heading = rows.FindIndex(row => ColumnTitled(IdTitles, row.Cells) != NotFound);
        if (heading == NotFound)
        {
            return BareIds(rows);
        }

        return StudentsUnder(rows[heading].Cells, rows[(heading + 1)..]);
    }

    /// <summary>A list without a heading can be read only if it has a single column.</summary>
    private static List<ListedStudent> BareIds(List<CsvRow> rows)
    {
        var furtherCells = rows.SelectMany(row => row.Cells.Skip(1));
        if (furtherCells.Any(cell => cell != ""))
        {
            Require.Fail($"No column is headed 'id', so it is not clear which holds the students' ids.");
        }

        return rows.ConvertAll(row => new ListedStudent(row.Line, Id: row.Cells[0], Name: ""));
    }

    private static List<ListedStudent> StudentsUnder(string[] heading, List<CsvRow> rows)
    {
        var idColumn = ColumnTitled(IdTitles, heading);
        var nameColumns = NameColumns(heading);

        var students = new List<ListedStudent>();
        foreach (var row in rows)
        {
            // Lists that were joined end to end repeat their heading.
            if (row.Cells.SequenceEqual(heading))
            {
                continue;
            }

            var nameParts = nameColumns.Select(column => CellOrEmpty(row, column));
            var name = string.Join(' ', nameParts).Trim();
            students.Add(new ListedStudent(row.Line, CellOrEmpty(row, idColumn), name));
        }

        return students;
    }

    /// <summary>The column of the full name, or failing that those of the first and the last name.</summary>
    private static int[] NameColumns(string[] heading)
    {
        var fullName = ColumnTitled(FullNameTitles, heading);
        if (fullName != NotFound)
        {
            return [fullName];
        }

        return [ColumnTitled(FirstNameTitles, heading), ColumnTitled(LastNameTitles, heading)];
    }

    /// <summary>The column that has the best of these titles, or <see cref="NotFound"/>.</summary>
    private static int ColumnTitled(string[] titles, string[] heading)
    {
        foreach (var title in titles)
        {
            var column = Array.FindIndex(heading, cell => Names.Plain(cell) == title);
            if (column != NotFound)
            {
                return column;
            }
        }

        return NotFound;
    }

    private static string CellOrEmpty(CsvRow row, int column) => row.Cells.ElementAtOrDefault(column) ?? "";

    /// <summary>A name with a wrong accent is only a blemish, but an id with one is a different id.</summary>
    private static void RequireUsableIds(List<ListedStudent> students, bool isEncodingGuessed)
    {
        foreach (var student in students)
        {
            if (student.Id == "")
            {
                Require.Fail($"Line {student.Line} has no id.");
            }

            if (isEncodingGuessed && !Ascii.IsValid(student.Id))
            {
                Require.Fail(
                    $"Line {student.Line} has an id with accents, in an unknown code page.",
                    $"Save the file as CSV UTF-8."
                );
            }
        }
    }

    /// <summary>Ids become folder names, and some systems ignore the letter case of those.</summary>
    private static void RequireDistinctIds(List<ListedStudent> students)
    {
        foreach (var sameId in students.GroupBy(student => student.Id, StringComparer.OrdinalIgnoreCase))
        {
            var lines = sameId.Select(student => student.Line).ToArray();
            if (lines.Length > 1)
            {
                Require.Fail($"The id '{Names.Excerpt(sameId.Key)}' is on lines {lines[0]} and {lines[1]}.");
            }
        }
    }
}
