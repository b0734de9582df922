namespace PullIn;

/// <summary>
/// Tells a <see cref="TreeSearch"/> which branches weigh too little to visit, and proves how much they leave out.
/// </summary>
/// <remarks>
/// <para>
/// An integer vector z at the distance r = ‖centre − z‖ has the weight w = exp(−(r² − reference)/2). A sum over all
/// integer vectors has to stop somewhere. This type bounds what is missing from two such sums, Σ w and Σ w r.
/// </para>
/// <para>
/// The search is a tree, in which a node at level i chooses entry i of z, and the levels below it choose the later
/// entries. Its siblings are the other integers for that entry. Its partial squared norm is the part of r² that is due
/// to the entries chosen so far.
/// </para>
/// <para>
/// When the search refuses a node at level i, it drops that node, its further siblings and everything below them. If
/// the node has the partial squared norm p, each dropped vector has r² = p + x with x ≥ 0. So the dropped vectors weigh
/// exp(−(p − reference)/2), the weight of the node, times Σ exp(−x/2), which is called their count here.
/// </para>
/// <para>
/// The count is bounded level by level. A level with the conditional variance d contributes Σₖ exp(−(k − c)²/2d), over
/// all integers k. Whatever the centre c, that is at most θ(d), its value at c = 0. The siblings at level i run outward
/// on two sides, and contribute at most θᵢ + 1. So the count is at most (θᵢ + 1) Πⱼ θⱼ, over the levels j below i.
/// </para>
/// <para>
/// For Σ w r, note that r ≤ √p + √x, and that √x exp(−εx/2) ≤ 1/√(eε) for any ε > 0. So a share ε of the exponent pays
/// for replacing √x by a constant. The remaining share acts like the wider variances d/(1 − ε), which go into θ.
/// </para>
/// </remarks>
internal struct GaussianTail
{
    private readonly double[] logCounts;
    private readonly double reference;

    // The constant 1/√(eε) that stands for √x, the distance that a dropped vector adds to that of its node.
    private readonly double extraDistance;

    /// <summary>Starts with nothing left out.</summary>
    /// <param name="logCounts">What <see cref="LogCounts"/> gives for the factor that will be searched.</param>
    /// <param name="reference">The squared distance at which a vector has the weight 1.</param>
    public GaussianTail(double[] logCounts, double reference)
    {
        this.logCounts = logCounts;
        this.reference = reference;
        extraDistance = 1 / Math.Sqrt(Math.E * Epsilon(logCounts.Length));
    }

    /// <summary>A bound on Σ w over all the vectors that were dropped so far.</summary>
    public double Mass { get; private set; }

    /// <summary>A bound on Σ w r over all the vectors that were dropped so far.</summary>
    public double Moment { get; private set; }

    /// <summary>For each level i, the logarithm of (θᵢ + 1) Πⱼ θⱼ, the bound on the count of a refused node.</summary>
    public static double[] LogCounts(Factor factor)
    {
        var logCounts = new double[factor.N];
        var logProductBelow = 0.0;
        for (var level = factor.N - 1; level >= 0; level--)
        {
            var widenedVariance = factor.D[level] / (1 - Epsilon(factor.N));
            var theta = Theta(widenedVariance);
            logCounts[level] = logProductBelow + Math.Log(theta + 1);
            logProductBelow += Math.Log(theta);
        }

        return logCounts;
    }

    /// <summary>
    /// Whether the search should enter a node: it should if the vectors that a refusal would drop may weigh more than
    /// exp(−margin/2). If not, the bounds on them are added to <see cref="Mass"/> and <see cref="Moment"/>. So the
    /// wider the margin, the less is dropped.
    /// </summary>
    public bool Admits(int level, double partialNorm, double margin)
    {
        var logMass = logCounts[level] - 0.5 * (partialNorm - reference);
        if (logMass > -0.5 * margin)
        {
            return true;
        }

        var mass = Math.Exp(logMass);
        Mass += mass;
        Moment += mass * (Math.Sqrt(partialNorm) + extraDistance);
        return false;
    }

    /// <summary>The share ε. With this choice, widening all n variances raises a count by less than √e.</summary>
    private static double Epsilon(int n) => 1.0 / (n + 1);

    /// <summary>θ(d) = Σₖ exp(−k²/2d) over all integers k, for the variance d.</summary>
    private static double Theta(double variance)
    {
        if (variance < 0.5 / Math.PI)
        {
            return SumOverIntegers(rate: 0.5 / variance);
        }

        // For a wide variance the terms fall slowly. Poisson's summation formula gives the same value as
        // √(2πd) Σₖ exp(−2π²d k²), whose terms fall the faster the wider the variance is.
        var scale = Math.Sqrt(2 * Math.PI * variance);
        return scale * SumOverIntegers(rate: 2 * Math.PI * Math.PI * variance);
    }

    /// <summary>Σₖ exp(−rate k²), for a rate of at least π. The terms beyond k = ±4 are then below 10⁻³⁴.</summary>
    private static double SumOverIntegers(double rate)
    {
        var positiveSide = Math.Exp(-rate) + Math.Exp(-4 * rate) + Math.Exp(-9 * rate) + Math.Exp(-16 * rate);
        return 1 + 2 * positiveSide;
    }
}
