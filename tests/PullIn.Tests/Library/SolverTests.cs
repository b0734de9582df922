using MathNet.Numerics.LinearAlgebra;
using static PullIn.Notebooks.Shorthand;
using static PullIn.Tests.Examples;

namespace PullIn.Tests;

/// <summary>The integer least-squares search: its answers, its reuse and its budget.</summary>
public class SolverTests
{
    [Fact]
    public void The_best_vectors_are_those_of_brute_force()
    {
        ForSeeds(300, Check);

        static void Check(Random random)
        {
            var q = Correlated(random, n: random.Next(1, 6), common: 0.5);
            var floats = Floats(random, q.Dimension);
            var count = random.Next(1, 9);

            var found = new IntegerSolver(q).Solve(floats, count);

            var justBeyondTheLast = found.SquaredNorms[^1] * (1 + 1e-9);
            var expected = BruteForce(floats, q, justBeyondTheLast);
            Assert.True(found.IsOptimal);
            Assert.Equal(expected.Select(candidate => candidate.Z), found.Candidates);
            Expect.Near(expected.Select(candidate => candidate.Norm), found.SquaredNorms, 1e-8);
        }
    }

    [Fact]
    public void Ill_conditioned_problems_keep_their_answer_under_reordering()
    {
        ForSeeds(40, Check);

        static void Check(Random random)
        {
            var q = Correlated(random, n: random.Next(6, 24), common: 300, own: 0.01);
            var floats = q.Draw(count: 1, seed: random.Next()).Single();

            var found = new IntegerSolver(q).Solve(floats);

            Assert.Equal(found.Candidates, CandidatesFoundInReverseOrder(q, floats));
            Expect.Relative(q.SquaredDistance(floats, found.Best), found.SquaredNorms[0], 1e-5);
        }
    }

    [Fact]
    public void A_solver_gives_the_same_answers_when_reused_with_buffers()
    {
        const int Dimension = 12;
        const int Count = 3;
        var random = new Random(5);
        var q = Correlated(random, Dimension);
        var reused = new IntegerSolver(q);
        var candidates = new long[Count * Dimension];
        var squaredNorms = new double[Count];

        for (var solve = 0; solve < 50; solve++)
        {
            var floats = Floats(random, Dimension);
            var fresh = new IntegerSolver(q).Solve(floats, Count);

            var summary = reused.SolveInto(floats, candidates, squaredNorms);

            Assert.Equal(new SearchSummary(Count, isOptimal: true, fresh.Nodes), summary);
            Assert.Equal(fresh.Candidates.SelectMany(candidate => candidate), candidates);
            Assert.Equal(fresh.SquaredNorms, squaredNorms);
        }
    }

    [Fact]
    public void A_solver_takes_one_raw_covariance_after_another()
    {
        // The solver refuses to solve before it has a covariance, and that refusal does it no harm.
        var solver = new IntegerSolver(dimension: 4);
        Assert.Throws<InvalidOperationException>(() => solver.Solve([0, 0, 0, 0]));

        ForSeeds(50, Check);

        void Check(Random random)
        {
            var q = Correlated(random, solver.Dimension, common: 0.5);
            var floats = Floats(random, solver.Dimension);

            solver.SetCovariance(q.ToMatrix().ToRowMajorArray());
            var found = solver.Solve(floats);

            var justBeyondTheSecond = found.SquaredNorms[1] + 1e-7;
            var expected = BruteForce(floats, q, justBeyondTheSecond);
            Assert.Equal(expected.Select(candidate => candidate.Z), found.Candidates);
        }
    }

    [Fact]
    public void A_refused_covariance_leaves_the_solver_without_one()
    {
        var solver = new IntegerSolver(dimension: 4);
        var earlier = Correlated(new Random(1), solver.Dimension, common: 0.5);
        solver.SetCovariance(earlier.ToMatrix().ToRowMajorArray());
        solver.Solve([0.1, 0.2, 0.3, 0.4]);
        double[] allOnes = [.. Enumerable.Repeat(1.0, 16)];

        var refusal = Assert.Throws<InvalidInputException>(() => solver.SetCovariance(allOnes));

        Assert.Contains("positive definite", refusal.Message);
        Assert.Throws<InvalidOperationException>(() => solver.Solve([0, 0, 0, 0]));
    }

    [Fact]
    public void Block_reduction_keeps_the_lattice()
    {
        ForSeeds(12, Check);

        static void Check(Random random)
        {
            // A large, weak problem without structure makes a long search, which is when blocks are reduced.
            const int Dimension = 30;
            var shape = Matrix<double>.Build.Dense(Dimension, Dimension, (_, _) => random.NextDouble() - 0.5);
            var q = Covariance.Of(shape.TransposeAndMultiply(shape)).WithAdop(0.2);
            var floats = Floats(random, Dimension);

            var decorrelation = q.Decorrelate();
            var found = new IntegerSolver(q).Solve(floats);

            var z = Mat(decorrelation.Z);
            Expect.Near(z.Transpose() * q.ToMatrix() * z, decorrelation.Covariance.ToMatrix(), 1e-8);
            Expect.Near(Identity(Dimension), z * Mat(decorrelation.InverseZ), 0);
            Assert.Equal(found.Candidates, CandidatesFoundInReverseOrder(q, floats));
        }
    }

    [Fact]
    public void A_budget_ends_the_search_without_a_claim_of_optimality()
    {
        var random = new Random(2);
        var q = Correlated(random, n: 20);
        var floats = Floats(random, q.Dimension);
        var solver = new IntegerSolver(q);
        var nodesNeeded = solver.Solve(floats).Nodes;

        var justEnough = solver.Solve(floats, budget: new SearchBudget(nodesNeeded));
        var oneShort = solver.Solve(floats, budget: new SearchBudget(nodesNeeded - 1));

        Assert.True(justEnough.IsOptimal);
        Assert.False(oneShort.IsOptimal);
    }

    [Fact]
    public void An_empty_budget_still_gives_the_bootstrapped_vector()
    {
        var random = new Random(2);
        var q = Correlated(random, n: 20);
        var floats = Floats(random, q.Dimension);
        var bootstrapped = Estimator.Bootstrapping.AfterDecorrelation().Fix(floats, q);

        // Nothing may be left over from earlier searches, whether they were finished or cut short.
        var solver = new IntegerSolver(q);
        var nodesNeeded = solver.Solve(floats).Nodes;
        solver.Solve(floats, budget: new SearchBudget(nodesNeeded - 1));

        var found = solver.Solve(floats, budget: new SearchBudget(MaxNodes: 0));

        // The search goes straight down its tree, with one node for each ambiguity. A ratio needs a second vector.
        Assert.False(found.IsOptimal);
        Assert.Equal(q.Dimension, found.Nodes);
        Assert.Equal(double.NaN, found.Ratio);
        Assert.Equal(bootstrapped, Assert.Single(found.Candidates));
    }

    [Fact]
    public void Cancellation_ends_a_hopeless_search()
    {
        var random = new Random(3);
        var q = Correlated(random, n: 300, own: 0.3);
        var floats = Floats(random, q.Dimension);
        using var timeout = new CancellationTokenSource(TimeSpan.FromMilliseconds(200));
        var budget = new SearchBudget(Cancellation: timeout.Token);

        Assert.Throws<OperationCanceledException>(() => new IntegerSolver(q).Solve(floats, budget: budget));
    }

    [Fact]
    public void Integer_floats_have_an_infinite_ratio()
    {
        var found = new IntegerSolver(Running).Solve([3, -4]);

        Assert.Equal(double.PositiveInfinity, found.Ratio);
    }

    /// <summary>Solves the same problem with its ambiguities listed backwards, and turns the answers round.</summary>
    private static long[][] CandidatesFoundInReverseOrder(Covariance q, double[] floats)
    {
        var reversedCovariance = q.Subset(Enumerable.Range(0, q.Dimension).Reverse());
        var found = new IntegerSolver(reversedCovariance).Solve([.. floats.Reverse()]);
        return Array.ConvertAll(found.Candidates, candidate => candidate.Reverse().ToArray());
    }
}
