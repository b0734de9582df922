using PullIn.Formats;
using PullIn.Gnss;

namespace PullIn.Tests;

/// <summary>Each kind of trouble is planted in simulated float solutions, and the diagnosis must name it.</summary>
public class DiagnosisTests
{
    [Theory]
    [Trait("Speed", "Slow")]
    [InlineData(Trouble.None)]
    [InlineData(Trouble.WeakModel)]
    [InlineData(Trouble.WeakAmbiguities)]
    [InlineData(Trouble.BiasedAmbiguities)]
    [InlineData(Trouble.CommonOffset)]
    [InlineData(Trouble.OptimisticCovariance)]
    [InlineData(Trouble.NotInteger)]
    public void The_planted_cause_is_named(Trouble planted)
    {
        var misses = new List<Diagnosis>();
        for (var seed = 0; seed < 40; seed++)
        {
            var (solution, culprits) = Plant(planted, seed);

            var diagnosis = new Diagnosis(solution);

            if (diagnosis.Cause != planted || !diagnosis.LeaveOut.SequenceEqual(culprits))
            {
                misses.Add(diagnosis);
            }
        }

        // A diagnosis rests on one sample, so now and then it is wrong.
        Assert.True(misses.Count <= 2, string.Join("\n\n", misses));
    }

    [Fact]
    public void The_tool_counts_ambiguities_from_one()
    {
        using var scratch = new Scratch();
        var (solution, culprits) = Plant(Trouble.WeakAmbiguities, seed: 1);
        var file = scratch.Write("risen.json", FloatSolutionFile.ToJson(solution));
        var numbers = Array.ConvertAll(culprits, index => index + 1);

        var asJson = Tool.Call("resolve", file, "--explain", "--json");
        var asText = Tool.Call("resolve", file, "--explain").Succeeded();

        var leaveOut = asJson.Json<int[]>("explanation", "leaveOut");
        var separating = asJson.Json<int[]>("explanation", "separating");
        Assert.Equal("weakAmbiguities", asJson.Json<string>("explanation", "cause"));
        Assert.Equal(numbers, leaveOut);
        Assert.Subset(leaveOut.ToHashSet(), separating.ToHashSet());
        Assert.Contains($"Leave out ambiguities {numbers[0]}, {numbers[1]}", asText.Out);
    }

    /// <summary>A float solution on two frequencies that would be easy to fix but for this trouble.</summary>
    private static PlantedTrouble Plant(Trouble trouble, int seed)
    {
        var random = new Random(seed);

        // Each satellite but the reference makes a pair with it, and each pair has one ambiguity on each frequency.
        var pairs = random.Next(8, 11);
        var sound = StrongCovariance(random, satellites: pairs + 1);

        // The ambiguities on L1 come first, and then those on L2. A bias hits both for even seeds, and else only L1.
        var onL1 = random.Next(pairs);
        var onL2 = onL1 + pairs;
        int[] culprits = trouble switch
        {
            Trouble.WeakAmbiguities => [onL1, onL2],
            Trouble.BiasedAmbiguities when seed % 2 == 0 => [onL1, onL2],
            Trouble.BiasedAmbiguities => [onL1],
            _ => [],
        };

        var actual = trouble switch
        {
            Trouble.WeakModel => sound.WithAdop(0.25),
            Trouble.WeakAmbiguities => WithOneCycleOfNoise(sound, culprits),
            _ => sound,
        };

        var errors = actual.Draw(1, seed).Single();
        var floats = new double[errors.Length];
        for (var i = 0; i < floats.Length; i++)
        {
            var trueInteger = random.Next(-1000, 1000);
            var bias = trouble switch
            {
                Trouble.BiasedAmbiguities when culprits.Contains(i) => 0.5,
                Trouble.CommonOffset => 0.5,
                Trouble.NotInteger => random.NextDouble(),
                _ => 0,
            };
            floats[i] = trueInteger + errors[i] + bias;
        }

        // An optimistic covariance claims a quarter of the actual standard deviations.
        var claimed = trouble == Trouble.OptimisticCovariance ? actual.Scale(1.0 / 16) : actual;
        return new PlantedTrouble(new FloatSolution(floats, claimed), culprits);
    }

    /// <summary>The covariance of one epoch of L1 and L2, from satellites that are spread well over the sky.</summary>
    private static Covariance StrongCovariance(Random random, int satellites)
    {
        // Steps of the golden angle, in degrees, spread any number of satellites about evenly around the horizon.
        const double GoldenAngle = 137.5;

        var sky = new Direction[satellites];
        for (var i = 0; i < satellites; i++)
        {
            var azimuth = GoldenAngle * i + 20 * random.NextDouble();
            var elevation = 15 + 70 * random.NextDouble();
            sky[i] = new Direction(azimuth, elevation);
        }

        var noise = Noise.Undifferenced(0.3, 0.002);
        return ShortBaseline.GeometryBased(sky, [Signal.L1, Signal.L2], noise).AmbiguityCovariance;
    }

    /// <summary>Adds independent noise with a σ of one cycle to some of the ambiguities.</summary>
    private static Covariance WithOneCycleOfNoise(Covariance q, int[] ambiguities)
    {
        var matrix = q.ToMatrix();
        foreach (var i in ambiguities)
        {
            matrix[i, i] += 1;
        }

        return Covariance.Of(matrix);
    }

    /// <summary>A float solution, and the ambiguities in it that a diagnosis should advise to leave out.</summary>
    private sealed record PlantedTrouble(FloatSolution Solution, int[] Culprits);
}
