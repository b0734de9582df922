using PullIn.Formats;

namespace PullIn.Tests;

/// <summary>The fourth stage of reading a float solution: which array is which, and how it is laid out.</summary>
public sealed class ChooseStageTests
{
    private readonly List<ReadingWarning> warnings = [];

    [Theory]
    [InlineData("a = [9.5 9.5]; a_hat = [1.5 2.5]; Q = [2 1; 1 2]")]
    [InlineData("A = [9.5 9.5]; a = [1.5 2.5]; Q = [2 1; 1 2]")]
    [InlineData("x = [9.5 9.5 9.5]; y = [1.5 2.5]; M = [2 1; 1 2]")]
    public void The_better_name_wins_and_failing_names_the_only_fitting_shape(string code) =>
        Assert.Equal([1.5, 2.5], Choose(code).Ambiguities);

    [Fact]
    public void Two_arrays_that_could_be_meant_are_refused()
    {
        var twoVectors = Reading.Fault("x = [1.5 2.5]; y = [3.5 4.5]; Q = [2 1; 1 2]");
        var twoMatrices = Reading.Fault("a = [1.5 2.5]; M = [2 1; 1 2]; P = [3 1; 1 3]");
        var oneNameTwice = Reading.Fault("cov = [1.5]; cov = [2.5]");

        Assert.IsType<ChoiceFault.UnclearAmbiguities>(twoVectors);
        Assert.IsType<ChoiceFault.UnclearCovariance>(twoMatrices);
        Assert.Equal(new ChoiceFault.GivenRepeatedly("cov", Times: 2), oneNameTwice);
    }

    [Fact]
    public void A_flaw_matters_only_in_an_array_that_is_wanted()
    {
        var chosen = Choose("A = []; a = [1.5]; Q = [0.1]");
        var fault = Reading.Fault("a = []; Q = [0.1]");

        Assert.Equal([1.5], chosen.Ambiguities);
        Assert.Equal(new ChoiceFault.Unreadable("a", new ArrayFlaw.Empty()), fault);
    }

    [Theory]
    [InlineData("1.5 4 1 2\n2.5 1 5 3\n3.5 2 3 6")]
    [InlineData("4 1 2 1.5\n1 5 3 2.5\n2 3 6 3.5")]
    [InlineData("1 1.5 4 1 2\n2 2.5 1 5 3\n3 3.5 2 3 6")]
    [InlineData("1.5 2.5 3.5\n4\n1 5\n2 3 6")]
    [InlineData("4 1 2\n1 5 3\n2 3 6\n1.5 2.5 3.5")]
    [InlineData("1.5\n2.5\n3.5\n4 1 2\n5 3\n6")]
    [InlineData("4 1 2\n1 5 3\n2 3 6\n1.5\n2.5\n3.5")]
    [InlineData("3 4\n1.5 4 1 2\n2.5 1 5 3\n3.5 2 3 6")]
    public void Every_layout_of_one_table_gives_the_same_parts(string table)
    {
        var chosen = Choose(table);

        Assert.Equal([1.5, 2.5, 3.5], chosen.Ambiguities);
        Assert.Equal([4, 1, 2, 1, 5, 3, 2, 3, 6], chosen.Covariance.SelectMany(row => row));
        Assert.Empty(warnings);
    }

    [Fact]
    public void A_triangle_of_zeros_is_filled_with_a_warning()
    {
        var chosen = Choose("4 0 0\n1 5 0\n2 3 6");

        Assert.Equal([4, 1, 2], chosen.Covariance[0]);
        Assert.Equal(new ReadingWarning.TriangleOfZeros(), Assert.Single(warnings));
    }

    [Fact]
    public void A_table_that_fits_no_layout_is_refused_with_its_odd_row()
    {
        var fault = Reading.Fault("# title\n1.5 4 1 2\n2.5 1 5\n3.5 2 3 6");

        var oddRow = new OddRow(Number: 2, RowCount: 3, Length: 3, Line: 3);
        Assert.Equal(new ChoiceFault.TableDoesNotFit(oddRow), fault);
    }

    [Fact]
    public void A_baseline_needs_both_of_its_covariances_in_the_right_shape()
    {
        const string Start = "a = [1.5]; Q = [0.1]; baseline = [2.5]; ";

        var missing = Reading.Fault(Start);
        var misshapen = Reading.Fault(Start + "baselineCovariance = [1 2]");

        Assert.Equal(new ChoiceFault.Missing("baselineCovariance"), missing);
        Assert.Equal(new ChoiceFault.WrongBaselineShape("baselineCovariance", 1, 1), misshapen);
    }

    private ChosenArrays Choose(string text)
    {
        var arrays = new ArrayCatalogue(FloatSolutionFile.ArraysIn(text));
        return ArrayChooser.Choose(arrays, warnings.Add);
    }
}
