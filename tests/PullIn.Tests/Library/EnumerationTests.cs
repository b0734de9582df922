using static PullIn.Tests.Examples;

namespace PullIn.Tests;

/// <summary>Listing all the integer vectors within a radius of the floats.</summary>
public class EnumerationTests
{
    [Fact]
    public void Enumeration_lists_what_brute_force_lists()
    {
        ForSeeds(100, Check);

        static void Check(Random random)
        {
            var q = Correlated(random, random.Next(1, 5), common: 0.5);
            var floats = Floats(random, q.Dimension);
            var squaredRadius = 40 * random.NextDouble();

            var found = new IntegerSolver(q).Within(floats, squaredRadius);

            var expected = BruteForce(floats, q, squaredRadius).Select(candidate => candidate.Z);
            Assert.Equal(expected, found.Candidates);
        }
    }

    [Fact]
    public void An_enormous_radius_is_refused()
    {
        var solver = new IntegerSolver(Running);

        Expect.Refusal("More than", () => solver.Within([0, 0], squaredRadius: 1e9));
    }
}
