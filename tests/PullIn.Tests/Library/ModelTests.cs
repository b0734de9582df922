using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using PullIn.Gnss;
using static PullIn.Notebooks.Shorthand;
using static PullIn.Tests.Examples;

namespace PullIn.Tests;

/// <summary>The model y = Aa + Bb + e, its float and fixed solutions, and the GNSS models built on it.</summary>
/// <remarks>
/// The observations y depend on the integer ambiguities a and the real baseline b through the design matrices A and B,
/// and e is their noise.
/// </remarks>
public class ModelTests
{
    [Fact]
    public void Float_and_fixed_solutions_match_the_normal_equations()
    {
        ForSeeds(30, Check);

        static void Check(Random random)
        {
            var ambiguityCount = random.Next(1, 6);
            var baselineCount = random.Next(1, 4);
            var unknownCount = ambiguityCount + baselineCount;
            var observationCount = unknownCount + 4;
            var design = Matrix<double>.Build.Random(observationCount, unknownCount, new Normal(random));
            var a = design.SubMatrix(0, observationCount, 0, ambiguityCount);
            var b = design.SubMatrix(0, observationCount, ambiguityCount, baselineCount);
            var noise = Correlated(random, observationCount);
            var y = Vec(Floats(random, observationCount));

            var solution = new MixedModel(a, b, noise).Solve(y.ToArray());
            var integers = Estimator.Rounding.Fix(solution.Ambiguities, solution.Covariance);
            var fixedBaseline = solution.FixedBaseline(integers);

            var (floatValues, floatCovariance) = SolveNormalEquations(design, noise, y);
            Expect.Near(floatCovariance, solution.JointCovariance.ToMatrix(), 1e-8);
            Expect.Near(floatValues, [.. solution.Ambiguities, .. solution.FloatBaseline.Values], 1e-7);

            // Known ambiguities move to the side of the observations, and leave the baseline as the only unknown.
            var (fixedValues, fixedCovariance) = SolveNormalEquations(b, noise, y - a * Vec(integers));
            Expect.Near(fixedCovariance, fixedBaseline.Covariance.ToMatrix(), 1e-8);
            Expect.Near(fixedValues, fixedBaseline.Values, 1e-7);
        }
    }

    [Fact]
    public void Ambiguities_of_a_billion_cycles_cost_the_baseline_no_accuracy()
    {
        const double Range = 12.345;
        long[] integers = [989_457_273, -700_000_001];
        var model = ShortBaseline.GeometryFree([Signal.L1, Signal.L2], Noise.DoubleDifferenced(0.1, 0.001));
        var noiseless = model.A * Vec(integers) + model.B * Vec(Range);

        var solution = model.Solve(noiseless.ToArray());

        Assert.Equal(integers, Estimator.LeastSquares.Fix(solution.Ambiguities, solution.Covariance));
        Assert.Equal(Range, solution.FixedBaseline(integers).Values[0], 1e-6);
    }

    [Fact]
    public void A_model_may_have_no_baseline()
    {
        var noColumns = Matrix<double>.Build.Dense(rows: 2, columns: 0);

        var model = new MixedModel(a: Identity(2), b: noColumns, Running);

        Expect.Near([0.3, 4], model.Solve([0.3, 4]).Ambiguities, 1e-14);
        Assert.Throws<InvalidOperationException>(() => model.Solve([0, 0]).FloatBaseline);
    }

    [Fact]
    public void An_unsolvable_model_names_the_unknown()
    {
        var noise = Covariance.Diagonal(1, 1, 1);
        var column = Mat([1], [2], [3]);
        var twiceTheColumn = Mat([2], [4], [6]);

        Expect.Refusal("unknown 2", () => new MixedModel(column, twiceTheColumn, noise));
    }

    [Fact]
    public void More_unknowns_than_observations_are_refused()
    {
        var noise = Covariance.Diagonal(1, 1, 1);
        var fourthColumn = Mat([1], [1], [1]);

        Expect.Refusal("3 observations cannot determine 4", () => new MixedModel(Identity(3), fourthColumn, noise));
    }

    [Fact]
    public void A_value_that_is_not_finite_is_refused_with_its_place()
    {
        var noise = Covariance.Diagonal(1, 1, 1);
        var badDesign = Mat([1], [double.NaN], [3]);
        var goodModel = new WeightedLeastSquares(Identity(3), noise);

        Expect.Refusal("Row 2, column 1", () => new WeightedLeastSquares(badDesign, noise));
        Expect.Refusal("Entry 3 of the observations", () => goodModel.Solve([1, 2, double.NaN]));
    }

    [Fact]
    public void The_geometry_free_model_decorrelates_to_the_published_matrix()
    {
        var model = ShortBaseline.GeometryFree([Signal.L1, Signal.L2], Noise.DoubleDifferenced(0.6, 0.006));

        var decorrelated = model.AmbiguityCovariance.Decorrelate().Covariance;

        // The sign of a decorrelated ambiguity is arbitrary, and the published matrix has four decimals.
        Expect.Near(Magnitudes(Running), Magnitudes(decorrelated), 5e-5);

        static IEnumerable<double> Magnitudes(Covariance q) => q.ToMatrix().Enumerate().Select(Math.Abs);
    }

    [Fact]
    public void Double_differencing_gives_the_precision_of_single_differences_with_a_clock()
    {
        const double CodeSigma = 0.3;
        const double PhaseSigma = 0.003;
        Direction[] sky = [new(40, 78), new(110, 42), new(175, 25), new(230, 55), new(285, 20)];

        var model = ShortBaseline.GeometryBased(sky, [Signal.L1], Noise.Undifferenced(CodeSigma, PhaseSigma));

        // With the ambiguities known, phase and code measure the same range, so their weights add. A difference
        // between two receivers has twice the variance. The unknowns are three coordinates and a clock.
        var rangeVariance = 1 / (1 / (PhaseSigma * PhaseSigma) + 1 / (CodeSigma * CodeSigma));
        var design = Mat(sky.Select(direction => direction.LineOfSight().Append(1)));
        var positionAndClock = 2 * rangeVariance * design.TransposeThisAndMultiply(design).Inverse();
        var position = positionAndClock.SubMatrix(0, 3, 0, 3);
        Expect.Near(position, model.FixedBaselineCovariance.ToMatrix(), 1e-9);
    }

    /// <summary>Weighted least squares by the textbook formula, which shares no code with the library's QR.</summary>
    private static (Vector<double> Values, Matrix<double> Covariance) SolveNormalEquations(
        Matrix<double> design,
        Covariance noise,
        Vector<double> observations
    )
    {
        var weight = noise.ToMatrix().Inverse();
        var covariance = (design.Transpose() * weight * design).Inverse();
        var values = covariance * design.Transpose() * weight * observations;
        return (values, covariance);
    }
}
