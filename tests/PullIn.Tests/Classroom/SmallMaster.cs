using System.Text.Json;

namespace PullIn.Tests;

/// <summary>
/// A master as a teacher might write it. It asks for the functions Near (2 points) and Twice (3 points), and for one
/// written answer (4 points). The library may not be used.
/// </summary>
internal static class SmallMaster
{
    /// <summary>The body of Near in the solution, which a test can replace by a student's attempt.</summary>
    public const string BodyOfNear = "return Cycles.Round(x);";

    private const string SolutionOfNear = $$"""
        long Near(double x)
        {
            ### BEGIN SOLUTION
            {{BodyOfNear}}
            ### END SOLUTION
        }
        """;

    private const string TestOfNear = """
        Check.That(Near(0.2) == 0, "visible");
        // BEGIN HIDDEN TESTS
        Check.That(Near(2.7) == limit, "hidden");
        // END HIDDEN TESTS
        """;

    /// <summary>Writes the master as own.ipynb, and returns its path. The third cell is the first answer.</summary>
    public static string WriteTo(Scratch scratch, string firstAnswer = SolutionOfNear)
    {
        object[] cells =
        [
            Cell("setup", "#!import setup.dib"),
            Cell("given", "const string studentId = \"x\"; const int limit = 3;"),
            Cell("near", firstAnswer, isAnswer: true),
            Cell("near-test", TestOfNear, points: 2),
            Cell("twice", "int Twice(int x) => 2 * x;", isAnswer: true),
            Cell("twice-test", "Check.That(Twice(limit) == 6, \"twice\");", points: 3),
            Cell("why", "Because.", isAnswer: true, points: 4, type: "markdown"),
        ];
        var notebook = new
        {
            cells,
            nbformat = 4,
            nbformat_minor = 4,
        };
        return scratch.Write("own.ipynb", JsonSerializer.Serialize(notebook));
    }

    private static object Cell(
        string id,
        string source,
        bool isAnswer = false,
        int? points = null,
        string type = "code"
    )
    {
        var nbgrader = new
        {
            schema_version = 3,
            grade_id = id,
            solution = isAnswer,
            grade = points is not null,
            points,
        };
        return new
        {
            cell_type = type,
            source,
            metadata = new { tags = new[] { "no-library" }, nbgrader },
        };
    }
}
