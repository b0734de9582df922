using PullIn.Formats;

namespace PullIn.Tests;

/// <summary>The last stage of reading a float solution: why the chosen numbers are refused.</summary>
public sealed class ValidateStageTests
{
    [Fact]
    public void A_covariance_alone_is_refused_if_ambiguities_are_needed() =>
        Assert.Equal(new ValueFault.OnlyCovariance(), Reading.Fault("Q = [2 1; 1 2]"));

    [Fact]
    public void Asymmetry_in_an_unnamed_table_says_how_the_table_was_read()
    {
        var inTable = Reading.Fault("1.5 2 1\n2.5 0.5 2");
        var inNamedMatrix = Reading.Fault("a = [1.5 2.5]; Q = [2 1; 0.5 2]");

        Assert.True(inTable is ValueFault.TableNotSymmetric { Rows: 2, HasAmbiguities: true });
        Assert.IsType<ValueFault.NotSymmetric>(inNamedMatrix);
    }

    [Fact]
    public void Rounding_is_blamed_where_it_can_be_the_cause()
    {
        var fault = Reading.Fault("3.38 4.97 3.88\n-1.42 3.88 3.02");

        var precision = Assert.IsType<ValueFault.TooFewDigits>(fault).Precision;
        Assert.Equal(new PrintedPrecision(SignificantDigits: 3, Decimals: 2, IsSingle: false), precision);
    }

    [Fact]
    public void A_variance_that_was_rounded_to_zero_is_blamed_on_rounding_even_beside_an_asymmetry() =>
        Assert.IsType<ValueFault.TooFewDigits>(Reading.Fault("a = [1.5 2.5]; Q = [0.00 0.00; 0.07 265.65]"));

    [Fact]
    public void A_fault_of_the_joint_covariance_says_which_entries_are_the_baseline()
    {
        const string Code = "a = [1.5]; Q = [1.0]; baseline = [2.5]; baselineCovariance = [1]; ";

        var fault = Reading.Fault(Code + "baselineAmbiguityCovariance = [5]");

        Assert.True(fault is ValueFault.InvalidWithBaseline { FirstEntry: 2, LastEntry: 2 });
    }

    [Fact]
    public void A_users_exception_names_the_file_and_keeps_its_cause()
    {
        using var scratch = new Scratch();
        var path = scratch.Write("empty.txt", "");

        var refusal = Assert.Throws<InvalidInputException>(() => FloatSolutionFile.Load(path));

        Assert.Equal($"{path}: It is empty.", refusal.Message);
        Assert.Equal(new TextFault.Empty(), InputFault.CauseOf(refusal));
    }

    [Fact]
    public void The_diagnosis_names_the_defect_that_Covariance_objects_to() =>
        Examples.ForSeeds(2000, AssertDiagnosisAgrees);

    /// <summary>Spoils two entries of a valid matrix, so that it also matters which defect is met first.</summary>
    private static void AssertDiagnosisAgrees(Random random)
    {
        // Among these are values on both sides of the limits on asymmetry and on a variance.
        double[] spoilers = [0, -1, 5, 0.5 + 0.9e-6, 0.5 + 1.1e-6, 1e-101, 1e-99, 1e99, 1e101, double.NaN];
        double[][] rows =
        [
            [1, 0.5, 0.5],
            [0.5, 1, 0.5],
            [0.5, 0.5, 1],
        ];
        rows[random.Next(3)][random.Next(3)] = spoilers[random.Next(spoilers.Length)];
        rows[random.Next(3)][random.Next(3)] = spoilers[random.Next(spoilers.Length)];

        var objection = Record.Exception(() => new Covariance(rows));

        if (objection is not null)
        {
            Assert.Contains(WordsFor(CovarianceDiagnosis.OfRefused(rows)), objection.Message);
        }
    }

    private static string WordsFor(CovarianceDefect defect) =>
        defect switch
        {
            CovarianceDefect.NotFinite => "not a finite number",
            CovarianceDefect.VarianceOutOfRange => "outside the range",
            CovarianceDefect.NotSymmetric => "not symmetric",
            _ => "not positive definite",
        };
}
