using PullIn.Formats;

namespace PullIn.Tests;

/// <summary>Each rule that tells the rows of data in a table from titles, headings and footers.</summary>
public sealed class TitleRuleTests
{
    private static readonly UsualRow OnlyNumbers = new(LabelCount: 0, WordCount: 0);
    private static readonly UsualRow OneLabel = new(LabelCount: 1, WordCount: 1);

    [Fact]
    public void The_usual_row_is_the_commonest() =>
        Assert.Equal(OneLabel, UsualRow.Of([Row("G05,1.5"), Row("G07,2.5"), Row("took,3,seconds,in,all")]));

    [Fact]
    public void In_a_tie_the_later_row_is_the_usual_one() =>
        Assert.Equal(OnlyNumbers, UsualRow.Of([Row("Epoch,12"), Row("1.5,0.1")]));

    [Fact]
    public void A_title_is_at_least_half_words()
    {
        Assert.True(TitleRules.IsTitle(Row("Epoch,12"), OnlyNumbers));
        Assert.False(TitleRules.IsTitle(Row("Epoch,12,13"), OnlyNumbers));
    }

    [Fact]
    public void A_row_that_is_labelled_like_the_rest_is_no_title() =>
        Assert.False(TitleRules.IsTitle(Row("G05,6.29"), OneLabel));

    [Fact]
    public void A_row_with_the_usual_label_is_a_title_if_it_goes_on_in_words() =>
        Assert.True(TitleRules.IsTitle(Row("Epoch,12,of,today"), OneLabel));

    [Fact]
    public void A_number_after_a_known_name_is_no_title()
    {
        Assert.False(TitleRules.IsTitle(Row("a,3.38"), OnlyNumbers));
        Assert.True(TitleRules.IsTitle(Row("a,run,of,3"), OnlyNumbers));
    }

    [Fact]
    public void A_footer_has_more_words_than_numbers()
    {
        Assert.True(TitleRules.IsFooter(Row("took,3,seconds"), OnlyNumbers));
        Assert.False(TitleRules.IsFooter(Row("G09,6.288"), OnlyNumbers));
    }

    [Theory]
    [InlineData("0,1", true)]
    [InlineData("1,2,3", true)]
    [InlineData("a,1,2", true)]
    [InlineData(",1,2", true)]
    [InlineData("1,2", false)]
    [InlineData("1.0,2.0,3.0", false)]
    [InlineData("2,3,4", false)]
    public void A_heading_may_count_the_columns_from_0_or_1(string line, bool isHeading) =>
        Assert.Equal(isHeading, TitleRules.NumbersTheColumns(Row(line)));

    [Fact]
    public void Of_only_two_rows_the_first_is_data_even_if_it_counts()
    {
        double[][] expected =
        [
            [1, 2, 3],
            [4, 3, 5],
        ];

        var rows = Reading.Rows("1 2 3\n4 3 5");

        Assert.Equal(expected, rows);
    }

    [Fact]
    public void Titles_headings_and_footers_are_dropped_together()
    {
        double[][] expected =
        [
            [1.5, 2.5],
            [3.5, 4.5],
        ];

        var rows = Reading.Rows("Epoch 12\n0 1\n1.5 2.5\n3.5 4.5\ntook 3 seconds");

        Assert.Equal(expected, rows);
    }

    [Fact]
    public void A_title_amid_the_data_is_refused()
    {
        var fault = Reading.Fault("1.5 2.5\nEpoch 12\n3.5 4.5");

        Assert.Equal(new TextFault.FieldIsNoNumber(Line: 2, Field: 1, "Epoch"), fault);
    }

    /// <summary>The row of a table with these fields between commas.</summary>
    private static TableRow Row(string text)
    {
        var line = new SplitLine(Number: 1, text, text.Split(','));
        return new TableRow(line, factor: 1, decimalComma: false);
    }
}
