using System.Globalization;
using System.Text.Json.Nodes;

namespace PullIn.Cli;

/// <summary>
/// A cell with its part in an assignment. That is stored as the grading tool nbgrader stores it, in schema version 3:
/// as an id, a number of points, and the flags "solution", "grade" and "task".
/// </summary>
internal sealed record GradedCell(Cell Cell)
{
    /// <summary>A million points or more can only be a slip.</summary>
    private const double PointsLimit = 1e6;

    /// <summary>The cell's nbgrader metadata, or null for an ordinary cell.</summary>
    public JsonObject? Metadata => Cell.Metadata("nbgrader") as JsonObject;

    /// <summary>The name by which a cell of a copy is matched with the master's. It may be empty.</summary>
    public string Id => Metadata?["grade_id"]?.ToString() ?? "";

    /// <summary>Whether the student writes in the cell, be it code or prose.</summary>
    public bool IsAnswer => Flag("solution");

    /// <summary>Whether the cell is code of the teacher's that earns its points by throwing nothing.</summary>
    public bool IsTest => Cell.IsCode && Flag("grade") && !IsAnswer;

    /// <summary>
    /// Whether the teacher gives the points by hand: for a written answer, or for a task, which is a question without
    /// a cell for its answer.
    /// </summary>
    public bool IsWritten => (Flag("grade") && IsAnswer) || Flag("task");

    /// <summary>Whether there are points to earn, from the grader or from the teacher.</summary>
    public bool CarriesPoints => IsTest || IsWritten;

    /// <summary>What the cell is worth, or NaN if its metadata give no number.</summary>
    public double Points
    {
        get
        {
            var text = Metadata?["points"]?.ToString();
            return double.TryParse(text, CultureInfo.InvariantCulture, out var points) ? points : double.NaN;
        }
    }

    public static GradedCell[] AllOf(Notebook notebook) => [.. notebook.Cells.Select(cell => new GradedCell(cell))];

    /// <summary>Whether a number makes sense as the points for a question.</summary>
    public static bool IsPlausiblePoints(double points) => points is >= 0 and < PointsLimit;

    private bool Flag(string name) => Metadata?[name]?.ToString() == "true";
}
