using PullIn.Formats;

namespace PullIn.Tests;

/// <summary>The third stage of reading a float solution: the arrays in tables, pasted code and JSON.</summary>
public sealed class BlockStageTests
{
    [Fact]
    public void Any_name_before_an_equals_sign_begins_a_block() =>
        Assert.Equal(["x", "y"], NamesIn("x =\n1.5\ny =\n2.5"));

    [Fact]
    public void A_word_alone_begins_a_block_only_if_it_is_a_known_name() =>
        Assert.Equal(["covariance"], NamesIn("covariance\n1.5\ncontinued\n2.5"));

    [Fact]
    public void A_repeated_name_continues_its_block()
    {
        double[][] expected =
        [
            [1.5],
            [2.5],
        ];

        var rows = Reading.Rows("Q: 1.5\nQ: 2.5");

        Assert.Equal(expected, rows);
    }

    [Fact]
    public void Text_above_named_blocks_is_an_array_only_if_a_row_has_no_words()
    {
        Assert.Equal(["Q"], NamesIn("run 1 2 3\nQ =\n1.5"));
        Assert.Equal(["", "Q"], NamesIn("1 2 3\nQ =\n1.5"));
    }

    [Fact]
    public void A_common_factor_holds_until_the_next_name()
    {
        var arrays = FloatSolutionFile.ArraysIn("Q =\n1.0e+02 *\n1.5\na =\n2.5");

        Assert.Equal([150, 2.5], arrays.SelectMany(array => array.Flatten()));
    }

    [Fact]
    public void A_matrix_that_is_printed_in_parts_is_refused() =>
        Assert.Equal(new TextFault.MatrixInParts(Line: 2), Reading.Fault("Q =\nColumns 1 through 2\n1 2"));

    [Fact]
    public void Words_alone_are_refused() => Assert.Equal(new TextFault.NoNumbers(), Reading.Fault("no data today"));

    [Fact]
    public void A_pasted_array_is_named_on_its_own_line_or_the_one_above() =>
        Assert.Equal(["x", "y", ""], NamesIn(">> x = [1.5]\ny =\n[2.5]\n[3.5]"));

    [Theory]
    [InlineData("[1 2\n3 4]", 2)]
    [InlineData("[[1 2\n3 4]]", 1)]
    [InlineData("array([1, 2,\n3, 4])", 1)]
    public void A_line_break_ends_a_row_unless_the_notation_is_NumPys(string code, int rowCount) =>
        Assert.Equal(rowCount, Reading.Rows(code).Length);

    [Theory]
    [InlineData("Q = 2 * [1.5]", "Q = 2 *")]
    [InlineData("Q = [1.5] / 4", "/ 4")]
    [InlineData("Q = [1.5]\n* 4", "* 4")]
    [InlineData("Q = [1.5]\nQ = Q / 4", "Q = Q / 4")]
    public void Arithmetic_on_a_pasted_array_is_refused(string code, string arithmetic) =>
        Assert.Equal(new TextFault.Arithmetic(arithmetic), Reading.Fault(code));

    [Fact]
    public void A_fault_between_brackets_names_its_place()
    {
        Assert.Equal(new TextFault.EntryIsNoNumber("Q", Row: 2, Entry: 1, "pi"), Reading.Fault("Q = [1 2; pi 4]"));
        Assert.Equal(new TextFault.EntriesLeftOut("a", Row: 1, Entry: 2), Reading.Fault("a = [1 ... 4]"));
        Assert.Equal(new TextFault.UnclosedBracket("a"), Reading.Fault("a = [1 2"));
    }

    [Fact]
    public void A_JSON_array_that_is_not_all_numbers_is_kept_with_its_flaw()
    {
        var arrays = FloatSolutionFile.ArraysIn("""{"a": [], "Q": [[1], [2, null]], "note": "ignored"}""");

        ArrayFlaw[] flaws = [new ArrayFlaw.Empty(), new ArrayFlaw.EntryIsNoNumber(Row: 2, Entry: 2, "null")];
        Assert.Equal(flaws, arrays.Select(array => array.Flaw));
    }

    private static IEnumerable<string> NamesIn(string text) =>
        FloatSolutionFile.ArraysIn(text).Select(array => array.Name);
}
