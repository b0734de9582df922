using PullIn.Formats;
using PullIn.Gnss;

namespace PullIn.Cli;

/// <summary>
/// The sheet in which the teacher marks written answers. Grading again keeps every row and every column that it finds
/// there.
/// </summary>
internal sealed class Marks
{
    /// <summary>In characters. A cell of Excel holds at most 32,767.</summary>
    private const int LongestAnswer = 30_000;

    private static readonly string[] RequiredTitles = ["student", "question", "points"];

    private readonly string path;
    private readonly List<string> titles = [.. MarkRow.OwnTitles];
    private readonly OrderedDictionary<RowKey, MarkRow> rows = [];

    /// <summary>Reads the sheet at this path, or starts an empty one if there is none.</summary>
    public Marks(string path)
    {
        this.path = path;
        if (File.Exists(path))
        {
            InputFile.Read(path, ReadSheet);
        }
    }

    /// <summary>Enters a student's answer in the sheet, and returns it with the mark that it has there.</summary>
    public WrittenResult Enter(Submission submission, GradedCell question)
    {
        var answer = AnswerText(submission, question);
        var row = FindOrAddRow(submission.Id, question.Id);
        row.Update(submission.Id, question, answer);

        if (row.Points > question.Points)
        {
            throw new InvalidInputException(
                $"{path}: {submission.Id} has {row.TypedPoints} points for {question.Id}, "
                    + $"which is worth {question.Points}."
            );
        }

        return new WrittenResult(question.Id, row.Points, question.Points, answer, row.Comment);
    }

    public void Save()
    {
        IEnumerable<object?>[] table = [titles, .. rows.Values.Select(row => row.ToCells())];
        AtomicFile.Write(path, Csv.Bytes(table));
    }

    private MarkRow FindOrAddRow(string student, string question)
    {
        var key = new RowKey(student, question);
        if (rows.TryGetValue(key, out var row))
        {
            return row;
        }

        // A spreadsheet takes an id such as 007 for a number, and saves it as 7.
        var keyAsNumber = new RowKey(student.TrimStart('0'), question);
        if (student.All(char.IsAsciiDigit) && rows.TryGetValue(keyAsNumber, out row))
        {
            return row;
        }

        row = new MarkRow([.. titles.Select(_ => "")]);
        rows.Add(key, row);
        return row;
    }

    /// <summary>
    /// Takes in the rows of a saved sheet, and returns how many there are. The teacher may have moved columns, added
    /// some, and deleted those that are not required.
    /// </summary>
    private int ReadSheet(string text)
    {
        var table = CsvReader.Rows(text);
        if (table.Count == 0)
        {
            return 0;
        }

        var titlesInFile = table[0].Cells;
        if (RequiredTitles.Any(title => ColumnOf(title, titlesInFile) < 0))
        {
            throw new InvalidInputException("Its first row must keep the titles student, question and points.");
        }

        var width = table.Max(row => row.Cells.Length);
        var ownColumns = Array.ConvertAll(MarkRow.OwnTitles, title => ColumnOf(title, titlesInFile));
        var addedColumns = Enumerable.Range(0, width).Except(ownColumns).ToArray();
        titles.AddRange(Pick(titlesInFile, addedColumns));

        foreach (var (line, cells) in table.Skip(1))
        {
            var row = new MarkRow(Pick(cells, [.. ownColumns, .. addedColumns]));
            AddSavedRow(row, line);
        }

        return rows.Count;
    }

    private void AddSavedRow(MarkRow row, long line)
    {
        var key = new RowKey(row.Student, row.Question);
        if (rows.ContainsKey(key))
        {
            throw new InvalidInputException($"Line {line} repeats a student and question.");
        }

        if (row.IsMarked && row.Points is null)
        {
            throw new InvalidInputException($"Line {line} has '{Names.Excerpt(row.TypedPoints)}' for its points.");
        }

        rows.Add(key, row);
    }

    /// <summary>What the student wrote, as far as a cell of a spreadsheet can hold it.</summary>
    private static string AnswerText(Submission submission, GradedCell question)
    {
        // A task is marked too, but its cell holds the teacher's words and not the student's.
        var cell = question.IsAnswer ? submission.AnswerTo(question) : null;
        if (cell is null)
        {
            return "";
        }

        var text = cell.Source.Trim().Replace('\0', ' ');
        return text.Length > LongestAnswer ? text[..LongestAnswer] : text;
    }

    /// <summary>The index of the column with this title, however it is spelled, or −1 if there is none.</summary>
    private static int ColumnOf(string title, string[] titlesInFile) =>
        Array.FindIndex(titlesInFile, found => Names.Plain(found) == Names.Plain(title));

    /// <summary>The cells in these columns. A column that the row lacks gives an empty cell.</summary>
    private static string[] Pick(string[] cells, IEnumerable<int> columns) =>
        [.. columns.Select(column => cells.ElementAtOrDefault(column) ?? "")];

    /// <summary>What a row is found by: its student and question, as the sheet had them when it was read.</summary>
    private sealed record RowKey(string Student, string Question);
}
