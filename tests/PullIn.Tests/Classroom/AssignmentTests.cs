using System.Text.RegularExpressions;
using PullIn.Cli;

namespace PullIn.Tests;

/// <summary>
/// The six assignments of the book, each handed to a class of four. Alice gets everything right. Bob does too, but
/// copies the number that Alice found. The careless student makes typical mistakes, and the idle one does nothing.
/// </summary>
public sealed class AssignmentTests : IDisposable
{
    private const double PointsOfEachAssignment = 20;

    private static readonly Attempts OnEstimators = new(
        NumberFunction: "Gain",
        NumberTest: "gain-test",
        Mistakes:
        [
            new(
                Right: "residuals[i] = conditioned - z[i];",
                Wrong: "residuals[i] = floats[i] - z[i];",
                LostTests: ["bootstrap-many"]
            ),
            new(
                Right: "if (now[0, 0] <= now[1, 1] + 1e-12) return Z;",
                Wrong: "return Z;",
                LostTests: ["decorrelation-test"]
            ),
            new(
                Right: "double reach = Sqrt(q.SquaredDistance(floats, best) * q[0, 0]);",
                Wrong: "double reach = 8;",
                LostTests: ["search-needle"]
            ),
        ]
    );

    private static readonly Attempts OnUnbiased = new(
        NumberFunction: "MyBias",
        NumberTest: "lean-test",
        Mistakes:
        [
            new(Right: "long reach = 2 + (long)(8 * sigma);", Wrong: "long reach = 5;", LostTests: ["bias-far"]),
            new(
                Right: "floats[1] + 0.2 * Sin",
                Wrong: "floats[1] + 0.1 + 0.2 * Sin",
                LostTests: ["design-unbiased", "design-good"]
            ),
        ]
    );

    private static readonly Attempts OnSimulation = new(
        NumberFunction: "MyFailureRate",
        NumberTest: "rate-test",
        Mistakes:
        [
            new(Right: ".All(z => z == 0))", Wrong: ".Any(z => z == 0))", LostTests: ["simulation-test"]),
            new(Right: "Pow(relative * p, 2)", Wrong: "Pow(relative, 2)", LostTests: ["size-test"]),
            new(
                Right: "MathNet.Numerics.Distributions.ChiSquared.CDF(3, shortest / 4)",
                Wrong: "Bounds.InscribedEllipsoid(q).Value",
                LostTests: ["bounds-test"]
            ),
        ]
    );

    private static readonly Attempts OnAdop = new(
        NumberFunction: "MyLimit",
        NumberTest: "limit-test",
        Mistakes:
        [
            new(
                Right: "Exp(q.ConditionalVariances.Average(d => Log(d)) / 2)",
                Wrong: "Pow(q.ToMatrix().Determinant(), 0.5 / q.Dimension)",
                LostTests: ["adop-large"]
            ),
            new(
                Right: "j == r ? -1 : i == j ? 1 : 0",
                Wrong: "i == j ? 1 : j == r ? -1 : 0",
                LostTests: ["reference-test"]
            ),
            new(
                Right: "MathNet.Numerics.SpecialFunctions.GammaLn(n / 2.0 + 1)",
                Wrong: "Log(MathNet.Numerics.SpecialFunctions.Gamma(n / 2.0 + 1))",
                LostTests: ["bound-large"]
            ),
        ]
    );

    private static readonly Attempts OnBie = new(
        NumberFunction: "MyVariance",
        NumberTest: "variance-test",
        Mistakes:
        [
            new(Right: " - fraction * fraction) /", Wrong: ") /", LostTests: ["one-extreme"]),
            new(
                Right: "Norm: q.SquaredDistance(floats, z)",
                Wrong: "Norm: Covariance.Diagonal(q[0, 0], q[1, 1]).SquaredDistance(floats, z)",
                LostTests: ["two-test"]
            ),
            new(Right: "floatRange - Q.Row", Wrong: "floatRange + Q.Row", LostTests: ["range-test"]),
        ]
    );

    private static readonly Attempts OnDesign = new(
        NumberFunction: "OfferedAdop",
        NumberTest: "offer-test",
        Mistakes:
        [
            new(
                Right: "catch (InvalidInputException) { return 1; }",
                Wrong: "catch (InvalidInputException) { return 0; }",
                LostTests: ["worst-unsolvable"]
            ),
            new(
                Right: "    return low;",
                Wrong: "    return Plan.Largest(scenario, \"baselineKm\").Value;",
                LostTests: ["reach-test"]
            ),
            new(
                Right: "(\"L1,E1,B1I\", 0.4, 5)",
                Wrong: "(\"L1,L2,E1,E5a,B1I,B3I\", 0.2, 5)",
                LostTests: ["design-cheap"]
            ),
        ]
    );

    private static readonly Dictionary<string, Attempts> AttemptsByAssignment = new()
    {
        ["assignment-1-estimators"] = OnEstimators,
        ["assignment-2-unbiased"] = OnUnbiased,
        ["assignment-3-simulation"] = OnSimulation,
        ["assignment-4-adop"] = OnAdop,
        ["assignment-5-bie"] = OnBie,
        ["assignment-6-design"] = OnDesign,
    };

    private readonly Scratch scratch = new();

    /// <summary>The assignments that the checkout has, so that a new one cannot go untested.</summary>
    public static TheoryData<string> Names => [.. Book.Assignments.Select(Path.GetFileNameWithoutExtension)];

    private static Chapters Book => new(Path.Combine(Tool.Checkout, "notebooks"));

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Names))]
    public void A_blank_copy_gives_nothing_away(string name)
    {
        var copies = CopiesOf(name);

        copies.AssignBlank("idle");

        Assert.DoesNotMatch("BEGIN|HIDDEN|END SOLUTION", File.ReadAllText(copies.PathOf("idle")));
        var cells = copies.Load("idle").Cells;
        foreach (var mistake in AttemptsByAssignment[name].Mistakes)
        {
            Assert.DoesNotContain(cells, cell => cell.Source.Contains(mistake.Right));
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    [Trait("Speed", "Slow")]
    public void Each_student_gets_the_points_that_the_answers_deserve(string name)
    {
        var attempts = AttemptsByAssignment[name];
        var copies = CopiesOf(name);
        copies.AssignBlank("idle");
        copies.AssignSolved("alice");
        copies.AssignSolved("bob");
        copies.AssignSolved("careless");

        foreach (var mistake in attempts.Mistakes)
        {
            copies.EditCells("careless", source => source.Replace(mistake.Right, mistake.Wrong));
        }

        // One question has a different answer for each student. The same literal must pass for Alice and fail for Bob.
        var alicesNumber = ComputeNumber(copies, "alice", attempts.NumberFunction);
        WriteNumberIn(copies, "alice", attempts.NumberFunction, alicesNumber);
        WriteNumberIn(copies, "bob", attempts.NumberFunction, alicesNumber);

        var students = copies.Grade();

        // The points for written answers stay unmarked until a teacher has read them.
        var alice = students["alice"];
        Assert.Equal(PointsOfEachAssignment, (double)alice["score"] + (double)alice["unmarked"]);
        Assert.Equal(0, (double)students["idle"]["score"]);
        Assert.Equal([attempts.NumberTest], Copies.LostTests(students["bob"]));
        var lostByMistakes = attempts.Mistakes.SelectMany(mistake => mistake.LostTests);
        Assert.Equal(lostByMistakes, Copies.LostTests(students["careless"]));
    }

    /// <summary>Replaces the function by one that just returns this number.</summary>
    private static void WriteNumberIn(Copies copies, string id, string function, string number)
    {
        var answer = $"double {function}() => {number};";
        copies.EditCells(id, source => Defines(source, function) ? answer : source);
    }

    private static bool Defines(string source, string function) =>
        source.StartsWith($"double {function}()", StringComparison.Ordinal);

    /// <summary>
    /// Runs a student's copy outside the checkout, and returns the function's value with all digits. The line that
    /// prints it stays in the copy.
    /// </summary>
    private string ComputeNumber(Copies copies, string id, string function)
    {
        var printValue = $"""Console.WriteLine("mine: " + {function}().ToString("R"));""";
        copies.EditCells(id, source => Defines(source, function) ? $"{source}\n{printValue}" : source);

        var printed = Tool.Start(scratch.Folder, "run", copies.PathOf(id)).Succeeded().Out;
        return Regex.Match(printed, "mine: (.*)").Groups[1].Value;
    }

    private Copies CopiesOf(string name)
    {
        var master = Path.Combine(Book.Folder, "assignments", $"{name}.ipynb");
        return new Copies(master, scratch.PathOf("class"));
    }

    /// <summary>What the class needs to know to attempt one assignment.</summary>
    /// <param name="NumberFunction">The answer that is a number, and a different one for each student.</param>
    /// <param name="NumberTest">The test of that answer.</param>
    /// <param name="Mistakes">Those of the careless student, in the order of the tests that they cost.</param>
    private sealed record Attempts(string NumberFunction, string NumberTest, Mistake[] Mistakes);

    /// <summary>A piece of the solution, what a student might write instead, and the tests that then fail.</summary>
    private sealed record Mistake(string Right, string Wrong, string[] LostTests);
}
