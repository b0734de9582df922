using System.Text.Json;
using PullIn.Gnss;

namespace PullIn.Cli;

/// <summary>What <c>pullin grade</c> prints: each student's score, and the folder that holds the details.</summary>
internal sealed class GradeReport(StudentResult[] results, string folder)
{
    public void WriteJson(Utf8JsonWriter json)
    {
        json.Array("students", results, result => WriteStudent(json, result));
        json.Member("folder", Path.GetFullPath(folder));
    }

    public void WriteText(TextWriter text)
    {
        text.WriteLine(
            $"The gradebook and the feedback are in {folder}. "
                + "Mark the written answers in marks.csv there, and grade again."
        );
        text.WriteTable(["student", "score", "of", "to mark", ""], results.Select(TableRow));
    }

    private static void WriteStudent(Utf8JsonWriter json, StudentResult result)
    {
        json.Member("id", result.Id);
        json.Member("score", result.Score);
        json.Member("maxScore", result.MaxScore);
        json.Member("unmarked", result.Unmarked);
        json.Object("points", () => WritePoints(json, result.Grade.Tests));
        json.Member("notes", result.Grade.Submission.Notes);
    }

    private static void WritePoints(Utf8JsonWriter json, TestResult[] tests)
    {
        foreach (var test in tests)
        {
            json.Member(test.Id, test.Points);
        }
    }

    private static string[] TableRow(StudentResult result)
    {
        // The id and the notes may come from a student's file, and must not steer the teacher's terminal.
        var id = Names.Printable(result.Id);
        var notes = Names.Printable(result.Notes);
        return [id, $"{result.Score}", $"{result.MaxScore}", $"{result.Unmarked}", notes];
    }
}
