namespace PullIn;

/// <summary>
/// Partial ambiguity resolution: fixes the most precise decorrelated ambiguities, as many as keep a required success
/// rate, and conditions the rest on them. The choice depends on the covariance alone. Safe to share between threads.
/// </summary>
public sealed class PartialSolver
{
    private readonly Decorrelation decorrelation;

    /// <summary>The factored covariance of the first decorrelated ambiguities, those that are fixed.</summary>
    private readonly Factor subset;

    /// <summary>
    /// Chooses the subset by its bootstrapped success rate, which integer least squares can only exceed.
    /// </summary>
    /// <exception cref="InvalidInputException">The success rate is not between 0 and 1.</exception>
    public PartialSolver(Covariance covariance, double successRate = 0.999)
    {
        Require.Probability(successRate, "success rate");

        decorrelation = covariance.Decorrelate();
        Count = CountThatKeeps(successRate, decorrelation.Basis.D);
        subset = decorrelation.Basis.Block(0, Count);
        SuccessRate = PullIn.SuccessRate.Bootstrapped(subset.D).As(ResultKind.LowerBound, "bootstrapping");
    }

    /// <summary>How many integer combinations are fixed. It may be none.</summary>
    public int Count { get; }

    /// <summary>A lower bound on the probability that all of them are right.</summary>
    public Probability SuccessRate { get; }

    /// <summary>The combinations, each as its coefficients on the original ambiguities.</summary>
    public long[][] Combinations => Array.ConvertAll(decorrelation.RowsOfTransposedZ[..Count], row => row.ToArray());

    /// <summary>The covariance of the subset, for its simulated rates or for an acceptance test on it.</summary>
    /// <exception cref="InvalidOperationException">The subset is empty.</exception>
    public Covariance Covariance
    {
        get
        {
            if (Count == 0)
            {
                throw new InvalidOperationException("No ambiguity can be fixed at this success rate.");
            }

            return new Covariance(subset);
        }
    }

    /// <summary>Fixes the subset by integer least squares.</summary>
    /// <exception cref="InvalidInputException">The ambiguities have another length or are not finite.</exception>
    /// <exception cref="OperationCanceledException">The budget's token was cancelled.</exception>
    public PartialSolution Solve(ReadOnlySpan<double> ambiguities, SearchBudget budget = default)
    {
        // The whole cycles are set aside so that large ambiguities cost no digits. Only the fractions are decorrelated.
        var (wholeCycles, floats) = decorrelation.TransformFractions(ambiguities);
        var fix = FixSubset(floats, budget);

        var fromFloat = decorrelation.RestoreReals(MoveTo(fix.Integers, floats));
        var integers = WithWholeCycles(fix.Integers, wholeCycles);
        return new PartialSolution(decorrelation, ambiguities.ToArray(), fromFloat, integers, fix.Ratio, fix.IsOptimal);
    }

    /// <summary>
    /// How many ambiguities, from the first on, can be bootstrapped at this success rate. Each multiplies the rate by
    /// the chance that its conditional error rounds to zero.
    /// </summary>
    private static int CountThatKeeps(double successRate, double[] conditionalVariances)
    {
        var logRequired = Math.Log(successRate);
        var logSuccessRate = 0.0;
        for (var i = 0; i < conditionalVariances.Length; i++)
        {
            logSuccessRate += Gauss.LogRoundsToZero(conditionalVariances[i]);
            if (logSuccessRate < logRequired)
            {
                return i;
            }
        }

        return conditionalVariances.Length;
    }

    /// <summary>Searches for the best two integer vectors of the subset, given all the decorrelated floats.</summary>
    private SubsetFix FixSubset(double[] floats, SearchBudget budget)
    {
        if (Count == 0)
        {
            return new SubsetFix(Integers: [], Ratio: double.NaN, IsOptimal: true);
        }

        var nearest = new NearestVectors(Count);
        var isOptimal = nearest.FindNear(
            new TreeSearch(Count),
            subset,
            floats,
            count: 2,
            squaredRadius: double.PositiveInfinity,
            budget.NodesFor(Count),
            budget.Cancellation
        );

        var hasRunnerUp = nearest.Count >= 2;
        var ratio = hasRunnerUp ? nearest.SquaredNorm(1) / nearest.SquaredNorm(0) : double.NaN;
        return new SubsetFix(nearest.Vector(0).ToArray(), ratio, isOptimal);
    }

    /// <summary>
    /// How far each decorrelated ambiguity moves when the subset goes to these integers. The others follow it as far as
    /// they are correlated with it.
    /// </summary>
    private double[] MoveTo(long[] integers, double[] floats)
    {
        var move = new double[floats.Length];
        for (var i = 0; i < Count; i++)
        {
            move[i] = integers[i] - floats[i];
        }

        // With Q = L D Lᵀ, any move is L times its conditional parts. Those of the subset are L⁻¹ times its move, and
        // the later ambiguities have none of their own.
        subset.Condition(move);
        decorrelation.Basis.Correlate(move);
        return move;
    }

    /// <summary>Gives each fixed combination back its share of the whole cycles that the search did without.</summary>
    private long[] WithWholeCycles(long[] integers, long[] wholeCycles)
    {
        long[] restored = [.. integers];
        for (var i = 0; i < Count; i++)
        {
            var combination = decorrelation.RowsOfTransposedZ[i];
            for (var j = 0; j < wholeCycles.Length; j++)
            {
                restored[i] += combination[j] * wholeCycles[j];
            }
        }

        return restored;
    }

    /// <summary>The subset's best integers, their ratio of second over best, and whether the search finished.</summary>
    private readonly record struct SubsetFix(long[] Integers, double Ratio, bool IsOptimal);
}
