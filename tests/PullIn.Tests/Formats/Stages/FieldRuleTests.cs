using PullIn.Formats;

namespace PullIn.Tests;

/// <summary>Each rule for labels, notes, empty fields and index columns in a table's rows of data.</summary>
public sealed class FieldRuleTests
{
    // What is left of most tables here, once all that is no data has been passed over.
    private static readonly double[][] Data =
    [
        [1.5, 2.5],
        [3.5, 4.5],
    ];

    [Fact]
    public void Words_before_the_numbers_are_labels() =>
        Assert.Equal(Data, Reading.Rows("L1,G05,1.5,2.5\nL1,G07,3.5,4.5"));

    [Fact]
    public void One_label_more_than_usual_may_be_a_lost_number()
    {
        var fault = Reading.Fault("G05,1.5,2.5\nG07,lost,4.5\nG09,5.5,6.5");

        Assert.Equal(new TextFault.FieldIsNoNumber(Line: 2, Field: 2, "lost"), fault);
    }

    [Fact]
    public void A_known_name_is_a_label_even_if_the_other_rows_have_none() =>
        Assert.Equal(Data, Reading.Rows("a,1.5,2.5\n,3.5,4.5"));

    [Fact]
    public void A_word_in_a_column_without_numbers_is_a_note() =>
        Assert.Equal(Data, Reading.Rows("1.5,,2.5,just risen\n3.5,low,4.5,"));

    [Fact]
    public void A_word_in_a_column_with_numbers_is_no_note()
    {
        var fault = Reading.Fault("1.5,2.5,lost\n3.5,4.5,5.5");

        Assert.Equal(new TextFault.FieldIsNoNumber(Line: 1, Field: 3, "lost"), fault);
    }

    [Fact]
    public void A_note_begins_with_a_letter()
    {
        var fault = Reading.Fault("1.5,2.5,3x\n3.5,4.5,");

        Assert.Equal(new TextFault.FieldIsNoNumber(Line: 1, Field: 3, "3x"), fault);
    }

    [Fact]
    public void A_single_row_has_no_notes()
    {
        var fault = Reading.Fault("1.5,2.5,risen");

        Assert.Equal(new TextFault.FieldIsNoNumber(Line: 1, Field: 3, "risen"), fault);
    }

    [Fact]
    public void Between_spaces_words_are_notes_only_if_every_row_ends_in_them()
    {
        var rows = Reading.Rows("1.5 2.5 risen\n3.5 4.5 set");
        var fault = Reading.Fault("1.5 2.5 risen\n3.5 4.5");

        Assert.Equal(Data, rows);
        Assert.Equal(new TextFault.FieldIsNoNumber(Line: 1, Field: 3, "risen"), fault);
    }

    [Fact]
    public void A_word_for_a_missing_number_is_no_note()
    {
        var fault = Reading.Fault("1.5,2.5,NA\n3.5,4.5,NA");

        Assert.Equal(new TextFault.FieldIsNoNumber(Line: 1, Field: 3, "NA"), fault);
    }

    [Fact]
    public void An_empty_field_where_other_rows_have_a_number_is_a_gap() =>
        Assert.Equal(new TextFault.EmptyField(Line: 1, Field: 2), Reading.Fault("1.5,,2.5\n3.5,4.5,5.5"));

    [Fact]
    public void Empty_fields_after_the_last_number_are_no_gap()
    {
        double[][] expected =
        [
            [1.5],
            [3.5, 4.5],
        ];

        var rows = Reading.Rows("1.5,,\n3.5,4.5,");

        Assert.Equal(expected, rows);
    }

    [Fact]
    public void Empty_fields_below_the_diagonal_of_an_upper_triangle_are_no_gap()
    {
        var triangle = Assert.Single(FloatSolutionFile.ArraysIn("1.5,2.5,3.5\n,4.5,5.5\n,,6.5"));

        Assert.Equal([3, 2, 1], triangle.Rows.Select(row => row.Length));
        Assert.True(triangle.IsFlushRight);
    }

    [Fact]
    public void Whole_numbers_under_a_heading_such_as_PRN_are_an_index() =>
        Assert.Equal(Data, Reading.Rows("PRN x y\n5 1.5 2.5\n19 3.5 4.5"));

    [Fact]
    public void Under_an_empty_heading_only_counting_numbers_are_an_index()
    {
        Assert.Equal(Data, Reading.Rows(",x,y\n0,1.5,2.5\n1,3.5,4.5"));
        Assert.Equal([5, 1.5, 2.5], Reading.Rows(",x,y\n5,1.5,2.5\n19,3.5,4.5")[0]);
    }

    [Fact]
    public void Without_a_heading_there_is_no_index() =>
        Assert.Equal([0, 1.5, 2.5], Reading.Rows("0,1.5,2.5\n1,3.5,4.5")[0]);
}
