using PullIn.Formats;

namespace PullIn.Tests;

/// <summary>The second stage of reading a float solution: notations, lines, fields and numbers.</summary>
public sealed class SplitStageTests
{
    [Theory]
    [InlineData("{\"a\": [1.5]}", typeof(SplitText.Json))]
    [InlineData("{'a': [1.5]}", typeof(SplitText.Pasted))]
    [InlineData("a = [1.5 2.5]", typeof(SplitText.Pasted))]
    [InlineData("a [cycles],Q [1]\n1.5,0.1", typeof(SplitText.Table))]
    public void The_notation_is_told_from_the_text(string text, Type notation) =>
        Assert.IsType(notation, TextSplitter.Split(text));

    [Fact]
    public void Comments_and_blank_lines_are_dropped_but_counted()
    {
        var lines = TextLines.Of("% log\n,,,\n1.5 # first\n! Fortran\n2.5 // second");

        Assert.Equal([new TextLine(3, "1.5 "), new TextLine(5, "2.5 ")], lines);
    }

    [Theory]
    [InlineData("1.5,#N/A")]
    [InlineData("####;1.5")]
    [InlineData("95% 1.5")]
    public void A_spreadsheets_error_or_a_mark_inside_a_field_is_no_comment(string line) =>
        Assert.Equal(line, Assert.Single(TextLines.Of(line)).Text);

    [Fact]
    public void Nothing_but_comments_is_empty() => Assert.Equal(new TextFault.Empty(), Reading.Fault("# nothing\n"));

    [Theory]
    [InlineData("1,5;2,5\n3,5;4,5", ';')]
    [InlineData("1.5|2.5", '|')]
    [InlineData("1.5, 2.5;\n3.5, 4.5;", ',')]
    [InlineData("1,5 2,5\n3,5 4,5", FieldSeparator.WhiteSpace)]
    [InlineData("1.5\t2.5", '\t')]
    [InlineData("G05\t1.5 2.5", FieldSeparator.WhiteSpace)]
    public void The_separator_is_the_one_that_parts_the_numbers(string text, char separator) =>
        Assert.Equal(separator, TableSplitter.Split(text).Separator);

    [Fact]
    public void A_separator_in_quotes_does_not_end_a_field()
    {
        var table = TableSplitter.Split("\"Doe, Jo\", 1.5,,2.5");

        Assert.Equal(["Doe, Jo", "1.5", "", "2.5"], Assert.Single(table.Lines).Fields);
    }

    [Fact]
    public void A_known_name_before_numbers_gets_a_line_of_its_own()
    {
        var table = TableSplitter.Split("a: 1.5 2.5\ntime: 12");

        Assert.Equal(["a =", "1.5 2.5", "time: 12"], table.Lines.Select(line => line.Text));
    }

    [Fact]
    public void Mixed_decimal_marks_are_refused_with_an_example_of_each()
    {
        var fault = Reading.Fault("4,970;1\n2;3.87");

        Assert.Equal(new TextFault.MixedDecimalMarks(CommaLine: 1, "4,970", PointLine: 2, "3.87"), fault);
    }

    [Theory]
    [InlineData("−3.5", -3.5)]
    [InlineData("2.5D-01", 0.25)]
    [InlineData("1,234.5", 1234.5)]
    [InlineData("1.234,5", 1234.5)]
    [InlineData("NA", double.NaN)]
    [InlineData("1,234", null)] // The field alone cannot tell 1234 from 1.234.
    [InlineData("G05", null)]
    public void A_field_is_a_number_as_programs_write_them(string field, double? value) =>
        Assert.Equal(value, NumberField.Parse(field));
}
