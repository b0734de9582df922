using PullIn.Formats;

namespace PullIn.Cli;

/// <summary>The teacher's table of results, with a row for each student and a column for each question.</summary>
internal static class Gradebook
{
    /// <summary>The table as a CSV file. There must be at least one result, and all of one assignment.</summary>
    public static byte[] ToBytes(StudentResult[] results)
    {
        object?[][] table = [Titles(results[0]), .. results.Select(Row)];
        return Csv.Bytes(table);
    }

    private static object?[] Titles(StudentResult anyResult)
    {
        var tests = anyResult.Grade.Tests.Select(test => test.Id);
        var written = anyResult.Written.Select(answer => answer.Id);
        return ["id", "name", "score", "maxScore", "unmarked", .. tests, .. written, "notes"];
    }

    private static object?[] Row(StudentResult result)
    {
        object?[] totals = [result.Score, result.MaxScore, result.Unmarked];
        var tests = result.Grade.Tests.Select(test => test.Points);
        var written = result.Written.Select(answer => answer.Points);
        return [result.Id, result.Name, .. totals, .. tests, .. written, result.Notes];
    }
}
