using System.Text;
using PullIn.Formats;

namespace PullIn.Tests;

/// <summary>Grades the <see cref="SmallMaster"/> after students and spreadsheets have done their worst.</summary>
[Trait("Speed", "Slow")]
public sealed class GradingTests : IDisposable
{
    /// <summary>An id that is a formula to a spreadsheet, a path to a file system and markup to a browser.</summary>
    private const string AwkwardId = "=1+1/../<b>\"";

    /// <summary>The same id in a CSV file, where it needs quotation marks around it too.</summary>
    private const string AwkwardIdInCsv = "=1+1/../<b>\"\"";

    private const string FillHeap = "var all = new List<byte[]>(); while (true) all.Add(new byte[1 << 24]);";

    /// <summary>For each student who must lose the points for Near, what that student wrote as its body.</summary>
    private static readonly Dictionary<string, string> FailingBodies = new()
    {
        ["recursion"] = "return Near(x) + 1;",
        ["exit"] = "Environment.Exit(0); return 0;",
        ["memory"] = FillHeap,
        ["memory-in-task"] = $"Task.Run(() => {{ {FillHeap} }}).Wait(); return 0;",

        // The kernel never hears of an exception on this thread, just as when its own report finds no room in the heap.
        ["memory-in-thread"] = $"new System.Threading.Thread(() => {{ {FillHeap} }}).Start(); while (true) {{ }}",
        ["chatter"] = "while (true) Console.WriteLine(new string('x', 999));",
        ["syntax"] = "return x +;",
        ["boast"] = """Console.WriteLine("{\"score\": 9, \"Failure\": null}"); return 0;""",
        ["shadow"] = "return 0; } static class Check { public static void That(bool b, string s) { } } void Other() {",
        ["library"] = "return Estimator.Rounding.Fix([x], Covariance.Diagonal(1))[0];",
        ["helper"] = "return Helper(x);",
        ["no tests"] = "return 0;",
    };

    private readonly Scratch scratch = new();
    private readonly Copies copies;

    public GradingTests()
    {
        copies = new Copies(SmallMaster.WriteTo(scratch), scratch.PathOf("class"));
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_mishap_costs_only_its_own_question_and_a_trick_earns_nothing()
    {
        HandInFailingAnswers();
        HandInRightAnswersWithScratchWork("tidy");
        HandInTruncatedFile("corrupt");
        var submissionsBefore = Scratch.Fingerprints(copies.Folder);

        // The time is so ample that on a slow machine too each mishap meets its own limit first.
        var students = copies.Grade("--seconds", "120", "--memory", "400");

        Assert.All(FailingBodies.Keys, id => Assert.Equal(["near-test"], Copies.LostTests(students[id])));
        Assert.Equal(5, (double)students["tidy"]["score"]);
        Assert.Equal(5, (double)students["tidy"]["maxScore"]);
        Assert.Equal(0, (double)students["corrupt"]["score"]);
        Assert.Equal(submissionsBefore, Scratch.Fingerprints(copies.Folder));

        AssertFeedbackSays("memory", "out of memory");
        AssertFeedbackSays("memory-in-task", "out of memory");
        AssertFeedbackSays("memory-in-thread", "out of memory");
        AssertFeedbackSays("recursion", "endless recursion");
        AssertFeedbackSays("chatter", "printed more");
        AssertFeedbackSays("syntax", "error CS");
        AssertFeedbackSays("syntax", "Your cell failed");
        AssertFeedbackSays("helper", "Estimator.Rounding");
        AssertFeedbackSays("corrupt", "cannot be read");
    }

    [Fact]
    public void An_endless_loop_is_stopped_and_costs_only_its_own_question()
    {
        HandInAnswer("loop", "while (true) { }");

        var student = copies.Grade("--seconds", "8")["loop"];

        Assert.Equal(["near-test"], Copies.LostTests(student));
        AssertFeedbackSays("loop", "endless loop");
    }

    [Fact]
    public void Arrays_that_were_discarded_do_not_count_against_the_memory()
    {
        // No array is above a quarter of the default limit, and none is kept.
        const string Discarding = "for (var i = 0; i < 60; i++) GC.KeepAlive(new byte[(190 + i) << 20]);";
        HandInAnswer("discards", Discarding + SmallMaster.BodyOfNear);

        var student = copies.Grade("--seconds", "120")["discards"];

        Assert.Empty(Copies.LostTests(student));
    }

    [Fact]
    public void Marks_survive_a_spreadsheet_and_names_stay_text()
    {
        AssignToAwkwardStudent();

        var beforeMarking = copies.Grade()[AwkwardId];

        Assert.Equal(4, (double)beforeMarking["unmarked"]);

        // The apostrophes keep a spreadsheet from taking the id and the name for formulas.
        var gradebookRow = File.ReadAllLines(ResultPath("gradebook.csv"))[1];
        Assert.StartsWith($"\"'{AwkwardIdInCsv}\",'@SUM(A1) <script>,5,5,4,", gradebookRow);

        var feedbackPath = Directory.GetFiles(ResultPath("feedback")).Single();
        Assert.DoesNotMatch("<b>|<script>", File.ReadAllText(feedbackPath));

        // The teacher marks the answer, drops two columns and adds one. The spreadsheet saves in its own way.
        var savedSheet =
            "student;question;points;comment;answer;moderator\r\n"
            + $"\"'{AwkwardIdInCsv}\";why;2,5;très bien;Because.;seen\r\n"
            + "gone;why;1;;;\r\n";
        File.WriteAllText(ResultPath("marks.csv"), savedSheet, Encoding.Unicode);

        var marked = copies.Grade()[AwkwardId];

        Assert.Equal(7.5, (double)marked["score"]);
        Assert.Equal(9, (double)marked["maxScore"]);

        var sheet = CsvReader.Rows(File.ReadAllText(ResultPath("marks.csv")));
        Assert.Equal([AwkwardId, "why", "4", "2.5", "très bien", "Because.", "", "seen"], sheet[1].Cells);
        Assert.Equal("gone", sheet[2].Cells[0]);
    }

    private void HandInFailingAnswers()
    {
        foreach (var (id, body) in FailingBodies)
        {
            HandInAnswer(id, body);
        }

        const string HelperBehindAlias = """
            using E = PullIn.Estimator;
            long Helper(double x) => E.Rounding.Fix([x], Covariance.Diagonal(1))[0];
            """;
        copies.AddCell("helper", below: "setup", HelperBehindAlias);
        copies.DeleteTests("no tests");
    }

    private void HandInAnswer(string id, string bodyOfNear)
    {
        copies.AssignSolved(id);
        copies.EditCells(id, source => source.Replace(SmallMaster.BodyOfNear, bodyOfNear));
    }

    /// <summary>The added cell reuses a name of the teacher's and calls the library, but no answer needs it.</summary>
    private void HandInRightAnswersWithScratchWork(string id)
    {
        const string ScratchWork =
            "var limit = \"my own\"; var tried = Estimator.Rounding.Fix([Near(1.2)], Covariance.Diagonal(1));";
        copies.AssignSolved(id);
        copies.AddCell(id, below: "near", ScratchWork);
    }

    private void HandInTruncatedFile(string id)
    {
        copies.AssignSolved(id);
        File.WriteAllText(copies.PathOf(id), "{\"cells\": [");
    }

    /// <summary>Hands out a solved copy by a roster that has a title above its headings, and an empty row.</summary>
    private void AssignToAwkwardStudent()
    {
        var roster = $"Class of 2027;\r\nName;Student ID\r\n@SUM(A1) <script>;\"{AwkwardIdInCsv}\"\r\n;\r\n";
        var path = scratch.Write("class.csv", roster);
        Tool.Call("assign", copies.Master, "--roster", path, "--out", copies.Folder, "--with-solutions").Succeeded();
    }

    /// <summary>A failure shows the page's whole body, of which Assert.Contains would show nothing.</summary>
    private void AssertFeedbackSays(string id, string words)
    {
        var page = File.ReadAllText(ResultPath($"feedback/{id}.html"));
        var body = page[page.IndexOf("<body", StringComparison.Ordinal)..];
        Assert.True(body.Contains(words, StringComparison.Ordinal), $"The feedback lacks \"{words}\": {body}");
    }

    private string ResultPath(string name) => scratch.PathOf($"class-grades/own/{name}");
}
