using static PullIn.Notebooks.Shorthand;
using static PullIn.Tests.Examples;

namespace PullIn.Tests;

/// <summary>Fixing a part of the ambiguities: a safe subset, or one block after another.</summary>
public class PartialTests
{
    [Fact]
    public void The_partial_solution_is_least_squares_under_its_constraints()
    {
        ForSeeds(60, Check);

        static void Check(Random random)
        {
            // The unknowns are n ambiguities, followed by a baseline of two coordinates.
            var n = random.Next(2, 8);
            var joint = Correlated(random, n + 2, common: 2, own: 0.05);
            var solution = new FloatSolution(Floats(random, n, size: 1e5), Floats(random, 2), joint);
            var solver = new PartialSolver(solution.Covariance, successRate: 0.9);

            var partial = solver.Solve(solution.Ambiguities);
            var baseline = solution.PartialBaseline(partial);

            // The textbook adjustment of unknowns x under the constraints C x = integers.
            var unknowns = Vec([.. solution.Ambiguities, .. solution.FloatBaseline.Values]);
            var covariance = joint.ToMatrix();
            if (solver.Count > 0)
            {
                var constraints = Mat(solver.Combinations.Select(row => Vec([.. row, 0L, 0L])));
                var subsetFloats = constraints * unknowns;
                var subsetCovariance = constraints * covariance * constraints.Transpose();
                var best = new IntegerSolver(Covariance.Of(subsetCovariance)).Solve(subsetFloats.ToArray()).Best;
                Assert.Equal(best, partial.Integers);

                var gain = covariance * constraints.Transpose() * subsetCovariance.Inverse();
                unknowns -= gain * (subsetFloats - Vec(partial.Integers));
                covariance -= gain * constraints * covariance;
            }

            var hasNoVarianceLeft = covariance.Diagonal().Take(n).Select(variance => variance < 1e-9);
            Expect.Near(unknowns, [.. partial.Ambiguities, .. baseline.Values], 1e-6);
            Expect.Near(covariance.SubMatrix(n, 2, n, 2), baseline.Covariance.ToMatrix(), 1e-7);
            Assert.Equal(hasNoVarianceLeft, partial.IsFixed);
        }
    }

    [Fact]
    public void The_subset_keeps_its_success_rate()
    {
        var q = Correlated(new Random(3), 10).WithAdop(0.17);
        var solver = new PartialSolver(q, successRate: 0.99);

        var fixes = IndependentDraws(q, 20_000).Select(floats => solver.Solve(floats).Integers);
        var failures = fixes.Count(integers => integers.Any(integer => integer != 0));

        // The subset is neither empty nor everything. It may fail 200 times, and chance may add about 40.
        Assert.InRange(solver.Count, 1, 9);
        Assert.InRange(failures, 1, 240);
    }

    [Fact]
    public void Blocks_range_from_bootstrapping_to_least_squares()
    {
        ForSeeds(100, Check);

        static void Check(Random random)
        {
            var q = Correlated(random, 5, common: 0.5);
            var floats = Floats(random, 5);

            var bootstrapped = Estimator.Bootstrapping.Fix(floats, q);
            var leastSquares = Estimator.LeastSquares.Fix(floats, q);

            Assert.Equal(bootstrapped, Estimator.LeastSquares.InBlocks(1).Fix(floats, q));
            Assert.Equal(bootstrapped, Estimator.Bootstrapping.InBlocks(2, 1).Fix(floats, q));
            Assert.Equal(leastSquares, Estimator.LeastSquares.InBlocks(9).Fix(floats, q));
        }
    }

    [Fact]
    public void The_second_block_minimises_the_whole_distance_given_the_first()
    {
        ForSeeds(100, Check);

        static void Check(Random random)
        {
            var q = Correlated(random, 5, common: 0.5);
            var floats = Floats(random, 5);

            var blocked = Estimator.LeastSquares.InBlocks(3).Fix(floats, q);

            var firstBlock = Estimator.LeastSquares.Fix(floats[..3], q.Subset(0, 1, 2));
            Assert.Equal(firstBlock, blocked[..3]);

            var nearestFirst = BruteForce(floats, q, q.SquaredDistance(floats, blocked) + 1e-6);
            var bestWithThatBlock = nearestFirst.First(candidate => candidate.Z.Take(3).SequenceEqual(firstBlock));
            Assert.Equal(bestWithThatBlock.Z, blocked);
        }
    }
}
