using System.Globalization;

namespace PullIn.Cli;

/// <summary>One row of the <see cref="Marks"/>: one student's answer to one question, as the sheet has it.</summary>
internal sealed class MarkRow
{
    /// <summary>The titles of the tool's own columns, in the order in which it writes them.</summary>
    public static readonly string[] OwnTitles =
    [
        "student",
        "question",
        "maxPoints",
        "points",
        "comment",
        "answer",
        "changed",
    ];

    /// <summary>The cells in the columns that the teacher added. They are written back as they were.</summary>
    private readonly string[] addedCells;

    private string maxPoints;
    private string answer;

    /// <summary>Any text here warns the teacher that the mark was given for another answer.</summary>
    private string changedFlag;

    /// <summary>Takes a cell for each of the <see cref="OwnTitles"/>, then one for each of the teacher's.</summary>
    public MarkRow(string[] cells)
    {
        Student = cells[0];
        Question = cells[1];
        maxPoints = cells[2];
        TypedPoints = cells[3];
        Comment = cells[4];
        answer = cells[5];
        changedFlag = cells[6];
        addedCells = cells[OwnTitles.Length..];
    }

    public string Student { get; private set; }

    public string Question { get; private set; }

    /// <summary>The mark as the teacher typed it.</summary>
    public string TypedPoints { get; }

    public string Comment { get; }

    public bool IsMarked => TypedPoints != "";

    /// <summary>The mark, or null if what was typed is none. A spreadsheet may have written a decimal comma.</summary>
    public double? Points
    {
        get
        {
            var text = TypedPoints.Replace(',', '.');
            var isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var points);
            return isNumber && GradedCell.IsPlausiblePoints(points) ? points : null;
        }
    }

    /// <summary>
    /// Fills in the tool's own cells. A mark is flagged if the answer has changed since it was given, and the flag
    /// stays until the teacher clears it or the mark.
    /// </summary>
    public void Update(string student, GradedCell question, string newAnswer)
    {
        var hasChanged = changedFlag != "" || !HaveSameLetters(answer, newAnswer);
        changedFlag = IsMarked && hasChanged ? "since it was marked" : "";

        Student = student;
        Question = question.Id;
        maxPoints = $"{question.Points}";
        answer = newAnswer;
    }

    /// <summary>The cells to save, in the order that the constructor takes.</summary>
    public object?[] ToCells() => [Student, Question, maxPoints, Points, Comment, answer, changedFlag, .. addedCells];

    /// <summary>Only plain letters and digits count, since a spreadsheet may alter spaces and accents.</summary>
    private static bool HaveSameLetters(string one, string other) =>
        one.Where(char.IsAsciiLetterOrDigit).SequenceEqual(other.Where(char.IsAsciiLetterOrDigit));
}
