using static PullIn.Notebooks.Shorthand;
using static PullIn.Tests.Examples;

namespace PullIn.Tests;

/// <summary>The built-in estimators: their rules, their pull-in regions and their families.</summary>
public class EstimatorTests
{
    [Theory]
    [InlineData(0.5, 1)]
    [InlineData(-0.5, 0)]
    [InlineData(2.5, 3)]
    [InlineData(0.49999999999999994, 0)]
    [InlineData(-0.5000000000000001, -1)]
    [InlineData(-1e-300, 0)]
    [InlineData(1e12 + 0.5, 1_000_000_000_001)]
    public void Ties_round_up(double value, long expected)
    {
        Assert.Equal(expected, Cycles.Round(value));
    }

    // Remove-restore is the rule that whole cycles added to the floats come out added to the integers.
    [Fact]
    public void Every_estimator_obeys_integer_remove_restore_ties_included()
    {
        ForSeeds(200, Check);

        static void Check(Random random)
        {
            var n = random.Next(1, 7);
            var uncorrelated = random.Next(3) == 0;
            var q = uncorrelated ? Covariance.Of(Identity(n)) : Correlated(random, n);

            // Quarters and halves make exact ties, and survive the shift without rounding.
            var floats = Array.ConvertAll(Floats(random, n), x => Math.Round(4 * x) / 4);
            var shift = Array.ConvertAll(Floats(random, n, size: 1e12), x => (long)x);
            double[] shiftedFloats = [.. floats.Zip(shift, (x, cycles) => x + cycles)];

            foreach (var estimator in BuiltInEstimators(n))
            {
                var fixedThenShifted = estimator.Fix(floats, q).Zip(shift, (z, cycles) => z + cycles);
                var shiftedThenFixed = estimator.Fix(shiftedFloats, q);

                Assert.Equal(fixedThenShifted, shiftedThenFixed);
            }
        }
    }

    [Fact]
    public void Bootstrapping_in_any_order_is_repeated_conditioning()
    {
        ForSeeds(100, Check);

        static void Check(Random random)
        {
            var q = Correlated(random, n: random.Next(1, 8));
            var floats = Floats(random, q.Dimension);
            var order = Enumerable.Range(0, q.Dimension).ToArray();
            random.Shuffle(order);

            var bootstrapped = Estimator.BootstrappingInOrder(order).Fix(floats, q);

            Assert.Equal(RoundAndCondition(floats, q, order), bootstrapped);
        }
    }

    [Fact]
    public void Polygons_have_unit_area_and_hold_exactly_the_members()
    {
        ForSeeds(60, Check);

        static void Check(Random random)
        {
            var uncorrelated = random.Next(6) == 0;
            var q = uncorrelated ? Covariance.Diagonal(0.1, random.NextDouble()) : Correlated(random, n: 2);
            long[] centre = [3, -2];

            foreach (var estimator in BuiltInEstimators(n: 2))
            {
                var region = estimator.Region(q, centre);
                var sides = SidesOf(region.Polygon());

                Assert.Equal(1, sides.Sum(side => side.SweptArea), 1e-9);
                for (var trial = 0; trial < 50; trial++)
                {
                    var offset = Floats(random, n: 2, size: 1);
                    double[] point = [centre[0] + offset[0], centre[1] + offset[1]];
                    var insidePolygon = sides.All(side => side.HasOnItsLeft(point));
                    Assert.Equal(insidePolygon, region.Contains(point));
                }
            }
        }
    }

    [Fact]
    public void Every_estimator_refuses_bad_ambiguities()
    {
        Assert.All(BuiltInEstimators(n: 2), Check);

        static void Check(Estimator estimator)
        {
            Expect.Refusal("Ambiguity 2 is Infinity", () => estimator.Fix([0, double.PositiveInfinity], Running));
            Expect.Refusal("Expected 2 ambiguities", () => estimator.Fix([0], Running));
        }
    }

    [Fact]
    public void An_order_with_a_repeated_index_is_refused()
    {
        Expect.Refusal("each index", () => Estimator.BootstrappingInOrder(0, 0));
    }

    [Fact]
    public void An_answer_of_the_wrong_length_is_refused()
    {
        var tooShort = Estimator.Create("mine", (_, _) => [0]);

        Expect.Refusal("'mine' returned 1 integers", () => tooShort.Fix([0, 0], Running));
    }

    [Fact]
    public void Each_classical_estimator_has_its_own_family()
    {
        Assert.Equal(EstimatorFamily.Rounding, Estimator.Rounding.Family);
        Assert.Equal(EstimatorFamily.Bootstrapping, Estimator.Bootstrapping.Family);
        Assert.Equal(EstimatorFamily.LeastSquares, Estimator.LeastSquares.Family);
    }

    [Fact]
    public void Decorrelating_keeps_the_family()
    {
        var twiceDecorrelated = Estimator.Rounding.AfterDecorrelation().AfterDecorrelation();

        Assert.Equal(EstimatorFamily.Rounding, Estimator.Rounding.AfterDecorrelation().Family);
        Assert.Equal(EstimatorFamily.Bootstrapping, Estimator.Bootstrapping.AfterDecorrelation().Family);
        Assert.Equal(EstimatorFamily.LeastSquares, Estimator.LeastSquares.AfterDecorrelation().Family);
        Assert.Equal(EstimatorFamily.Rounding, twiceDecorrelated.Family);
    }

    [Fact]
    public void Bootstrapping_in_another_order_is_still_bootstrapping()
    {
        Assert.Equal(EstimatorFamily.Bootstrapping, Estimator.BootstrappingInOrder(1, 0).Family);
    }

    [Fact]
    public void Any_estimator_in_blocks_is_bootstrapping()
    {
        Estimator[] withinBlocks = [Estimator.Rounding, Estimator.LeastSquares, new AlwaysZero()];

        foreach (var estimator in withinBlocks)
        {
            var inBlocks = estimator.InBlocks(2);

            Assert.Equal(EstimatorFamily.Bootstrapping, inBlocks.Family);
            Assert.Equal(EstimatorFamily.Bootstrapping, inBlocks.AfterDecorrelation().Family);
        }
    }

    [Fact]
    public void An_estimator_of_your_own_is_custom_whatever_its_name_and_rule()
    {
        var fromFunction = Estimator.Create(Estimator.Rounding.Name, Estimator.Rounding.Fix);
        var derived = new AlwaysZero();

        Assert.Equal(EstimatorFamily.Custom, fromFunction.Family);
        Assert.Equal(EstimatorFamily.Custom, derived.Family);
        Assert.Equal(EstimatorFamily.Custom, derived.AfterDecorrelation().Family);
    }

    private static Estimator[] BuiltInEstimators(int n) =>
        [
            Estimator.Rounding,
            Estimator.Bootstrapping,
            Estimator.LeastSquares,
            Estimator.BootstrappingInOrder(Enumerable.Range(0, n).Reverse()),
            Estimator.Rounding.AfterDecorrelation(),
            Estimator.Bootstrapping.AfterDecorrelation(),
        ];

    /// <summary>Bootstrapping without any factors: each rounded entry is a Kalman update that has no noise.</summary>
    private static long[] RoundAndCondition(double[] floats, Covariance q, int[] order)
    {
        var estimate = Vec(floats);
        var covariance = q.ToMatrix();
        var integers = new long[q.Dimension];
        foreach (var i in order)
        {
            integers[i] = (long)Math.Round(estimate[i]);

            var residual = estimate[i] - integers[i];
            var column = covariance.Column(i);
            var variance = covariance[i, i];
            estimate -= column * residual / variance;
            covariance -= column.OuterProduct(column) / variance;
        }

        return integers;
    }

    private static Side[] SidesOf(double[][] corners) =>
        [.. corners.Select((corner, i) => new Side(From: corner, To: corners[(i + 1) % corners.Length]))];

    /// <summary>A side of a polygon. If the corners run anticlockwise, the inside is left of every side.</summary>
    private sealed record Side(double[] From, double[] To)
    {
        /// <summary>The signed area of the triangle with the origin. Over all sides it sums to the polygon's.</summary>
        public double SweptArea => (From[0] * To[1] - From[1] * To[0]) / 2;

        public bool HasOnItsLeft(double[] point)
        {
            double[] along = [To[0] - From[0], To[1] - From[1]];
            double[] toPoint = [point[0] - From[0], point[1] - From[1]];
            return along[0] * toPoint[1] > along[1] * toPoint[0];
        }
    }

    private sealed class AlwaysZero() : Estimator("always zero")
    {
        public override long[] Fix(double[] ambiguities, Covariance covariance) => new long[ambiguities.Length];
    }
}
