using System.Text;
using PullIn.Cli;

namespace PullIn.Tests;

/// <summary>Hands out the <see cref="SmallMaster"/>, and variants of it that must be refused.</summary>
public sealed class HandingOutTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly Copies copies;

    public HandingOutTests()
    {
        copies = new Copies(SmallMaster.WriteTo(scratch), scratch.PathOf("class"));
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_copy_has_a_stub_for_the_solution_however_often_it_is_handed_out()
    {
        const string Expected = """
            long Near(double x)
            {
                // YOUR CODE HERE
                throw new NotImplementedException();
            }
            """;

        copies.AssignBlank("ann");
        copies.AssignBlank("ann");

        Assert.Equal(Expected, copies.Load("ann").Cells[2].Source);
    }

    [Fact]
    public void A_students_work_is_never_replaced()
    {
        copies.AssignBlank("ann");
        copies.EditCells("ann", source => source + " ");

        var outcome = Tool.Call("assign", copies.Master, "--student", "ann", "--out", copies.Folder);

        outcome.Refused("nothing was written");
    }

    [Fact]
    public void A_students_copy_cannot_serve_as_the_master()
    {
        copies.AssignBlank("ann");

        var outcome = Tool.Call("grade", copies.PathOf("ann"), copies.Folder);

        outcome.Refused("student's copy");
    }

    [Theory]
    [InlineData("// BEGIN SOLUTION\n1", "do not pair up")]
    [InlineData("int x = /* BEGIN SOLUTION */ 1;", "line of its own")]
    [InlineData("// BEGIN HIDDEN TESTS\n// END HIDDEN TESTS", "do not make it a test")]
    public void A_master_that_would_leak_is_refused(string firstAnswer, string cause)
    {
        var master = SmallMaster.WriteTo(scratch, firstAnswer);

        var outcome = Tool.Call("assign", master, "--student", "a", "--out", copies.Folder);

        outcome.Refused("Cell 3", cause);
    }

    [Fact]
    public void A_name_in_a_guessed_code_page_is_pointed_out()
    {
        var roster = scratch.PathOf("old.csv");
        File.WriteAllText(roster, "id,name\na,José", Encoding.Latin1);

        var outcome = Tool.Call("assign", copies.Master, "--roster", roster, "--out", copies.Folder).Succeeded();

        Assert.Contains("If 'José' looks wrong", outcome.Error);
    }

    // U+0301 is the acute accent as a character of its own. Only the first folder is the stamped id, split up.
    [Theory]
    [InlineData("jose\u03011", "josé1", "josé1")]
    [InlineData("josè1", "josé1", "josè1")]
    [InlineData("jose\u03012", "josé1", "jose\u03012")]
    public void A_folder_keeps_its_student_when_its_accents_are_split_off(string folder, string stamped, string id)
    {
        Assert.Equal(id, StudentFolder.Id(folder, stamped));
    }
}
