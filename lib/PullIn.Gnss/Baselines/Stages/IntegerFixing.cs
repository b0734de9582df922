namespace PullIn.Gnss;

/// <summary>
/// The fifth stage of a baseline: integer least squares, and a measure of how much doubt its answer leaves. Every
/// integer vector gets a weight by how well it fits, and the doubt is the share that the rivals of the best one have.
/// </summary>
/// <remarks>
/// A vector's norm here is its squared distance from the float ambiguities, in the metric of their covariance. A misfit
/// is the weighted sum of a fit's squared residuals, and its redundancy is how many more observations than unknowns it
/// has.
/// </remarks>
internal static class IntegerFixing
{
    // The doubt counts the best vector and up to 29 rivals.
    private const int MostCandidates = 30;

    // A search that tries more integers than this is given up, so that one weak epoch does not hold up a whole file.
    private const long MostNodes = 2_000_000;

    // If the second-best vector weighs no more than this beside the best, no further rivals are sought. Each would
    // weigh less still, so the doubt comes out too small by less than 30 times this.
    private const double NegligibleWeight = 1e-6;

    // The stated noise counts as much as this many observations in judging the real noise.
    private const double TrustInStatedNoise = 4;

    /// <summary>Finds the best integers for a float solution.</summary>
    /// <exception cref="InvalidInputException">The ambiguities are not finite, or too large to round.</exception>
    public static EpochFix Fix(EpochFloats floats)
    {
        var solver = new IntegerSolver(floats.Solution.Covariance);
        var bestTwo = Search(solver, floats, candidates: 2);
        var baseline = floats.Solution.FixedBaseline(bestTwo.Best);
        var doubt = Doubt(solver, floats, bestTwo);

        // Fixing adds the squared distance from the float ambiguities to the integers to the misfit.
        var misfit = floats.Misfit + bestTwo.SquaredNorms[0];
        var noiseLevel = misfit / FixedRedundancy(floats);
        return new EpochFix(floats, bestTwo, baseline, doubt, misfit, noiseLevel);
    }

    private static IntegerSolution Search(IntegerSolver solver, EpochFloats floats, int candidates) =>
        solver.Solve(floats.Solution.Ambiguities, candidates, new SearchBudget(MostNodes));

    /// <summary>Fixed ambiguities are no unknowns, so each leaves one more observation redundant.</summary>
    private static int FixedRedundancy(EpochFloats floats) => floats.Redundancy + floats.AmbiguityCount;

    /// <summary>The rivals' share of all the weight: w / (1 + w), if they weigh w times as much as the best.</summary>
    private static double Doubt(IntegerSolver solver, EpochFloats floats, IntegerSolution bestTwo)
    {
        var bestNorm = bestTwo.SquaredNorms[0];
        var rivalsWeight = WeightOfRivals(bestTwo, bestNorm, floats);

        // The longer search is spared if the second-best vector weighs next to nothing. It is also spared if that
        // vector ties with the best or the search was given up, since the doubt is then a half or more already.
        if (rivalsWeight is > NegligibleWeight and < 1)
        {
            var many = Search(solver, floats, MostCandidates);
            rivalsWeight = Math.Max(rivalsWeight, WeightOfRivals(many, bestNorm, floats));
        }

        // In this form, an infinite weight gives a doubt of 1.
        return 1 / (1 + 1 / rivalsWeight);
    }

    /// <summary>
    /// The weight of all the vectors found but the first, over that of the best. It is infinite if the search was given
    /// up, since a better vector may then have been missed.
    /// </summary>
    private static double WeightOfRivals(IntegerSolution found, double bestNorm, EpochFloats floats)
    {
        if (!found.IsOptimal)
        {
            return double.PositiveInfinity;
        }

        var rivalNorms = found.SquaredNorms[1..];
        var weight = 0.0;
        foreach (var rivalNorm in rivalNorms)
        {
            weight += RelativeWeight(rivalNorm, bestNorm, floats);
        }

        return weight;
    }

    /// <summary>The weight of a rival over that of the best vector, from their squared distances.</summary>
    /// <remarks>
    /// If the noise were known, a vector's weight would fall exponentially with its misfit m. As the level of the noise
    /// is uncertain, it falls only as a power, as in Student's distribution: (ν + m)^(−(ν + r) / 2), where ν is the
    /// trust in the stated noise and r the redundancy of the fixed solution.
    /// </remarks>
    private static double RelativeWeight(double rivalNorm, double bestNorm, EpochFloats floats)
    {
        // A vector's misfit m is that of the float solution plus its own squared distance.
        var shared = TrustInStatedNoise + floats.Misfit;
        var exponent = (TrustInStatedNoise + FixedRedundancy(floats)) / 2;
        return Math.Pow((shared + bestNorm) / (shared + rivalNorm), exponent);
    }
}
